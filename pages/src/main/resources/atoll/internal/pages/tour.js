// Draws a tour, and camera.js moves the view.

/**
 * @typedef {object} Drawing the places, on a map whose longer side is 1
 * @property {string} name
 * @property {string} unit that of lengths, or nothing
 * @property {boolean} timed whether a tour has a day
 * @property {boolean} open whether the tour is a path
 * @property {string[]} names one for each place, or none
 * @property {string} xy each place's x and y, as floats in Base64
 * @property {number} wrap the width of the whole globe, or 0
 * @property {string} note
 */

/** Up to this many places, each frame of a gesture is drawn afresh. */
const REDRAWN_UP_TO = 5000;
const DOTS_UP_TO = 3000;
const LABELS_UP_TO = 80;
const ARROWS_UP_TO = 300;
/** In pixels: the shortest leg that gets an arrow, and the longest name. */
const ARROWED_LEG = 36;
const LONGEST_LABEL = 130;
/** A browser strokes many short paths much faster than one long one. */
const LEGS_PER_STROKE = 200;
const SETTLE_MILLISECONDS = 140;
const PICK_PIXELS = 20;
const ARROW = new Path2D("M5 0L-5 4.5V-4.5Z");

/** @param {CanvasRenderingContext2D} pen @param {string} name @returns {string} as much of it as a label holds */
function shortened(pen, name) {
  const fits = (text) => pen.measureText(text).width <= LONGEST_LABEL;
  if (fits(name)) return name;
  const letters = [...name].slice(0, 60);
  while (!fits(`${letters.join("")}…`)) letters.pop();
  return `${letters.join("").trimEnd()}…`;
}

/**
 * The tour on a canvas. A large one is drawn once to a hidden picture, which is moved and stretched
 * during a gesture and drawn again when the gesture rests.
 */
class TourMap {
  /** @param {HTMLCanvasElement} canvas @param {HTMLElement} tip @param {Drawing} drawing */
  constructor(canvas, tip, drawing) {
    this.canvas = canvas;
    this.tip = tip;
    this.drawing = drawing;
    this.xy = new Float32Array(Uint8Array.from(atob(drawing.xy), (c) => c.charCodeAt(0)).buffer);
    this.size = this.xy.length / 2;
    /** @type {number[]} */
    this.order = [];
    /** The place that was picked from the list, or -1. */
    this.picked = -1;
    /** @type {Set<number>} positions in the tour */
    this.late = new Set();
    this.picture = document.createElement("canvas");
    const extent = (axis) => this.xy.reduce((most, value, i) => (i % 2 === axis ? Math.max(most, value) : most), 0);
    this.camera = new Camera(canvas, extent(0), extent(1), () => this.moved());
    for (const type of ["pointermove", "pointerdown"]) {
      canvas.addEventListener(type, (event) => this.point(event));
    }
    canvas.addEventListener("pointerleave", (event) => (tip.hidden ||= event.pointerType === "mouse"));
    onThemeChange(() => this.draw());
    this.draw();
  }

  /** @param {number[]} order the places, from 0 @param {Set<number>} late the positions in it that are late */
  show(order, late) {
    Object.assign(this, { order, late });
    if (!this.tip.hidden) this.describe(this.described);
    if (!this.settling) this.draw();
  }

  /** @param {number} place @returns {string} */
  name(place) {
    return this.drawing.names[place]?.trim() || `Place ${place + 1}`;
  }

  /** Rings a place and brings it into view, close enough to be named. @param {number} place */
  pick(place) {
    this.picked = place;
    const zoom = this.size > LABELS_UP_TO ? Math.sqrt((4 * this.size) / LABELS_UP_TO) : 0;
    this.camera.reveal(this.xy[2 * place], this.xy[2 * place + 1], zoom);
    this.draw();
    this.describe(place);
    this.canvas.scrollIntoView({ block: "nearest" });
  }

  moved() {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      if (this.size <= REDRAWN_UP_TO) return this.draw();
      this.present();
      clearTimeout(this.settling);
      this.settling = setTimeout(() => this.draw(), SETTLE_MILLISECONDS);
    });
  }

  draw() {
    this.settling = 0;
    const { width, height, view } = this.camera;
    const pen = freshPen(this.picture, width, height);
    const visible = [];
    for (let place = 0; place < this.size; place++) {
      const [x, y] = [this.x(place), this.y(place)];
      if (x >= 0 && x <= width && y >= 0 && y <= height) visible.push(place);
    }
    const spacing = Math.sqrt((width * height) / Math.max(1, visible.length));
    pen.lineWidth = Math.min(1.7, Math.max(0.4, spacing / 7));
    pen.lineJoin = "round";
    pen.strokeStyle = colour("accent");
    pen.fillStyle = colour("accent");
    this.drawLegs(pen, visible.length <= ARROWS_UP_TO);
    pen.fillStyle = colour("ink");
    if (visible.length <= DOTS_UP_TO || !this.order.length) {
      for (const place of visible) this.drawDot(pen, place, Math.min(3, Math.max(0.5, spacing / 18)));
    }
    this.drawEnds(pen);
    if (visible.length <= LABELS_UP_TO) this.drawLabels(pen, visible);
    if (this.picked >= 0) {
      Object.assign(pen, { lineWidth: 3, strokeStyle: colour("violet") });
      pen.beginPath();
      pen.arc(this.x(this.picked), this.y(this.picked), 16, 0, 2 * Math.PI);
      pen.stroke();
    }
    this.pictured = { ...view, width, height };
    this.present();
  }

  /** Copies the picture to where the camera now puts it. */
  present() {
    const { width, height, view } = this.camera;
    const was = this.pictured;
    const stretch = view.scale / was.scale;
    freshPen(this.canvas, width, height).drawImage(this.picture,
      view.left - was.left * stretch, view.bottom - was.bottom * stretch, was.width * stretch, was.height * stretch);
  }

  /** @param {CanvasRenderingContext2D} pen @param {boolean} arrowed whether to show the direction */
  drawLegs(pen, arrowed) {
    const { order, camera: { width, height, view } } = this;
    const globe = this.drawing.wrap * view.scale;
    const legs = order.length - (this.drawing.open ? 1 : 0);
    const arrows = new Path2D();
    let inPath = 0;
    let [penX, penY] = [NaN, NaN];
    const line = (x0, y0, x1, y1) => {
      if (Math.max(x0, x1) < 0 || Math.min(x0, x1) > width || Math.max(y0, y1) < 0 || Math.min(y0, y1) > height) return;
      if (arrowed && Math.hypot(x1 - x0, y1 - y0) >= ARROWED_LEG) {
        const placing = new DOMMatrix().translate((x0 + x1) / 2, (y0 + y1) / 2).rotateFromVector(x1 - x0, y1 - y0);
        arrows.addPath(ARROW, placing);
      }
      if (x0 !== penX || y0 !== penY) pen.moveTo(x0, y0);
      pen.lineTo((penX = x1), (penY = y1));
      if (++inPath % LEGS_PER_STROKE === 0) {
        pen.stroke();
        pen.beginPath();
        penX = NaN;
      }
    };
    pen.beginPath();
    let [x0, y0] = [this.x(order[0]), this.y(order[0])];
    for (let leg = 1; leg <= legs; leg++) {
      const place = order[leg % order.length];
      const [x1, y1] = [this.x(place), this.y(place)];
      // A leg shorter than half a pixel joins the next one.
      if (Math.abs(x1 - x0) + Math.abs(y1 - y0) < 0.5 && leg < legs) continue;
      // A leg round the back of the globe leaves by one side of the map and returns by the other.
      const turn = globe && Math.abs(x1 - x0) > globe / 2 ? Math.sign(x1 - x0) * globe : 0;
      line(x0, y0, x1 - turn, y1);
      if (turn) line(x0 + turn, y0, x1, y1);
      [x0, y0] = [x1, y1];
    }
    pen.stroke();
    pen.fill(arrows);
  }

  /** Marks the first place, and the last place of a path. @param {CanvasRenderingContext2D} pen */
  drawEnds(pen) {
    if (!this.order.length) return;
    const ends = [[this.order[0], "warm"], ...(this.drawing.open ? [[this.order.at(-1), "violet"]] : [])];
    for (const [place, tint] of ends) {
      pen.fillStyle = colour("card");
      this.drawDot(pen, place, 7);
      pen.fillStyle = colour(tint);
      this.drawDot(pen, place, 5);
    }
  }

  /** @param {CanvasRenderingContext2D} pen @param {number} place @param {number} radius */
  drawDot(pen, place, radius) {
    pen.beginPath();
    pen.arc(this.x(place), this.y(place), radius, 0, 2 * Math.PI);
    pen.fill();
  }

  /**
   * Numbers the stops and then names them, but for those whose label would cover another.
   *
   * @param {CanvasRenderingContext2D} pen @param {number[]} places
   */
  drawLabels(pen, places) {
    const taken = [];
    const claim = (x, y, width) =>
      taken.every((box) => Math.abs(box.y - y) >= 17 || box.x > x + width || x > box.x + box.width) && taken.push({ x, y, width });
    const shown = new Set(places);
    const stops = new Map();
    this.order.forEach((place, stop) => shown.has(place) && stops.set(place, stop));
    const urgency = (place) => (place === this.picked ? 3 : stops.get(place) === 0 ? 2 : Number(this.late.has(stops.get(place))));
    const numbered = [];
    Object.assign(pen, { font: `600 ${font(11)}`, textBaseline: "middle", textAlign: "center" });
    for (const place of [...stops.keys()].sort((a, b) => urgency(b) - urgency(a))) {
      const [stop, x, y] = [stops.get(place), this.x(place), this.y(place)];
      const half = Math.max(9, pen.measureText(stop + 1).width / 2 + 4);
      if (!claim(x - half, y, 2 * half)) continue;
      const end = this.drawing.open && stop === this.size - 1;
      const tint = this.late.has(stop) ? "alarm" : stop === 0 ? "warm" : end ? "violet" : "";
      Object.assign(pen, { fillStyle: colour(tint || "card"), strokeStyle: colour(tint || "muted"), lineWidth: 1 });
      pen.beginPath();
      pen.roundRect(x - half, y - 9, 2 * half, 18, 9);
      pen.fill();
      pen.stroke();
      pen.fillStyle = colour(tint ? "card" : "ink");
      pen.fillText(stop + 1, x, y + 0.5);
      numbered.push([place, half + 3]);
    }
    if (!this.drawing.names.length) return;
    Object.assign(pen, { font: font(12), textAlign: "left", lineWidth: 3, strokeStyle: colour("card"), fillStyle: colour("ink") });
    for (const [place, gap] of this.order.length ? numbered : places.map((each) => [each, 6])) {
      const text = shortened(pen, this.name(place));
      const [width, y] = [pen.measureText(text).width, this.y(place)];
      const x = [this.x(place) + gap, this.x(place) - gap - width]
        .find((left) => left >= 0 && left + width <= this.camera.width && claim(left, y, width));
      if (x === undefined) continue;
      pen.strokeText(text, x, y);
      pen.fillText(text, x, y);
    }
  }

  /** Names the place under the pointer. @param {PointerEvent} event */
  point(event) {
    if (event.type === "pointermove" && event.buttons) return;
    let [nearest, least] = [-1, PICK_PIXELS ** 2];
    const { offsetX, offsetY } = event;
    for (let place = 0; place < this.size; place++) {
      const squared = (this.x(place) - offsetX) ** 2 + (this.y(place) - offsetY) ** 2;
      if (squared < least) [nearest, least] = [place, squared];
    }
    this.describe(nearest);
  }

  /** @param {number} place or -1, for no tip */
  describe(place) {
    this.described = place;
    const stop = this.order.indexOf(place);
    this.tip.hidden = stop < 0;
    this.tip.textContent = `${this.name(place)} · stop ${show.number(stop + 1)} of ${show.number(this.size)}`;
  }

  /** @param {number} place @returns {number} pixels from the left */
  x(place) {
    return this.camera.view.left + this.xy[2 * place] * this.camera.view.scale;
  }

  /** @param {number} place @returns {number} pixels from the top */
  y(place) {
    return this.camera.view.bottom - this.xy[2 * place + 1] * this.camera.view.scale;
  }
}
