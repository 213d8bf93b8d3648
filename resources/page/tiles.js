// The pictures that the workbench has painted, in the light or the dark look. A cell is 100 units wide.
/* global data, element */
/* exported addShape, addTile, tileFill, tileLink */

const darkSetting = window.matchMedia("(prefers-color-scheme: dark)");
/**
 * Each is made when it is first needed.
 * @type {Map<string, SVGElement>}
 */
const tileImages = new Map();

/** @type {(parent: Element, tag: string, attributes?: Record<string, string | number>) => SVGElement} */
function addShape(parent, tag, attributes = {}) {
  const shape = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, String(value));
  return parent.appendChild(shape);
}

const currentLook = () => (darkSetting.matches ? data.dark : data.light);

/** @type {(name: string) => string} */
function tileLink(name) {
  const id = `tile-${name}`;
  if (!tileImages.has(name)) {
    const href = data.pictures[currentLook().tiles[name]];
    tileImages.set(name, addShape(element("tiles"), "image", { id, href, width: 100, height: 100 }));
  }
  return `#${id}`;
}

/**
 * One shape filled with this is far quicker than a picture for each cell.
 * @type {(name: string) => string}
 */
function tileFill(name) {
  const id = `fill-${name}`;
  if (!element(id)) {
    const pattern = addShape(element("tiles"), "pattern", { id, width: 100, height: 100, patternUnits: "userSpaceOnUse" });
    // A little overlap hides the seams.
    addShape(pattern, "use", { href: tileLink(name), transform: "translate(-1 -1) scale(1.02)" });
  }
  return `url(#${id})`;
}

/** @type {(parent: Element, name: string, cell?: Cell) => SVGElement} */
const addTile = (parent, name, cell = [0, 0]) =>
  addShape(parent, "use", { href: tileLink(name), x: 100 * cell[1], y: 100 * cell[0] });

function followLook() {
  const { ink, tiles } = currentLook();
  document.documentElement.style.setProperty("--bond", ink);
  for (const [name, image] of tileImages) image.setAttribute("href", data.pictures[tiles[name]]);
}

darkSetting.addEventListener("change", followLook);
followLook();
