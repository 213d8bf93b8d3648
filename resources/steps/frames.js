// A page that steps through positions which widgets/board/web_frames.cpp has drawn.
/* exported data, element, followSteps, picture */

/** @type {(id: string) => HTMLElement} */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @typedef {{frame: number, title: string, values: string, fate: string, reason: string, colour: string}} SearchNode */
/** @typedef {{status: string, node: number, children: number[], open: number[], openTitle: string}} SearchStep */
/**
 * @type {{frames: string[], rows: number, columns: number, replay: {frame: number, status: string}[],
 *     nodes: SearchNode[], steps: SearchStep[]}}
 */
const data = JSON.parse(element("data").textContent || "");

/** @type {(frame: number, width: string) => SVGElement} */
function picture(frame, width) {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  svg.setAttribute("viewBox", `-60 -60 ${100 * data.columns + 60} ${100 * data.rows + 60}`);
  svg.setAttribute("style", `width: ${width}; max-height: 60vh; font: bold 40px sans-serif; text-anchor: middle`);
  svg.innerHTML = `<use href="#ground"/><g stroke="white" stroke-width="8" paint-order="stroke">${data.frames[frame]}</g>`;
  return svg;
}

/** @param {(step: number) => void} show */
function followSteps(show) {
  const slider = /** @type {HTMLInputElement} */ (element("step"));
  /** @param {number} steps */
  const go = (steps) => {
    slider.valueAsNumber += steps;
    show(slider.valueAsNumber);
  };
  slider.addEventListener("input", () => go(0));
  element("stepBack").addEventListener("click", () => go(-1));
  element("stepOn").addEventListener("click", () => go(1));
  window.addEventListener("keydown", ({ key, target }) => {
    if (target !== slider && (key === "ArrowLeft" || key === "ArrowRight")) go(key === "ArrowLeft" ? -1 : 1);
  });
  go(0);
}
