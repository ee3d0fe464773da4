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
 */

/** Distinct on light and on dark, and for most colour-blind readers. Later ones are dashed. */
const PALETTE = ["#1593a5", "#e5702a", "#8a63dd", "#4f9e3a", "#d64f8e", "#b8920c", "#4a7fe8", "#8b7d74"];
const DASHES = [[], [7, 4], [2, 3]];
const LISTED_TESTS = 300;
/** The gap axis is linear below this many per cent and logarithmic above. */
const LINEAR_GAP = 0.01;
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

/** @param {HTMLElement} holder @param {{seconds: number[], bands: Band[]}} curves */
function drawCurves(holder, { seconds, bands }) {
  const line = (configuration) => ({
    label: analysis.configurations[configuration].name + (analysis.configurations[configuration].simulated ? " (simulated time)" : ""),
    stroke: tint(configuration),
    width: 2,
    dash: DASHES[Math.floor(configuration / PALETTE.length) % DASHES.length],
    points: { show: false },
    value: (plot, gap) => (gap === null ? "" : gapText(gap)),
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
  chart(holder, {
    scales: {
      x: { time: false, distr: 3, range: timeRange },
      y: { distr: 4, asinh: LINEAR_GAP, range },
    },
    axes: [logAxis(show.seconds), axis(show.percent, { splits, filter: (plot, ticks) => ticks })],
    series: [
      { label: "Time", value: (plot, moment) => (moment === null ? "" : show.seconds(moment)) },
      ...bands.flatMap((band, configuration) => [line(configuration), { ...edge }, { ...edge }]),
    ],
    bands: bands.map((band, index) => ({ series: [3 * index + 2, 3 * index + 3], fill: `${tint(index)}26` })),
    hooks: {
      // A click on the legend hides a configuration's spread with its line.
      setSeries: [(plot, index, { show: shown }) => {
        if (index % 3 === 1 && shown !== undefined) [1, 2].forEach((step) => plot.setSeries(index + step, { show: shown }));
      }],
    },
  }, [seconds, ...bands.flatMap(({ low, median, high }) => [median, high, low])]);
}

/** @param {object} instance as in Analysis.OnInstance */
function addInstance(instance) {
  const reference = `${instance.given ? "reference" : "best found"} ${show.number(instance.reference, 9)}`;
  const curves = element("div", "chart");
  const table = fillSummaries(element("div", "table folding"), instance.summaries, ["Mean length", (row) => show.number(row.meanLength), "wide"]);
  byId("instances").append(element("section", "card",
    element("div", "heading", element("h2", "", instance.name), element("p", "note", `${show.count(instance.places, "place")} · ${reference}`)),
    element("div", "charts", table, element("div", "", element("p", "note", "Gap over time: the median run, and the middle half of the runs."), curves))));
  drawCurves(curves, instance.curves);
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
analysis.instances.forEach(addInstance);
fillRecord();
byId("tests-card").hidden = !analysis.tests.length;
byId("by-instance").hidden = !analysis.testsByInstance.length;
byId("speed-card").hidden = !analysis.speedUps.length;
byId("failures-card").hidden = !analysis.failures.length;
