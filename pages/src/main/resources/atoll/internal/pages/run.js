// A run's page: its report, or the live view that asks the solver for news.

/**
 * @typedef {object} RunState as in PageState.java
 * @property {number} seconds
 * @property {number} earlierSeconds
 * @property {boolean} searched
 * @property {Record<string, ?number>} health
 * @property {?number} best
 * @property {?number} lowerBound
 * @property {number} openSubproblems
 * @property {{seconds: number, bound: number}[]} bounds
 * @property {?string} stop
 * @property {?string} refusal
 * @property {number} tourVersion
 * @property {Record<string, string>} settings
 * @property {object[]} islands
 * @property {object[]} nodes
 * @property {{curve: object[], bySearch: Tally, byCrossover: Tally, crossovers: object[]}} improvements
 * @property {{step: number, rows: TimelineRow[]}} timeline
 * @property {CurvePoint[]} epochs
 * @property {FlowSquare} flows
 * @property {{seconds: number, text: string, warning: boolean}[]} messages
 *
 * @typedef {{count: number, gain: number}} Tally
 * @typedef {{state: RunState, tour: ?number[], day: ?Day, totals: ?(?number)[]}} Update
 */

const NAMED_LATE_STOPS = 10;
const ENDINGS = {
  time: "Stopped at the time limit",
  epochs: "Stopped at the epoch limit",
  work: "Stopped at the work limit",
  target: "Reached the target",
  stall: "Stopped after a stall",
  converged: "Ended by its own rule or budget",
  optimal: "Proved optimal",
  gap: "Proved as close as asked",
  cancelled: "Interrupted",
  failed: "Failed",
};

/** @type {{page: ?string, drawing: Drawing, update: Update}} a live page has a name */
const opening = JSON.parse(byId("data").textContent);
let state = opening.update.state;
/** How many stops of the tour that is shown are late. */
let lateStops = 0;

// Someone will drive a day or a few named stops, so their list comes first.
const { timed, names, unit } = opening.drawing;
if (timed || (names.length && names.length <= LISTED_STOPS)) {
  byId("route").classList.add("driven", timed ? "timed" : "untimed");
  byId("route").prepend(byId("stops-card"));
}
const tourMap = new TourMap(byId("map"), byId("place"), opening.drawing);
const stopList = new StopList(tourMap);
const convergence = new Convergence(byId("convergence"), byId("close-up"), state);
const inside = new InsideChart(byId("diversity"), byId("diversity-heading"));

/** @param {string} text @param {string} className */
function showStatus(text, className) {
  Object.assign(byId("status"), { textContent: text, className: `badge ${className}` });
}

/** @returns {boolean} whether the exact method answered, with no search */
const exact = () => state.stop === "optimal" && !state.islands.length;

function showEnding() {
  if (state.refusal) showStatus(lateStops ? "Not on time" : "No result", "alarm");
  else if (state.stop) showStatus(ENDINGS[state.stop] ?? state.stop, state.stop === "failed" ? "alarm" : "");
  else showStatus(opening.page ? "Live" : "Unfinished", opening.page ? "live" : "");
  byId("refusal").hidden = !state.refusal;
  byId("refusal-title").textContent = lateStops
    ? `Not on time: ${lateStops === 1 ? "1 stop is" : `${show.number(lateStops)} stops are`} late` : "This run has no result";
  byId("refusal-cause").textContent = state.refusal ? `${state.refusal[0].toUpperCase()}${state.refusal.slice(1)}.` : "";
  byId("refusal-note").hidden = !tourMap.order.length;
  byId("disconnected").hidden = true;
}

function showLoss() {
  showStatus("Disconnected; trying again", "alarm");
  byId("disconnected").hidden = false;
}

function showFigures() {
  const { best, lowerBound, islands, nodes, improvements: { curve } } = state;
  const figure = (title, value, note) =>
    element("div", "card", element("dt", "", title), element("dd", "", value, element("small", "", note)));
  // Rounded up, so that the claim stays true.
  const above = lowerBound > 0 && best !== null ? Math.max(0, Math.ceil(1e4 * (best / lowerBound - 1) - 1e-9)) / 100 : null;
  const bound = above !== null ? `at most ${above}% above optimal` : opening.drawing.open ? "open path" : "round trip";
  const open = state.openSubproblems ? `${show.count(state.openSubproblems, "subproblem")} open` : "proven";
  const epochs = islands.reduce((sum, island) => sum + island.epochs, 0);
  const present = nodes.filter((node) => node.present);
  const threads = present.reduce((sum, node) => sum + node.threads, 0);
  const length = best === null ? figure("Best length", "none", state.stop ? "there is no result" : "no tour yet")
    : figure("Best length", `${show.number(best, unit ? 5 : 7)} ${unit}`.trim(), state.stop === "optimal" ? "proved optimal" : bound);
  const found = (text, point) => (point && !exact() ? `${text} at ${show.seconds(point.seconds)}` : "");
  const work = !threads ? "with no worker" : epochs ? `${show.count(epochs, "epoch")} on ${show.count(threads, "thread")}` : "no epoch has ended";
  byId("figures").replaceChildren(
    length,
    ...(lowerBound !== null && state.stop !== "optimal" ? [figure("Lower bound", `${show.number(lowerBound, unit ? 5 : 7)} ${unit}`.trim(), open)] : []),
    figure("Places", show.number(tourMap.size), found("first tour", curve[0])),
    ...(state.seconds ? [figure("simulate" in state.settings ? "Simulated time" : "Run time", show.seconds(state.earlierSeconds + state.seconds), found("best found", curve.at(-1)))] : []),
    ...(exact() ? [figure("Method", "exact", "no search was needed")] : []),
    ...(islands.length ? [figure("Islands", show.number(islands.length), work)] : []));
}

function showCrossovers() {
  const { bySearch, byCrossover, crossovers } = state.improvements;
  const tried = state.islands.reduce((sum, island) => sum + island.crossovers, 0);
  const gainShare = show.percent((100 * byCrossover.gain) / (byCrossover.gain + bySearch.gain) || 0, 2);
  const latest = crossovers.length < byCrossover.count ? ` The latest ${crossovers.length} are listed.` : "";
  byId("crossovers-card").hidden = !tried && !byCrossover.count;
  byId("crossover-summary").textContent = "SOL_0 is the best tour of all the islands. " + (byCrossover.count
    ? `Crossovers gave ${show.number(byCrossover.count)} of its ${show.count(byCrossover.count + bySearch.count, "improvement")}, and ${gainShare} of the gain since the first tour.${latest}`
    : `None of the ${show.count(tried, "crossover")} improved it.`);
  fillTable(byId("crossovers"), crossovers, [
    ["Time", (row) => show.seconds(row.seconds), "text"],
    ["Island", (row) => (row.island < 0 ? "coordinator" : String(row.island + 1))],
    ["Gain", (row) => show.number(row.gain, 4)],
    ["New length", (row) => show.number(row.length)],
  ]);
}

/** @param {{node: string, host: string}} row @returns {string} */
function nodeName(row) {
  return row.host ? `${row.host}, ${row.node}` : row.node;
}

function showHealth() {
  const { secondsLeft, checkpointAge, joins, losses, setAside, refusedKeys } = state.health;
  const facts = {};
  if (state.earlierSeconds) facts["resumed at"] = show.seconds(state.earlierSeconds);
  if (!state.stop && secondsLeft !== null) facts["time left"] = show.seconds(secondsLeft);
  if (!state.stop && checkpointAge !== null) facts["checkpoint age"] = show.seconds(checkpointAge);
  for (const [name, count] of [["workers joined", joins], ["lost", losses], ["set aside", setAside], ["keys refused", refusedKeys]]) {
    if (count) facts[name] = show.number(count);
  }
  byId("health").replaceChildren(...chips(facts));
  byId("health").hidden = !Object.keys(facts).length;
  byId("unsearched").hidden = state.searched || Boolean(state.refusal);
}

function showTables() {
  byId("nodes-card").hidden = !state.nodes.length;
  fillTable(byId("nodes"), state.nodes, [
    ["Node", (row) => (row.present ? nodeName(row) : element("span", "faint", `${nodeName(row)} (gone)`)), "prose"],
    ["Threads", (row) => show.number(row.threads)],
    ["Islands", (row) => show.number(row.islands)],
    ["Sent", (row) => show.bytes(row.bytesSent), "wide"],
    ["Received", (row) => show.bytes(row.bytesReceived), "wide"],
    ["Load", (row) => meter(row.load)],
  ]);
  fillTable(byId("islands"), state.islands, [
    ["Island", (row) => String(row.island + 1), "text"],
    ["Node", (row) => row.node, "text wide"],
    ["Best", (row) => show.number(row.best)],
    ["Epochs", (row) => show.number(row.epochs)],
    ["Crossovers", (row) => show.number(row.crossovers), "wide"],
    ["Work", (row) => show.compact(row.work), "wide"],
    ["Busy", (row) => meter(row.busy)],
  ]);
  byId("messages-card").hidden = !state.messages.length;
  fillTable(byId("messages"), state.messages, [
    ["Time", (row) => show.seconds(state.earlierSeconds + row.seconds), "text"],
    ["Message", (row) => element("span", row.warning ? "warning" : "", row.text), "prose"],
  ]);
}

/** @param {Update} update with a tour */
function showTour(update) {
  stopList.show(update);
  const late = (update.day?.stops ?? []).flatMap(({ text }, stop) => (text.late ? [stop] : []));
  lateStops = late.length;
  byId("refusal-stops").replaceChildren(...late.slice(0, NAMED_LATE_STOPS).map((stop) =>
    element("span", "", element("b", "", stopList.name(stop)), ` by ${update.day.stops[stop].text.late}`)));
  if (lateStops > NAMED_LATE_STOPS) byId("refusal-stops").append(`and ${lateStops - NAMED_LATE_STOPS} more`);
  tourMap.show(update.tour, new Set(late.map((stop) => stop % update.tour.length)));
}

function showTimeline() {
  drawTimeline(byId("timeline"), state.timeline, state.seconds, state.earlierSeconds);
}

/** @param {Update} update */
function showUpdate(update) {
  state = update.state;
  // What has nothing to show yet, or never will, is left out.
  const searching = state.islands.length > 0;
  byId("progress").hidden = byId("details").hidden = !searching;
  byId("convergence-card").hidden = !state.improvements.curve.some((point) => point.length !== null);
  byId("simulated").hidden = !("simulate" in state.settings);
  byId("settings").replaceChildren(...chips(exact() ? {} : state.settings));
  if (update.tour) showTour(update);
  byId("map-note").textContent = [
    opening.drawing.note,
    !tourMap.order.length ? "" : opening.drawing.open ? "The path runs from the orange stop to the violet one." : "The orange stop is the start.",
    tourMap.order.length && tourMap.size <= LABELS_UP_TO ? "Numbers give the order of the stops." : "",
    lateStops ? "Late stops are red." : "",
  ].join(" ").trim();
  showEnding();
  showHealth();
  showFigures();
  convergence.show(state);
  byId("inside").hidden = !state.epochs.length;
  byId("flows-card").hidden = !state.flows.tours.length;
  inside.show(state.epochs);
  fillFlows(byId("flows"), state.flows);
  showTimeline();
  showCrossovers();
  showTables();
}

showTitle(opening.drawing.name);
byId("stops-title").textContent = timed ? "The day" : "Stops";
byId("zoom-in").addEventListener("click", () => tourMap.camera.zoom(2));
byId("zoom-out").addEventListener("click", () => tourMap.camera.zoom(0.5));
byId("zoom-fit").addEventListener("click", () => tourMap.camera.fit());
addEventListener("resize", showTimeline);
onThemeChange(showTimeline);
showUpdate(opening.update);
if (opening.page && !state.stop) {
  // A browser does not put a tab to sleep while it holds a lock.
  navigator.locks.request(opening.page, () => follow(opening.page, opening.update, tourMap.size, showUpdate, showLoss));
}
