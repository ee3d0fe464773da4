// An experiment's report. The data is Analysis.java's.

/**
 * @typedef {{value: ?number, low: ?number, high: ?number}} Estimate
 *
 * @typedef {object} Summary as in Summary.java
 * @property {number} configuration
 * @property {number} runs
 * @property {number} failed
 * @property {number} successes
 * @property {?number} meanLength
 * @property {Estimate} gap
 * @property {Estimate} successRate
 * @property {Estimate} timeToTarget
 *
 * @typedef {{low: (?number)[], median: (?number)[], high: (?number)[]}} Band
 * @typedef {{moments: number[], bands: Band[]}} Curves
 */

/** Distinct on light and on dark, and for most colour-blind readers. Later ones are dashed. */
const PALETTE = ["#1593a5", "#e5702a", "#8a63dd", "#4f9e3a", "#d64f8e", "#b8920c", "#4a7fe8", "#8b7d74"];
const DASHES = [[], [7, 4], [2, 3]];
const LISTED_TESTS = 300;
const UNSCROLLED_TESTS = 30;
/** The gap axis is linear below this many per cent and logarithmic above. */
const LINEAR_GAP = 0.01;
const FIGURES = {
  gap: ["Gap", "The gap"],
  distance: ["Distance", "The share of an island’s edges that SOL_0 lacks"],
  diversity: ["Diversity", "The share of edges in which two tours of an island differ"],
};
const VERDICTS = { CLEAR: ["clear", "clear difference"], UNCLEAR: ["faint", "no clear difference"], TOO_FEW: ["faint", "too few seeds"] };

const analysis = JSON.parse(byId("data").textContent);

/** @param {number} configuration @returns {string} */
const tint = (configuration) => PALETTE[configuration % PALETTE.length];

/** @param {number} configuration @returns {HTMLElement} its colour and name */
function named(configuration) {
  const key = element("i", "key");
  key.style.background = tint(configuration);
  const { name, simulated } = analysis.configurations[configuration];
  return element("span", "name", key, element("span", "", name, ...(simulated ? [" ", element("span", "tag", "simulated")] : [])));
}

/** @param {number} configuration @returns {(seconds: ?number) => string} which marks a simulated time */
const timeOf = (configuration) => (seconds) =>
  show.seconds(seconds) + (seconds !== null && analysis.configurations[configuration].simulated ? " (sim.)" : "");

/**
 * A value over its interval.
 *
 * @param {Estimate} estimate @param {(value: ?number) => string} format
 * @param {string} [text] stands in for the value
 */
function withInterval({ value, low, high }, format, text = format(value)) {
  const interval = high === null ? `${format(low)} or more` : `${format(low)} to ${format(high)}`;
  return element("span", "", text, element("small", "", low === null ? "" : interval));
}

/** @param {?number} gap in per cent @returns {string} */
const gapText = (gap) => (gap === null ? "–" : `${gap.toFixed(Math.abs(gap) < 10 ? 3 : 1)}%`.replace("-", "−"));

/** @param {Summary[]} summaries @returns {Array} a column that draws their gaps on one scale, with its axis for a title */
function gapColumn(summaries) {
  const ends = summaries.flatMap(({ gap }) => [gap.value, gap.low, gap.high]).filter((end) => end !== null);
  const [least, most] = [Math.min(0, ...ends), Math.max(0, ...ends)];
  const at = (gap) => 3 + (94 * (gap - least)) / (most - least || 1);
  const ticks = [least, (least + most) / 2, most].slice(0, most > least ? 3 : 1);
  const scale = element("span", "scale", ...ticks.map((gap) => element("span", "", show.percent(gap, 2))));
  const draw = ({ configuration, gap }) => {
    const [bar, dot] = [element("i", ""), element("b", "")];
    bar.style.left = `${at(gap.low ?? gap.value)}%`;
    bar.style.right = `${100 - at(gap.high ?? gap.value)}%`;
    dot.style.left = `${at(gap.value)}%`;
    const range = element("span", "range", ...(gap.value === null ? [] : [bar, dot]));
    range.style.color = tint(configuration);
    return range;
  };
  return [element("span", "", "Gap (further left is better)", scale), draw, "text wide"];
}

/** @param {HTMLElement} holder @param {Summary[]} summaries @param {Array} extra a column after the name */
function fillSummaries(holder, summaries, extra) {
  const failures = (row) => element("small", "warning", row.failed ? `${row.failed} failed` : "");
  return fillTable(holder, summaries, [
    ["Configuration", (row) => element("span", "", named(row.configuration), failures(row)), "prose"],
    extra,
    ["Mean gap", (row) => withInterval(row.gap, gapText)],
    ["Success", (row) => withInterval(row.successRate, show.share, `${row.successes} of ${row.runs}`)],
    ["Time to target", (row) => withInterval(row.timeToTarget, show.seconds, row.successes ? timeOf(row.configuration)(row.timeToTarget.value) : "not reached")],
  ]);
}

/** @param {HTMLElement} holder @param {object[]} tests as in Comparison.java, of which the clearest are listed */
function fillTests(holder, tests) {
  const listed = [...tests].sort((a, b) => a.p - b.p).slice(0, LISTED_TESTS);
  const p = (value) => (value < 0.001 ? "< 0.001" : value.toFixed(3));
  const pair = (row) => element("span", "", named(row.ahead), element("span", "faint", " against "), named(row.behind),
    element("small", "", [analysis.instances[row.instance]?.name, row.measure === "LENGTH" ? "tour length" : "time to target"].filter(Boolean).join(", ")));
  fillTable(holder, listed, [
    ["Comparison", pair, "prose"],
    ["Effect", (row) => element("span", "", show.share(row.effect), element("small", "", row.effect === null ? "" : row.size))],
    ["p", (row) => p(row.p), "wide"],
    ["Corrected p", (row) => p(row.corrected)],
    ["Verdict", (row) => element("span", ...VERDICTS[row.verdict])],
  ]);
  holder.classList.toggle("short", listed.length > UNSCROLLED_TESTS);
  if (listed.length < tests.length) holder.append(element("p", "note", `The ${listed.length} clearest of ${tests.length} tests.`));
}

function fillSpeedUps() {
  const times = (value) => (value === null ? "–" : `${value.toFixed(2)}×`);
  const instance = (row) => element("small", "", `${analysis.instances[row.instance].name} to ${show.number(row.length)}`);
  fillTable(byId("speed-ups"), analysis.speedUps, [
    ["Configuration", (row) => element("span", "", named(row.configuration), instance(row)), "prose"],
    ["Islands", (row) => show.number(row.islands)],
    ["Threads", (row) => show.number(row.threads), "wide"],
    ["Work rate", (row) => times(row.workRate), "wide"],
    ["Time", (row) => timeOf(row.configuration)(row.seconds), "wide"],
    ["Speed-up", (row) => withInterval(row.speedUp, times, row.configuration === row.base ? "base" : undefined)],
    ["Efficiency", (row) => meter(row.efficiency)],
  ]);
}

/**
 * @param {HTMLElement} holder @param {Curves} curves @param {string} view a figure and an axis, as in "gap work"
 * @param {[label: string, index: number][]} lines the index decides the colour
 */
function drawCurves(holder, { moments, bands }, view, lines) {
  const [figure, along] = view.split(" ");
  const [title, alongText] = AXES[along];
  const line = ([label, index], { median }) => ({
    label,
    stroke: tint(index),
    width: 2,
    dash: DASHES[Math.floor(index / PALETTE.length) % DASHES.length],
    // A line of one point would not be seen.
    points: { show: median.filter((value) => value !== null).length === 1, fill: tint(index) },
    value: (plot, value) => (value === null ? "" : figure === "gap" ? gapText(value) : edgeShare(value)),
  });
  const edge = { label: "quartile", class: "edge", stroke: "transparent", points: { show: false } };
  const stretch = (gap) => Math.asinh(gap / LINEAR_GAP);
  const range = (plot, least, most) => {
    const [from, to] = [stretch(least ?? 0), stretch(most ?? 0)];
    const margin = Math.max(0.1, 0.04 * (to - from));
    return [from - margin, to + margin].map((value) => LINEAR_GAP * Math.sinh(value));
  };
  const splits = (plot, index, least, most) => {
    const above = roundTicks(Math.max(LINEAR_GAP, least), most);
    const below = least < -LINEAR_GAP ? roundTicks(LINEAR_GAP, -least).map((tick) => -tick).reverse() : [];
    return [...below, 0, ...above].filter((tick) => tick >= least && tick <= most);
  };
  return chart(holder, {
    scales: {
      x: { time: false, distr: 3, range: timeRange },
      y: figure === "gap" ? { distr: 4, asinh: LINEAR_GAP, range } : { range: (plot, least, most) => [0, 1.05 * most || 0.01] },
    },
    axes: [logAxis(alongText), figure === "gap" ? axis(show.percent, { splits, filter: (plot, ticks) => ticks }) : axis(edgeShare)],
    series: [
      { label: title, value: (plot, moment) => (moment === null ? "" : alongText(moment)) },
      ...bands.flatMap((band, index) => [line(lines[index], band), { ...edge }, { ...edge }]),
    ],
    bands: bands.map((band, index) => ({ series: [3 * index + 2, 3 * index + 3], fill: `${tint(lines[index][1])}26` })),
    hooks: {
      // A click on the legend hides a configuration's spread with its line.
      setSeries: [(plot, index, { show: shown }) => {
        if (index % 3 === 1 && shown !== undefined) [1, 2].forEach((step) => plot.setSeries(index + step, { show: shown }));
      }],
    },
  }, [moments, ...bands.flatMap(({ low, median, high }) => [median, high, low])]);
}

/**
 * Adds a chart with buttons for its figure and its axis.
 *
 * @param {HTMLElement} parent @param {Record<string, Curves>} views the first is drawn first
 * @param {[label: string, index: number][]} lines @param {string} [remark]
 */
function addViews(parent, views, lines, remark = "") {
  const keys = Object.keys(views).map((view) => view.split(" "));
  if (!keys.length) return;
  const chosen = [...keys[0]];
  const [note, holder] = [element("p", "note"), element("div", "chart")];
  let plot;
  const draw = () => {
    plot?.destroy();
    note.textContent = `${FIGURES[chosen[0]][1]} over ${AXES[chosen[1]][0].replace(/^[TW]/, (first) => first.toLowerCase())}: the median run, and the middle half of the runs.${remark}`;
    plot = drawCurves(holder, views[chosen.join(" ")], chosen.join(" "), lines);
  };
  const buttons = [FIGURES, AXES].map((titles, part) =>
    chooser([...new Set(keys.map((key) => key[part]))].map((key) => [key, titles[key][0]]), (key) => {
      chosen[part] = key;
      draw();
    }));
  parent.append(element("div", "views", element("div", "heading", ...buttons), note, holder));
  draw();
}

/** @param {object} factor as in Factor.java */
function addFactor({ name, share, levels, views }) {
  const rows = levels.map((level, configuration) => ({ ...level, configuration }));
  const value = (row) => {
    const key = element("i", "key");
    key.style.background = tint(row.configuration);
    return element("span", "", element("span", "name", key, row.value), element("small", "", row.behind ? "clearly worse" : ""));
  };
  const late = ["distance", "diversity"].filter((figure) => levels.some((level) => level[figure] !== null));
  const table = fillTable(element("div", "table folding"), rows, [
    ["Value", value, "text"],
    gapColumn(rows),
    ["Mean gap", (row) => withInterval(row.gap, gapText)],
    ...late.map((figure) => [element("span", "", "Late", element("br", ""), figure), (row) => edgeShare(row[figure])]),
  ]);
  const charts = element("div", Object.keys(views).length ? "charts" : "", table);
  const note = share === null ? "" : `accounts for ${show.share(share)} of the differences between the configurations`;
  byId("factors").append(element("section", "card", element("div", "heading", element("h2", "", `Effect of ${name}`), element("p", "note", note)), charts));
  addViews(charts, views, rows.slice(0, DASHES.length * PALETTE.length).map((row) => [row.value, row.configuration]));
}

function showFlows() {
  byId("flows-card").hidden = !analysis.flows.length;
  byId("flow-choice").append(...analysis.flows.map(({ configuration }) => element("option", "", analysis.configurations[configuration].name)));
  const fill = () => fillFlows(byId("flows"), analysis.flows[byId("flow-choice").selectedIndex].square);
  byId("flow-choice").addEventListener("change", fill);
  if (analysis.flows.length) fill();
}

/** @param {object} instance as in Analysis.OnInstance */
function addInstance(instance) {
  const reference = `${instance.given ? "reference" : "best found"} ${show.number(instance.reference, 9)}`;
  const table = fillSummaries(element("div", "table folding"), instance.summaries, ["Mean length", (row) => show.number(row.meanLength), "wide"]);
  const charts = element("div", "charts", table);
  byId("instances").append(element("section", "card",
    element("div", "heading", element("h2", "", instance.name), element("p", "note", `${show.count(instance.places, "place")} · ${reference}`)),
    charts));
  const { drawn, configurations } = analysis;
  const lines = drawn.map((index) => [configurations[index].name + (configurations[index].simulated ? " (simulated time)" : ""), index]);
  addViews(charts, { "gap seconds": instance.curves, ...instance.views }, lines,
    drawn.length < configurations.length ? ` Only the ${drawn.length} best configurations are drawn.` : "");
}

function fillRecord() {
  fillTable(byId("failures"), analysis.failures, [
    ["Run", ({ trial }) => element("span", "", named(trial.configuration),
      element("small", "", `${analysis.instances[trial.instance].name}, seed ${trial.seed}`)), "prose"],
    ["Cause", (row) => row.cause, "prose"],
  ]);
  fillTable(byId("settings"), [...analysis.configurations.keys()], [
    ["Configuration", named, "text"],
    ["Settings", (index) => element("p", "chips", ...chips(analysis.configurations[index].settings)), "prose"],
  ]);
  fillTable(byId("nodes"), [...analysis.configurations.keys()].filter((index) => Object.keys(analysis.configurations[index].nodes).length), [
    ["Configuration", named, "text"],
    ["Runs on each node", (index) => element("p", "chips", ...chips(analysis.configurations[index].nodes)), "prose"],
    ["Other runs beside", (index) => analysis.configurations[index].beside.toFixed(1)],
  ]);
  fillTable(byId("environments"), analysis.environments, [
    ["Started", (row) => row.started.replace("T", " ").replace("Z", " UTC"), "text"],
    ["Environment", ({ atoll, processor, cores, system, java, heapBytes, cluster }) => element("p", "chips",
      ...chips({ atoll, processor, cores: String(cores), system, java, heap: show.bytes(heapBytes), cluster: cluster ? "yes" : "no" })), "prose"],
  ]);
}

showTitle(analysis.title);
byId("shape").textContent = analysis.shape;
byId("simulated").hidden = !analysis.configurations.some(({ simulated }) => simulated);
byId("headline").textContent = analysis.headline;
byId("details").replaceChildren(
  ...analysis.details.map((text) => element("li", "", text)),
  ...analysis.caveats.map((text) => element("li", "caveat", text)));
byId("target").textContent =
  `A run succeeds when it ${analysis.targetGap ? `comes within ${analysis.targetGap}% of` : "reaches"} the reference` +
  (analysis.instances.every((instance) => instance.given) ? "." : ", which is the best length found where none was given.");
fillSummaries(byId("overall"), analysis.overall, gapColumn(analysis.overall));
fillTests(byId("tests"), analysis.tests);
fillTests(byId("instance-tests"), analysis.testsByInstance);
fillSpeedUps();
analysis.factors.forEach(addFactor);
byId("factors").hidden = !analysis.factors.length;
showFlows();
analysis.instances.forEach(addInstance);
fillRecord();
byId("tests-card").hidden = !analysis.tests.length;
byId("by-instance").hidden = !analysis.testsByInstance.length;
byId("speed-card").hidden = !analysis.speedUps.length;
byId("failures-card").hidden = !analysis.failures.length;
