// Which part of the board shows. Points are in the window's pixels.
/* global clamp, element */
/* exported Camera */

/** @typedef {{x: number, y: number}} Point */

const largestCell = 96;

class Camera {
  /** @param {Level} level */
  constructor(level) {
    this.size = { x: level.ground[0].length, y: level.ground.length };
    this.centre = { x: this.size.x / 2, y: this.size.y / 2 };
    this.zoom = 1;
    this.frame = element("stage").getBoundingClientRect();
    this.apply();
  }

  /** The pixels of a cell while all of the board shows. */
  get fit() {
    return clamp(Math.min((this.frame.width - 12) / this.size.x, (this.frame.height - 12) / this.size.y), 1, largestCell);
  }

  get scale() {
    return this.fit * this.zoom;
  }

  resize() {
    this.frame = element("stage").getBoundingClientRect();
    this.apply();
  }

  apply() {
    const span = { x: this.frame.width / this.scale, y: this.frame.height / this.scale };
    for (const axis of /** @type {("x" | "y")[]} */ (["x", "y"])) {
      const margin = Math.min(span[axis] / 2 - (this.zoom > 1 ? 0.5 : 0), this.size[axis] / 2);
      this.centre[axis] = clamp(this.centre[axis], margin, this.size[axis] - margin);
    }
    const box = [this.centre.x - span.x / 2, this.centre.y - span.y / 2, span.x, span.y];
    element("board").setAttribute("viewBox", box.map((cells) => 100 * cells).join(" "));
  }

  /** @type {(point: Point) => Point} */
  placeAt(point) {
    const { left, top, width, height } = this.frame;
    return {
      x: this.centre.x + (point.x - left - width / 2) / this.scale,
      y: this.centre.y + (point.y - top - height / 2) / this.scale,
    };
  }

  /** @type {(point: Point) => Cell} */
  cellAt(point) {
    const { x, y } = this.placeAt(point);
    return [Math.floor(y), Math.floor(x)];
  }

  /**
   * Brings what is under `from` to `to`, enlarged by the factor.
   * @type {(from: Point, to: Point, factor: number) => void}
   */
  drag(from, to, factor) {
    const held = this.placeAt(from);
    this.enlarge(factor);
    const now = this.placeAt(to);
    this.centre = { x: this.centre.x + held.x - now.x, y: this.centre.y + held.y - now.y };
    this.apply();
  }

  /** @param {number} factor */
  enlarge(factor) {
    this.zoom = clamp(this.zoom * factor, 1, (1.5 * largestCell) / this.fit);
    this.apply();
  }

  /** @param {Cell} cell */
  reveal([row, column]) {
    if (this.zoom === 1) return;
    const [across, down] = [this.frame.width, this.frame.height].map((side) => Math.max(0, side / this.scale / 2 - 1.5));
    this.centre = {
      x: clamp(this.centre.x, column + 0.5 - across, column + 0.5 + across),
      y: clamp(this.centre.y, row + 0.5 - down, row + 0.5 + down),
    };
    this.apply();
  }
}
