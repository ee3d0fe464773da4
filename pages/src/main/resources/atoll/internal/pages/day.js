// A tour's day: a row for each stop, with its window, the drive there, the wait and the service.

/**
 * @typedef {object} Day as in DayChart.java
 * @property {?number[]} arrivals
 * @property {?number[]} begins
 * @property {?number[]} departures
 * @property {(?number)[]} earliest
 * @property {(?number)[]} latest
 * @property {boolean} clock
 */

const DAY_ROW = 20;
const DAY_MOST_HEIGHT = 1200;
const DAY_AXIS = 22;
/** Steps of the axis in minutes, for times of day. */
const CLOCK_STEPS = [1, 5, 15, 30, 60, 120, 180, 360, 720, 1440];

/** @param {HTMLCanvasElement} canvas @param {Day} day @param {string[]} labels one for each stop */
function drawDay(canvas, day, labels) {
  const row = Math.min(DAY_ROW, DAY_MOST_HEIGHT / labels.length);
  const [width, height] = [canvas.clientWidth, DAY_AXIS + row * labels.length];
  canvas.style.height = `${height}px`;
  const pen = freshPen(canvas, width, height);
  const left = row >= 12 ? Math.min(150, 0.3 * width) : 18;
  const first = day.arrivals[0];
  const span = Math.max(...day.departures) - first || 1;
  const x = (moment) => left + (width - left - 18) * Math.max(0, Math.min(1, (moment - first) / span));
  const bar = (fill, stop, from, to, share) => {
    pen.fillStyle = colour(fill);
    pen.fillRect(x(from), DAY_AXIS + row * (stop + (1 - share) / 2), Math.max(1.5, x(to) - x(from)), Math.max(1, row * share));
  };
  pen.font = font(12);
  pen.textBaseline = "middle";

  const wanted = (70 * span) / (width - left);
  const round = [1, 2, 5, 10].map((digit) => digit * 10 ** Math.floor(Math.log10(wanted)));
  const step = [...(day.clock ? CLOCK_STEPS : []), ...round].find((size) => size >= wanted);
  const two = (value) => String(Math.floor(value)).padStart(2, "0");
  pen.textAlign = "center";
  for (let tick = Math.ceil(first / step), ticks = 0; tick * step <= first + span && ticks < 100; tick++, ticks++) {
    const moment = tick * step;
    pen.fillStyle = colour("line");
    pen.fillRect(x(moment), DAY_AXIS - 4, 1, height);
    pen.fillStyle = colour("muted");
    pen.fillText(day.clock ? `${two(moment / 60)}:${two(moment % 60)}` : show.number(moment), x(moment), 8);
  }

  pen.textAlign = "left";
  labels.forEach((label, stop) => {
    if (day.earliest[stop] !== null || day.latest[stop] !== null) {
      bar("line", stop, day.earliest[stop] ?? first, day.latest[stop] ?? first + span, 0.8);
    }
    if (stop > 0) bar("muted", stop, day.departures[stop - 1], day.arrivals[stop], 0.15);
    if (day.begins[stop] > day.arrivals[stop]) bar("warm", stop, day.arrivals[stop], day.begins[stop], 0.35);
    bar("accent", stop, day.begins[stop], day.departures[stop], 0.8);
    if (row >= 12) {
      let text = label;
      while (text.length > 1 && pen.measureText(text).width > left - 8) text = `${[...text].slice(0, Math.min(40, [...text].length - 2)).join("")}…`;
      pen.fillStyle = colour("ink");
      pen.fillText(text, 0, DAY_AXIS + row * (stop + 0.5));
    }
  });
}
