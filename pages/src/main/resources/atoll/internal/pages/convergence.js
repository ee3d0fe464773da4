// The best length against time.

/** @param {string} label @param {string} tint @param {object} more further uPlot options */
function lengthSeries(label, tint, more) {
  const value = (plot, length) => (length === null ? "" : show.number(length));
  return { label, value, stroke: () => colour(tint), points: { show: false }, ...more };
}

/**
 * Both curves on one time axis, each holding its value between its own points.
 *
 * @param {object[]} lengths @param {{seconds: number, bound: number}[]} bounds @returns {object[]}
 */
function withBounds(lengths, bounds) {
  let held = { length: null, bound: null };
  return [...lengths, ...bounds]
    .sort((one, other) => one.seconds - other.seconds)
    .map((point) => (held = { ...held, crossed: false, ...point }));
}

/** The chart, and the button for its close-up. */
class Convergence {
  /** @param {HTMLElement} holder @param {HTMLElement} button @param {RunState} state */
  constructor(holder, button, state) {
    this.state = state;
    this.closeUp = false;
    /** Whether the reader has chosen a stretch, which news must then leave alone. */
    this.zoomed = false;
    this.plot = chart(holder, {
      scales: {
        x: { time: false, distr: 3, range: timeRange },
        y: { range: (plot, least, most) => this.lengthRange(least, most) },
      },
      axes: [logAxis(show.seconds), axis((length) => show.number(length, 9))],
      hooks: { setSelect: [(plot) => (this.zoomed ||= plot.select.width > 0)] },
      series: [
        { label: "Time", value: (plot, seconds) => (seconds === null ? "" : show.seconds(seconds)) },
        lengthSeries("Best length", "accent", { width: 2, paths: uPlot.paths.stepped({ align: 1 }), points: { show: true, size: 6, fill: () => colour("accent"), filter: () => [0] } }),
        lengthSeries("Crossover", "warm", { paths: () => null, points: { show: true, size: 6, fill: () => colour("warm") } }),
        lengthSeries("Lower bound", "muted", { dash: [5, 4], paths: uPlot.paths.stepped({ align: 1 }) }),
      ],
    }, [[], [], [], []]);
    this.plot.over.addEventListener("dblclick", () => (this.zoomed = false));
    button.addEventListener("click", () => {
      this.closeUp = !this.closeUp;
      button.setAttribute("aria-pressed", String(this.closeUp));
      this.show(this.state);
    });
  }

  /** @param {RunState} state */
  show(state) {
    this.state = state;
    const curve = withBounds([...state.improvements.curve, { seconds: state.earlierSeconds + state.seconds, length: state.best, crossed: false, bound: state.lowerBound }], state.bounds);
    this.plot.setData([
      curve.map((point) => Math.max(0.001, point.seconds)),
      curve.map((point) => point.length),
      curve.map((point) => (point.crossed ? point.length : null)),
      curve.map((point) => point.bound),
    ], !this.zoomed);
    if (this.zoomed) this.plot.redraw();
    const keys = this.plot.root.querySelectorAll(".u-series");
    keys[2].hidden = !curve.some((point) => point.crossed);
    keys[3].hidden = state.lowerBound === null;
  }

  /**
   * The lengths to show. A close-up leaves out the first tenth of the time in which the tour improved.
   *
   * @param {?number} least @param {?number} most @returns {number[]}
   */
  lengthRange(least, most) {
    const curve = this.state.improvements.curve.filter((point) => point.length !== null);
    // The first bounds may lie far below all that matters.
    if (this.state.lowerBound !== null) least = Math.max(least, 2 * this.state.lowerBound - most);
    if (this.closeUp && curve.length > 2) {
      const from = curve[0].seconds + (curve.at(-1).seconds - curve[0].seconds) / 10;
      const late = curve.findIndex((point) => point.seconds >= from);
      [least, most] = [curve.at(-1).length, curve[Math.min(late, curve.length - 2)].length];
    }
    const margin = 0.06 * (most - least) || 0.01 * Math.abs(most) || 1;
    return [least < 0 ? least - margin : Math.max(0, least - margin), most + margin];
  }
}
