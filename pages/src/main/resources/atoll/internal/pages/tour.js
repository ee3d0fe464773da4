// Draws a tour, and camera.js moves the view.

/**
 * @typedef {object} Drawing the places, on a map whose longer side is 1
 * @property {string} name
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
/** A browser strokes many short paths much faster than one long one. */
const LEGS_PER_STROKE = 200;
const SETTLE_MILLISECONDS = 140;
const PICK_PIXELS = 20;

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

  /** @param {number[]} order the places, from 0 */
  show(order) {
    this.order = order;
    if (!this.settling) this.draw();
  }

  /** @param {number} place @returns {string} */
  label(place) {
    return this.drawing.names[place]?.trim() || String(place + 1);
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
    this.drawLegs(pen);
    pen.fillStyle = colour("ink");
    if (visible.length <= DOTS_UP_TO || !this.order.length) {
      for (const place of visible) this.drawDot(pen, place, Math.min(3, Math.max(0.5, spacing / 18)));
    }
    this.drawEnds(pen);
    if (visible.length <= LABELS_UP_TO) this.drawLabels(pen, visible);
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

  /** @param {CanvasRenderingContext2D} pen */
  drawLegs(pen) {
    const { order, camera: { width, height, view } } = this;
    const globe = this.drawing.wrap * view.scale;
    const legs = order.length - (this.drawing.open ? 1 : 0);
    let inPath = 0;
    let [penX, penY] = [NaN, NaN];
    const line = (x0, y0, x1, y1) => {
      if (Math.max(x0, x1) < 0 || Math.min(x0, x1) > width || Math.max(y0, y1) < 0 || Math.min(y0, y1) > height) return;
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

  /** Names the places, but for those whose name would cover another. @param {CanvasRenderingContext2D} pen @param {number[]} places */
  drawLabels(pen, places) {
    Object.assign(pen, { font: font(12), lineWidth: 3, strokeStyle: colour("card"), fillStyle: colour("ink") });
    const taken = [];
    for (const place of places) {
      const text = this.label(place);
      const width = pen.measureText(text).width;
      const x = Math.min(this.x(place) + 6, this.camera.width - width);
      const y = this.y(place) - 6;
      if (taken.every((box) => Math.abs(box.y - y) > 13 || box.x > x + width || x > box.x + box.width)) {
        taken.push({ x, y, width });
        pen.strokeText(text, x, y);
        pen.fillText(text, x, y);
      }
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
    const stop = this.order.indexOf(nearest);
    this.tip.hidden = stop < 0;
    const name = this.drawing.names.length ? this.label(nearest) : `Place ${nearest + 1}`;
    this.tip.textContent = `${name} · stop ${show.number(stop + 1)} of ${show.number(this.size)}`;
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
