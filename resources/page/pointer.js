// Fingers and the mouse on the board, and held buttons.
/* global element */
/* exported followPointers, repeatWhileHeld */

/** A finger that moves fewer pixels than this has tapped. */
const slack = 12;

/**
 * No gesture makes a move before it ends, since a second finger may yet turn it into a pinch.
 * @param {() => Session} current
 */
function followPointers(current) {
  const stage = element("stage");
  /** @type {Map<number, Point>} */
  const fingers = new Map();
  /** @type {{kind: "tap" | "swipe" | "carry" | "pan", start: Point}} */
  let gesture = { kind: "pan", start: { x: 0, y: 0 } };
  /** @type {(event: MouseEvent) => Point} */
  const pointOf = (event) => ({ x: event.clientX, y: event.clientY });
  /** @type {(a: Point, b: Point) => number} */
  const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
  /** @type {(a: Point, b: Point) => Point} */
  const between = (a, b) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

  stage.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    if (event.isPrimary) fingers.clear();
    stage.setPointerCapture(event.pointerId);
    fingers.set(event.pointerId, pointOf(event));
    if (fingers.size > 1 && gesture.kind === "carry") current().move("");
    gesture = { kind: fingers.size > 1 ? "pan" : "tap", start: pointOf(event) };
  });
  stage.addEventListener("pointermove", (event) => {
    const session = current();
    const { camera } = session;
    const [from, to] = [fingers.get(event.pointerId), pointOf(event)];
    if (!from) return;
    fingers.set(event.pointerId, to);
    const other = [...fingers.values()].find((finger) => finger !== to);
    const startCell = camera.cellAt(gesture.start);
    if (gesture.kind === "tap" && distance(gesture.start, to) > slack)
      gesture.kind = session.hasBoxAt(startCell) ? "carry" : camera.zoom > 1 ? "pan" : "swipe";
    if (other) camera.drag(between(from, other), between(to, other), (distance(to, other) + 1) / (distance(from, other) + 1));
    else if (gesture.kind === "pan") camera.drag(from, to, 1);
    else if (gesture.kind === "carry") session.carry(startCell, camera.cellAt(to));
  });
  stage.addEventListener("pointerup", (event) => {
    if (!fingers.delete(event.pointerId)) return;
    const session = current();
    const [x, y] = [event.clientX - gesture.start.x, event.clientY - gesture.start.y];
    if (gesture.kind === "tap") session.tap(session.camera.cellAt(gesture.start));
    else if (gesture.kind === "carry") session.drop(session.camera.cellAt(pointOf(event)));
    else if (gesture.kind === "swipe") session.move(Math.abs(x) > Math.abs(y) ? (x > 0 ? "r" : "l") : y > 0 ? "d" : "u");
  });
  stage.addEventListener("pointercancel", (event) => fingers.delete(event.pointerId));
  stage.addEventListener("wheel", (event) => {
    event.preventDefault();
    current().camera.drag(pointOf(event), pointOf(event), Math.exp(-Math.sign(event.deltaY) * (event.ctrlKey ? 0.06 : 0.2)));
  }, { passive: false });
}

/** @type {(button: HTMLElement, act: () => void) => void} */
function repeatWhileHeld(button, act) {
  let timer = 0;
  let hasRepeated = false;
  const repeat = () => {
    hasRepeated = true;
    act();
    timer = window.setTimeout(repeat, 120);
  };
  button.addEventListener("pointerdown", (event) => {
    window.clearTimeout(timer);
    hasRepeated = false;
    if (event.button === 0) timer = window.setTimeout(repeat, 300);
  });
  for (const end of ["pointerup", "pointercancel", "pointerleave"])
    button.addEventListener(end, () => window.clearTimeout(timer));
  button.addEventListener("contextmenu", (event) => event.preventDefault());
  button.addEventListener("click", (event) => {
    if (!hasRepeated || event.detail === 0) act();
  });
}
