// A run's page: its report, or the live view that asks the solver for news.

/**
 * @typedef {object} RunState as in PageState.java
 * @property {number} seconds
 * @property {number} earlierSeconds
 * @property {boolean} searched
 * @property {Record<string, ?number>} health
 * @property {?number} best
 * @property {?number} lowerBound
 * @property {?string} stop
 * @property {number} tourVersion
 * @property {Record<string, string>} settings
 * @property {object[]} islands
 * @property {object[]} nodes
 * @property {{curve: object[], bySearch: Tally, byCrossover: Tally, crossovers: object[]}} improvements
 * @property {{step: number, rows: TimelineRow[]}} timeline
 * @property {{seconds: number, text: string, warning: boolean}[]} messages
 *
 * @typedef {{count: number, gain: number}} Tally
 * @typedef {{state: RunState, tour: ?number[], day: ?Day}} Update
 */

const POLL_MILLISECONDS = 1000;
/** The solver converts and sends each tour that is asked for, so large ones are asked for less often. */
const PLACES_PER_SECOND = 25000;
const LISTED_STOPS = 300;
const ENDINGS = {
  time: "Stopped at the time limit",
  epochs: "Stopped at the epoch limit",
  target: "Reached the target",
  stall: "Stopped after a stall",
  converged: "Ended by its own rule or budget",
  optimal: "Proved optimal",
  cancelled: "Interrupted",
  failed: "Failed",
};

/** @type {{live: boolean, drawing: Drawing, update: Update}} */
const opening = JSON.parse(byId("data").textContent);
const tourMap = new TourMap(byId("map"), byId("place"), opening.drawing);
let state = opening.update.state;
let shownTour = { version: 0, at: 0 };
/** Draws the day of the tour that is shown, if it has one. */
let showDay = () => {};
let closeUp = false;
/** Whether the reader has chosen a stretch of the convergence chart, which news must then leave alone. */
let zoomed = false;

const convergence = chart(byId("convergence"), {
  scales: {
    x: { time: false, distr: 3, range: (plot, least, most) => (least < most ? [least, most] : [(least ?? 1) / 2, (most ?? 1) * 2]) },
    y: { range: lengthRange },
  },
  axes: [logAxis(show.seconds), axis((length) => show.number(length, 9))],
  hooks: { setSelect: [(plot) => (zoomed ||= plot.select.width > 0)] },
  series: [
    { label: "Time", value: (plot, seconds) => (seconds === null ? "" : show.seconds(seconds)) },
    lengthSeries("Best length", "accent", { width: 2, paths: uPlot.paths.stepped({ align: 1 }) }),
    lengthSeries("Crossover", "warm", { paths: () => null, points: { show: true, size: 6, fill: () => colour("warm") } }),
    ...(state.lowerBound === null && !opening.live ? [] : [lengthSeries("Lower bound", "muted", { dash: [5, 4] })]),
  ],
}, [[], [], [], []]);

/** @param {string} label @param {string} tint @param {object} more further uPlot options */
function lengthSeries(label, tint, more) {
  const value = (plot, length) => (length === null ? "" : show.number(length));
  return { label, value, stroke: () => colour(tint), points: { show: false }, ...more };
}

/**
 * The lengths to show. A close-up leaves out the first tenth of the time in which the tour improved.
 *
 * @param {object} plot @param {?number} least @param {?number} most @returns {number[]}
 */
function lengthRange(plot, least, most) {
  const curve = state.improvements.curve.filter((point) => point.length !== null);
  if (closeUp && curve.length > 2) {
    const from = curve[0].seconds + (curve.at(-1).seconds - curve[0].seconds) / 10;
    const late = curve.findIndex((point) => point.seconds >= from);
    [least, most] = [curve.at(-1).length, curve[Math.min(late, curve.length - 2)].length];
  }
  const margin = 0.06 * (most - least) || 0.01 * Math.abs(most) || 1;
  return [least - margin, most + margin];
}

function showConvergence() {
  const curve = [...state.improvements.curve, { seconds: state.earlierSeconds + state.seconds, length: state.best, crossed: false }];
  convergence.setData([
    curve.map((point) => Math.max(0.001, point.seconds)),
    curve.map((point) => point.length),
    curve.map((point) => (point.crossed ? point.length : null)),
    curve.map(() => state.lowerBound),
  ], !zoomed);
  if (zoomed) convergence.redraw();
  if (convergence.series[3]) convergence.root.querySelectorAll(".u-series")[3].hidden = state.lowerBound === null;
}

/** @param {string} text @param {string} className */
function showStatus(text, className) {
  Object.assign(byId("status"), { textContent: text, className: `badge ${className}` });
}

function showFigures() {
  const { best, lowerBound, islands, nodes, improvements: { curve } } = state;
  const figure = (title, value, note) =>
    element("div", "card", element("dt", "", title), element("dd", "", value, element("small", "", note)));
  // Rounded up, so that the claim stays true.
  const above = lowerBound > 0 && best !== null ? Math.max(0, Math.ceil(1e4 * (best / lowerBound - 1) - 1e-9)) / 100 : null;
  const bound = above !== null ? `at most ${above}% above optimal` : opening.drawing.open ? "open path" : "round trip";
  const epochs = islands.reduce((sum, island) => sum + island.epochs, 0);
  const present = nodes.filter((node) => node.present);
  const threads = present.reduce((sum, node) => sum + node.threads, 0);
  byId("figures").replaceChildren(
    figure("Best length", show.number(best), state.stop === "optimal" ? "proved optimal" : bound),
    figure("Places", show.number(tourMap.size), curve.length ? `first tour at ${show.seconds(curve[0].seconds)}` : ""),
    figure("Time", show.seconds(state.earlierSeconds + state.seconds), curve.length ? `best found at ${show.seconds(curve.at(-1).seconds)}` : ""),
    figure("Islands", show.number(islands.length), `${show.count(epochs, "epoch")} on ${show.count(threads, "thread")}`));
}

function showCrossovers() {
  const { bySearch, byCrossover, crossovers } = state.improvements;
  const tried = state.islands.reduce((sum, island) => sum + island.crossovers, 0);
  const gainShare = show.percent((100 * byCrossover.gain) / (byCrossover.gain + bySearch.gain) || 0, 2);
  const latest = crossovers.length < byCrossover.count ? ` The latest ${crossovers.length} are listed.` : "";
  byId("crossover-summary").textContent = "SOL_0 is the best tour of all the islands. " + (byCrossover.count
    ? `Crossovers gave ${show.number(byCrossover.count)} of its ${show.count(byCrossover.count + bySearch.count, "improvement")}, and ${gainShare} of the gain since the first tour.${latest}`
    : tried ? `None of the ${show.count(tried, "crossover")} improved it.` : "This run has made no crossover.");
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
  byId("unsearched").hidden = state.searched;
}

function showTables() {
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
    ["Time", (row) => show.seconds(row.seconds), "text"],
    ["Message", (row) => element("span", row.warning ? "warning" : "", row.text), "prose"],
  ]);
}

/** @param {number[]} order */
function showTour(order) {
  shownTour = { version: state.tourVersion, at: performance.now() };
  tourMap.show(order);
  byId("stops-card").hidden = !opening.drawing.names.length;
  byId("stops").replaceChildren(...order.slice(0, LISTED_STOPS).map((place) => element("li", "", tourMap.label(place))));
  byId("stops-note").textContent =
    order.length > LISTED_STOPS ? `The first ${LISTED_STOPS} of ${show.number(order.length)}; --out tour.csv writes them all.` : "";
}

function showTimeline() {
  drawTimeline(byId("timeline"), state.timeline, state.seconds);
  showDay();
}

/** @param {Update} update */
function showUpdate(update) {
  state = update.state;
  if (state.stop) showStatus(ENDINGS[state.stop] ?? state.stop, state.stop === "failed" ? "warning" : "");
  else showStatus(opening.live ? "Live" : "Unfinished", opening.live ? "live" : "");
  byId("simulated").hidden = !("simulate" in state.settings);
  byId("settings").replaceChildren(...chips(state.settings));
  showHealth();
  showFigures();
  showConvergence();
  showTimeline();
  showCrossovers();
  showTables();
  if (update.tour) showTour(update.tour);
  if (update.day) {
    const labels = update.day.arrivals.map((unused, stop) => tourMap.label(update.tour[stop % update.tour.length]));
    byId("day-card").hidden = false;
    showDay = () => drawDay(byId("day"), update.day, labels);
    showDay();
  }
}

async function poll() {
  const due = performance.now() - shownTour.at >= (1000 * tourMap.size) / PLACES_PER_SECOND;
  const wanted = !shownTour.version || (due && !document.hidden);
  const update = await fetch(wanted ? `state?tour=${shownTour.version}` : "state")
    .then((response) => response.json())
    .catch(() => null);
  // A solver that starts later on this port has other places, so a lost page stays as it is.
  if (!update) return showStatus("Disconnected; reload to try again", "warning");
  showUpdate(update);
  if (!state.stop) setTimeout(poll, POLL_MILLISECONDS);
}

showTitle(opening.drawing.name);
byId("map-note").textContent = [
  opening.drawing.note,
  opening.drawing.open ? "The path runs from the orange dot to the violet one." : "The orange dot is the start.",
  "Drag to pan; scroll or pinch to zoom.",
].join(" ");
byId("zoom-in").addEventListener("click", () => tourMap.camera.zoom(2));
byId("zoom-out").addEventListener("click", () => tourMap.camera.zoom(0.5));
byId("zoom-fit").addEventListener("click", () => tourMap.camera.fit());
byId("close-up").addEventListener("click", (event) => {
  closeUp = !closeUp;
  event.target.setAttribute("aria-pressed", String(closeUp));
  showConvergence();
});
convergence.over.addEventListener("dblclick", () => (zoomed = false));
addEventListener("resize", showTimeline);
onThemeChange(showTimeline);
showUpdate(opening.update);
if (opening.live && !state.stop) setTimeout(poll, POLL_MILLISECONDS);
