// Pan and zoom by mouse, touch and keyboard.

const MAP_MARGIN = 22;
const MOST_ZOOM = 50000;
const KEY_PAN = 60;

/** Which part of a map a canvas shows. */
class Camera {
  /**
   * @param {HTMLCanvasElement} canvas
   * @param {number} mapWidth @param {number} mapHeight in the map's units, with y upwards
   * @param {() => void} moved called after each change
   */
  constructor(canvas, mapWidth, mapHeight, moved) {
    Object.assign(this, { canvas, mapWidth, mapHeight, moved });
    /** The map's origin in pixels, and the pixels for each of its units. */
    this.view = { left: 0, bottom: 0, scale: 1 };
    /** @type {Map<number, {x: number, y: number}>} the fingers or buttons that are down */
    this.pointers = new Map();
    this.fitted = true;
    this.resize();
    new ResizeObserver(() => this.resize()).observe(canvas);
    // No observer is called while a page is laid out for paper.
    matchMedia("print").addEventListener("change", () => this.resize());
    canvas.addEventListener("pointerdown", (event) => {
      canvas.setPointerCapture(event.pointerId);
      this.pointers.set(event.pointerId, { x: event.offsetX, y: event.offsetY });
    });
    canvas.addEventListener("pointermove", (event) => this.drag(event));
    canvas.addEventListener("lostpointercapture", (event) => this.pointers.delete(event.pointerId));
    canvas.addEventListener("dblclick", (event) => this.zoom(2, event.offsetX, event.offsetY));
    canvas.addEventListener("keydown", (event) => this.press(event));
    canvas.addEventListener("wheel", (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      this.zoom(Math.exp(-pixels / 400), event.offsetX, event.offsetY);
    }, { passive: false });
  }

  resize() {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === this.width && height === this.height) return;
    Object.assign(this, { width, height });
    const room = (pixels, extent) => Math.max(1, pixels - 2 * MAP_MARGIN) / Math.max(1e-3, extent);
    this.wholeScale = Math.min(room(width, this.mapWidth), room(height, this.mapHeight));
    if (this.fitted) this.fit();
    else this.moved();
  }

  fit() {
    const scale = this.wholeScale;
    const left = (this.width - this.mapWidth * scale) / 2;
    this.view = { left, bottom: (this.height + this.mapHeight * scale) / 2, scale };
    this.fitted = true;
    this.moved();
  }

  /** @param {number} dx @param {number} dy in pixels */
  pan(dx, dy) {
    this.view.left += dx;
    this.view.bottom += dy;
    this.fitted = false;
    this.moved();
  }

  /** @param {number} factor @param {number} x @param {number} y the pixel that stays in place */
  zoom(factor, x = this.width / 2, y = this.height / 2) {
    const { left, bottom, scale } = this.view;
    this.view.scale = Math.min(this.wholeScale * MOST_ZOOM, Math.max(this.wholeScale / 2, scale * factor));
    const growth = this.view.scale / scale - 1;
    this.pan((left - x) * growth, (bottom - y) * growth);
  }

  /** Brings a point of the map into view, at least so many times enlarged. @param {number} x @param {number} y @param {number} zoom */
  reveal(x, y, zoom) {
    const growth = (zoom * this.wholeScale) / this.view.scale;
    if (growth > 1) this.zoom(growth);
    const { left, bottom, scale } = this.view;
    const [dx, dy] = [this.width / 2 - left - x * scale, this.height / 2 - bottom + y * scale];
    if (growth > 1 || Math.abs(dx) > this.width / 2 || Math.abs(dy) > this.height / 2) this.pan(dx, dy);
  }

  /** One pointer pans, and two also pinch. @param {PointerEvent} event */
  drag(event) {
    const from = this.pointers.get(event.pointerId);
    if (!from) return;
    const to = { x: event.offsetX, y: event.offsetY };
    const other = [...this.pointers.values()].find((pointer) => pointer !== from);
    this.pointers.set(event.pointerId, to);
    if (other) {
      const apart = (pointer) => Math.max(1, Math.hypot(pointer.x - other.x, pointer.y - other.y));
      this.zoom(apart(to) / apart(from), (from.x + other.x) / 2, (from.y + other.y) / 2);
    }
    this.pan((to.x - from.x) / this.pointers.size, (to.y - from.y) / this.pointers.size);
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const action = {
      "ArrowLeft": () => this.pan(KEY_PAN, 0),
      "ArrowRight": () => this.pan(-KEY_PAN, 0),
      "ArrowUp": () => this.pan(0, KEY_PAN),
      "ArrowDown": () => this.pan(0, -KEY_PAN),
      "+": () => this.zoom(2),
      "=": () => this.zoom(2),
      "-": () => this.zoom(0.5),
      "0": () => this.fit(),
    }[event.key];
    if (action && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      action();
    }
  }
}
