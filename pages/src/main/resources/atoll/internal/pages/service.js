// The service's jobs and workers, from its own routes.

const REFRESH_MILLISECONDS = 2000;

/** @param {string} route @returns {Promise<object>} */
async function fetchJson(route) {
  const response = await fetch(route);
  if (!response.ok) throw new Error(`it answers ${response.status}`);
  return response.json();
}

/** @param {object} job @returns {Content} a link, once there is a page to lead to */
function jobLink(job) {
  if (job.state !== "running" && job.length === null) return job.id;
  const link = element("a", "", job.id);
  link.href = `jobs/${encodeURIComponent(job.id)}/`;
  return link;
}

/** @param {object} job @returns {HTMLElement} */
function jobBadge(job) {
  const kind = { running: "live", failed: "alarm" }[job.state] ?? "";
  return element("span", `badge ${kind}`, job.state === "queued" ? `queued, no. ${job.position}` : job.state);
}

/** @param {object} service @param {object[]} jobs */
function showService(service, jobs) {
  const inState = (state) => jobs.filter((job) => job.state === state).length;
  showTitle(`${inState("running")} running, ${inState("queued")} queued`);
  byId("limits").replaceChildren(
    ...chips({
      version: service.version,
      disk: `${show.bytes(service.diskBytes)} of ${show.bytes(service.limits.diskBytes)}`,
      "queue limit": show.number(service.limits.queue),
    }),
  );
  fillTable(byId("jobs"), jobs, [
    ["Job", jobLink, "text"],
    ["Problem", (job) => element("span", "", job.name, ...(job.failure ? [element("small", "", job.failure)] : [])), "prose"],
    ["Places", (job) => show.number(job.places), "wide"],
    ["State", jobBadge, "text"],
    ["Length", (job) => show.number(job.length) + (job.searched === false ? " (unsearched)" : "")],
    ["Time", (job) => show.seconds(job.seconds), "wide"],
    ["Submitted", (job) => new Date(job.submitted).toLocaleString(), "wide"],
  ]);
  byId("jobs-note").textContent = jobs.length
    ? "A job leads to its live page, and later to its report. Of those that have ended, the latest are shown."
    : "There is no job yet. Submit one with: atoll solve PROBLEM --server URL --token FILE";
  fillTable(byId("nodes"), service.nodes, [
    ["Node", (node) => node.node, "text"],
    ["Machine", (node) => node.host, "prose"],
    ["Threads", (node) => show.number(node.threads)],
    ["Jobs", (node) => show.number(node.runs), "wide"],
    ["In use", (node) => meter(node.threads ? node.busy / node.threads : null)],
  ]);
  byId("nodes-note").textContent = service.join
    ? `Add workers with: atoll worker --join ${service.join}`
    : "This service takes no workers, as it has no --listen.";
}

/** Draws only what has changed, so that a link keeps the focus. */
async function refreshService(shown) {
  try {
    const news = await Promise.all([fetchJson("v1/service"), fetchJson("v1/jobs")]);
    if (JSON.stringify(news) !== shown) showService(news[0], news[1].jobs);
    shown = JSON.stringify(news);
    byId("lost").hidden = true;
  } catch (failure) {
    byId("lost").textContent = `The service cannot be reached (${failure.message}). This is how it last stood.`;
    byId("lost").hidden = false;
  }
  setTimeout(refreshService, REFRESH_MILLISECONDS, shown);
}

refreshService("");
