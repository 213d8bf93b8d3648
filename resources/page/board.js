// Draws a level in an <svg>, at 100 units to a cell.
/* global freeElectrons, isSame */
/* exported BoardView */

/** @type {(parent: Element, tag: string, attributes: Record<string, string | number>) => SVGElement} */
function addShape(parent, tag, attributes) {
  const shape = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, String(value));
  return parent.appendChild(shape);
}

/** @type {(parent: Element, kind: string, side: number, rx: number, cell?: Cell) => void} */
function addSquare(parent, kind, side, rx, cell = [0, 0]) {
  const [y, x] = cell.map((at) => 100 * at - side / 2);
  addShape(parent, "rect", { class: kind, x, y, width: side, height: side, rx });
}

/**
 * The address of each tile, and the colour of bonds.
 * @typedef {Record<"goal" | "box" | "boxOnGoal" | "player" | "playerOnGoal" | "ink", string> &
 *   {ground: Record<number, string>}} Skin
 */

/** @type {(parent: Element, href: string, kind: string, cell?: Cell) => void} */
function addTile(parent, href, kind, cell = [0, 0]) {
  // A little overlap hides the seams.
  addShape(parent, "image", { class: kind, href, x: 100 * cell[1] - 50, y: 100 * cell[0] - 50, width: 101, height: 101 });
}

class BoardView {
  /**
   * @param {Element} svg
   * @param {Level} level
   * @param {?Skin} skin
   */
  constructor(svg, level, skin) {
    this.level = level;
    const [rows, columns] = [level.ground.length, level.ground[0].length];
    svg.textContent = "";
    svg.setAttribute("viewBox", `-52 -52 ${100 * columns + 4} ${100 * rows + 4}`);
    const ink = skin ? `; --ink: ${skin.ink}` : "";
    svg.setAttribute("style", `max-width: ${96 * columns}px; max-height: ${96 * rows}px${ink}`);
    level.ground.forEach((marks, row) =>
      [...marks].forEach((mark, column) => {
        if (skin && level.tiles) addTile(svg, skin.ground[level.tiles[row][column]], "tile", [row, column]);
        else if (mark !== " ") addSquare(svg, mark === "#" ? "wall" : "floor", 100, 0, [row, column]);
      }));
    for (const goal of level.goals) {
      if (skin) {
        addTile(svg, skin.goal, "tile", goal);
      } else {
        addSquare(svg, "goal", 76, 14, goal);
        addSquare(svg, "spot", 22, 11, goal);
      }
    }
    this.bonds = addShape(svg, "g", {});
    this.pieces = [
      ...level.boxes.map((box) => BoardView.addBox(svg, box, skin)),
      ...level.atoms.map((atom) => BoardView.addAtom(svg, atom)),
    ];
    this.player = level.game === "sokoban" ? BoardView.addPlayer(svg, skin) : null;
    for (const { cell, kind } of level.modifiers) {
      const [y, x] = cell.map((at) => 100 * at + 50);
      addShape(svg, "circle", { class: kind, cx: x, cy: y, r: 18 });
      const signs = { splitter: "/", doubler: "+", rotator: "\u21bb" };
      addShape(svg, "text", { class: "sign", x, y }).textContent = signs[kind];
    }
  }

  /** @type {(svg: Element, box: Box, skin: ?Skin) => SVGElement} */
  static addBox(svg, box, skin) {
    const piece = addShape(svg, "g", { class: "piece" });
    if (skin) {
      addTile(piece, skin.box, "off-goal");
      addTile(piece, skin.boxOnGoal, "on-goal");
    }
    if (!skin || box.weight > 0) addSquare(piece, "box", skin ? 56 : 80, 12);
    if (box.weight > 0) {
      const digits = String(box.weight);
      const style = `font-size: ${Math.min(36, 110 / digits.length)}px`;
      addShape(piece, "text", { class: "symbol", style }).textContent = digits;
    } else if (!skin) {
      addShape(piece, "path", { class: "tick", d: "M-19 2l14 13 25-28" });
    }
    return piece;
  }

  /** @type {(svg: Element, atom: Atom) => SVGElement} */
  static addAtom(svg, atom) {
    const piece = addShape(svg, "g", { class: "piece" });
    if (atom.player) addShape(piece, "circle", { class: "steered", r: 43 });
    addShape(piece, "circle", { class: "atom", r: 33, style: `fill: ${atom.colour}` });
    addShape(piece, "text", { class: "symbol" }).textContent = atom.symbol.slice(0, 3);
    addShape(piece, "g", {});
    return piece;
  }

  /** @type {(svg: Element, skin: ?Skin) => SVGElement} */
  static addPlayer(svg, skin) {
    const piece = addShape(svg, "g", { class: "piece" });
    if (skin) {
      addTile(piece, skin.player, "off-goal");
      addTile(piece, skin.playerOnGoal, "on-goal");
      return piece;
    }
    addShape(piece, "circle", { class: "player", r: 33 });
    for (const cx of [-11, 11]) addShape(piece, "ellipse", { class: "eye", cx, cy: -6, rx: 5, ry: 7 });
    return piece;
  }

  /** @param {Position} position */
  show(position) {
    /** @type {(piece: SVGElement, cell: Cell) => void} */
    const place = (piece, cell) => {
      piece.style.transform = `translate(${100 * cell[1]}px, ${100 * cell[0]}px)`;
      piece.dataset.cell = cell.join();
      piece.classList.toggle("placed", this.level.goals.some((goal) => isSame(goal, cell)));
    };
    if (this.player) place(this.player, position.player);
    position.pieces.forEach((cell, index) => place(this.pieces[index], cell));
    freeElectrons(this.level, position.bonds).forEach((free, atom) => {
      const electrons = /** @type {Element} */ (this.pieces[atom].lastElementChild);
      electrons.textContent = "";
      for (let number = 0; number < free; ++number) {
        // Starting on a diagonal keeps up to four electrons clear of the bonds.
        const angle = Math.PI * ((2 * number) / Math.max(free, 4) - 0.25);
        addShape(electrons, "circle", { class: "electron", cx: 33 * Math.cos(angle), cy: 33 * Math.sin(angle), r: 7 });
      }
    });
    this.bonds.textContent = "";
    for (const { one, other, order } of position.bonds) {
      const [from, to] = [position.pieces[one], position.pieces[other]];
      for (let line = 0; line < order; ++line) {
        const aside = 12 * (line - (order - 1) / 2);
        const [dx, dy] = from[0] === to[0] ? [0, aside] : [aside, 0];
        const ends = { x1: 100 * from[1] + dx, y1: 100 * from[0] + dy, x2: 100 * to[1] + dx, y2: 100 * to[0] + dy };
        addShape(this.bonds, "line", { class: "bond", "data-between": `${from[0] + to[0]},${from[1] + to[1]}`, ...ends });
      }
    }
  }
}
