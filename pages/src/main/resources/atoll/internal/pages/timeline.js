// Draws what each island did when.

/**
 * @typedef {object} TimelineRow the islands `first` to `last`, with one value a column
 * @property {number} first
 * @property {number} last
 * @property {number[]} busy in per cent
 * @property {number[]} improved
 * @property {number[]} crossed
 * @property {number[]} restored
 */

const TIMELINE_AXIS = 20;

/**
 * @param {HTMLCanvasElement} canvas
 * @param {{step: number, rows: TimelineRow[]}} timeline whose columns last `step` seconds
 * @param {number} seconds the run's length so far
 * @param {number} earlier the seconds before a resume, from which the axis goes on
 */
function drawTimeline(canvas, { step, rows }, seconds, earlier) {
  const pitch = Math.max(5, Math.min(30, Math.floor(170 / Math.max(1, rows.length))));
  const bar = pitch - Math.ceil(pitch / 6);
  const bottom = rows.length * pitch;
  canvas.style.height = `${bottom + TIMELINE_AXIS}px`;
  const width = canvas.clientWidth;
  const pen = freshPen(canvas, width, bottom + TIMELINE_AXIS);
  const left = rows.some((row) => row.last > row.first) ? 58 : 26;
  const x = (time) => left + Math.round(Math.min(1, time / Math.max(1e-9, seconds)) * (width - left - 6));
  const [ink, empty, busy, search, crossover, restored] = ["muted", "page", "busy", "accent", "warm", "violet"].map(colour);
  const box = (fill, ...bounds) => {
    pen.fillStyle = fill;
    pen.fillRect(...bounds);
  };
  Object.assign(pen, { font: font(12), textBaseline: "middle", textAlign: "right" });

  rows.forEach((row, index) => {
    const top = index * pitch;
    const middle = top + bar / 2;
    box(empty, left, top, x(seconds) - left, bar);
    row.busy.forEach((percent, column) => {
      pen.globalAlpha = percent / 100;
      box(busy, x(column * step), top, x((column + 1) * step) - x(column * step), bar);
    });
    pen.globalAlpha = 1;
    const mark = (counts, draw) => counts.forEach((count, column) => count > 0 && draw(x((column + 0.5) * step)));
    mark(row.improved, (at) => box(search, at - 1, top, 2, bar));
    mark(row.restored, (at) => box(restored, at - 3, top, 6, Math.min(6, bar)));
    mark(row.crossed, (at) => {
      pen.fillStyle = crossover;
      pen.beginPath();
      pen.arc(at, middle, Math.min(3.5, pitch / 2), 0, 2 * Math.PI);
      pen.fill();
    });
    if (index % Math.ceil(18 / pitch) === 0) {
      pen.fillStyle = ink;
      pen.fillText(row.last > row.first ? `${row.first + 1}–${row.last + 1}` : `${row.first + 1}`, left - 8, Math.max(6, middle));
    }
  });

  pen.fillStyle = ink;
  for (const [share, textAlign] of [[0, "left"], [0.5, "center"], [1, "right"]]) {
    pen.textAlign = textAlign;
    pen.fillText(show.seconds(earlier + share * seconds), x(share * seconds), bottom + TIMELINE_AXIS / 2);
  }
}
