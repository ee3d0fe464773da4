// The diversity and the best length of a recorded run, against time, work or CPU time.

/** @typedef {{seconds: number, work: number, cpu: number, best: ?number, diversity: ?number, distance: ?number}} CurvePoint */

class InsideChart {
  /** @param {HTMLElement} holder @param {HTMLElement} heading which gets the buttons */
  constructor(holder, heading) {
    this.holder = holder;
    this.axis = "seconds";
    heading.append(chooser(Object.entries(AXES).map(([key, [title]]) => [key, title]), (key) => {
      this.axis = key;
      this.show(this.points);
    }));
  }

  /** @param {CurvePoint[]} points */
  show(points) {
    this.points = points;
    const drawn = points.filter((point) => point[this.axis] > 0);
    if (!drawn.length) return;
    this.plot ??= this.make();
    this.plot.setData([this.axis, "distance", "diversity", "best"].map((key) => drawn.map((point) => point[key])));
    this.plot.root.querySelectorAll(".u-series")[2].hidden = drawn.every((point) => point.diversity === null);
  }

  make() {
    const along = (value) => AXES[this.axis][1](value);
    const share = (label, tint) => lengthSeries(label, tint, { width: 2, value: (plot, value) => (value === null ? "" : edgeShare(value)) });
    return chart(this.holder, {
      scales: { x: { time: false, distr: 3, range: timeRange }, y: { range: (plot, least, most) => [0, 1.05 * most || 0.01] } },
      axes: [logAxis(along), axis(edgeShare), axis((length) => show.number(length), { scale: "length", side: 1, grid: { show: false } })],
      series: [
        { label: "At", value: (plot, value) => (value === null ? "" : along(value)) },
        share("Distance from SOL_0", "accent"),
        share("Diversity within islands", "warm"),
        lengthSeries("Best length (right)", "muted", { scale: "length", dash: [5, 4] }),
      ],
    }, [[], [], [], []]);
  }
}
