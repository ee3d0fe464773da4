// A tour's day, as columns of the list of stops: the figures, and bars on one axis of time.

/**
 * @typedef {object} StopTimes as in DayChart.java
 * @property {number} arrives
 * @property {number} begins
 * @property {number} leaves
 * @property {?number} earliest
 * @property {?number} latest
 * @property {{window: string, arrival: string, waiting: string, departure: string, late: string}} text
 *
 * @typedef {{stops: StopTimes[], clock: boolean}} Day
 */

/** Steps of the axis in minutes, for times of day. */
const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720, 1440];
/** As many as fit a phone. */
const DAY_TICKS = 7;

/** @param {Day} day @param {number} first @param {number} span @returns {[moment: number, label: string][]} */
function dayTicks(day, first, span) {
  const digits = day.clock ? 5 : show.number(Math.round(first + span)).length;
  const wanted = span / (digits > 5 ? DAY_TICKS / 2 : DAY_TICKS);
  const round = [1, 2, 5, 10].map((digit) => digit * 10 ** Math.floor(Math.log10(wanted)));
  const step = [...(day.clock ? CLOCK_STEPS : []), ...round].find((size) => size >= wanted);
  const two = (value) => String(Math.floor(value)).padStart(2, "0");
  return Array.from({ length: DAY_TICKS + 1 }, (unused, tick) => (Math.ceil(first / step) + tick) * step)
    .filter((moment) => moment <= first + span)
    .map((moment) => [moment, day.clock && moment >= 0 ? `${two(moment / 60)}:${two(moment % 60)}` : show.number(moment)]);
}

/** @param {Day} day @returns {Array} columns for fillTable, whose rows are positions in the tour */
function dayColumns(day) {
  const first = day.stops[0].arrives;
  const span = day.stops.at(-1).leaves - first || 1;
  const at = (moment) => 100 * Math.max(0, Math.min(1, (moment - first) / span));
  const mark = (className, from, to, ...text) => {
    const made = element("i", className, ...text);
    Object.assign(made.style, { left: `${at(from)}%`, width: `${at(to) - at(from)}%` });
    return made;
  };
  const ticks = dayTicks(day, first, span);

  const bars = (stop) => {
    const { arrives, begins, leaves, earliest, latest, text } = day.stops[stop];
    const track = element("span", "track", ...ticks.map(([moment]) => mark("rule", moment, moment)));
    if (text.window) {
      const [opens, closes] = [earliest ?? -Infinity, latest ?? Infinity];
      track.append(mark(`window${opens < first ? " earlier" : ""}${closes > first + span ? " later" : ""}`, opens, closes));
    }
    if (text.late) track.append(mark("overrun", latest, begins));
    if (stop > 0) track.append(mark("driving", day.stops[stop - 1].leaves, arrives));
    if (text.waiting) track.append(mark("waiting", arrives, begins));
    track.append(mark("service", begins, leaves));
    track.title = figures.filter(([, key]) => text[key]).map(([title, key]) => `${title} ${text[key]}`).join(" · ");
    return track;
  };

  const figures = [["Window", "window"], ["Arrive", "arrival"], ["Wait", "waiting"], ["Leave", "departure"], ["Late by", "late"]];
  return [
    ...figures
      .filter(([, key]) => day.stops.some(({ text }) => text[key]))
      .map(([title, key]) => [title, (stop) => day.stops[stop].text[key], `figure ${key}`]),
    [element("span", "track", ...ticks.map(([moment, label]) => mark("tick", moment, moment, label))), bars, "bars"],
  ];
}
