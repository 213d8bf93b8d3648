// Draws a level and its marks.
/* global addShape, addTile, directions, element, freeElectrons, markAt, tileFill, tileLink */
/* exported BoardView */

/** @type {(cell: Cell) => string} */
const squareAt = ([row, column]) => `M${100 * column} ${100 * row}h100v100h-100z`;

/** @type {(parent: Element, level: Level) => void} */
function addGround(parent, level) {
  /** @type {Record<string, string>} */
  const squares = {};
  let goals = "";
  level.ground.forEach((marks, row) =>
    [...marks].forEach((mark, column) => {
      const tile = level.tiles ? `ground${level.tiles[row][column]}` : { "#": "wall", " ": "" }[mark];
      const name = tile === undefined ? "floor" : tile;
      if (name) squares[name] = (squares[name] || "") + squareAt([row, column]);
      if (mark === ".") goals += squareAt([row, column]);
    }));
  if (goals) squares.goal = goals;
  for (const [name, d] of Object.entries(squares)) addShape(parent, "path", { class: "ground", d, fill: tileFill(name) });
}

class BoardView {
  /** @param {Level} level */
  constructor(level) {
    this.level = level;
    const scene = element("scene");
    scene.textContent = "";
    addGround(scene, level);
    this.reach = addShape(scene, "path", { class: "reach" });
    this.bonds = addShape(scene, "g");
    /** @type {(tiles: string[]) => SVGElement} */
    const addPiece = (tiles) => {
      const piece = addShape(scene, "g", { class: "piece" });
      for (const tile of tiles) addTile(piece, tile);
      return piece;
    };
    this.pieces = [
      ...level.boxes.map(({ weight }) => addPiece(weight > 0 ? ["box", `weight${weight}`] : ["box"])),
      ...level.atoms.map(({ tile }) => addPiece([`${tile}-0`])),
    ];
    this.player = level.game === "sokoban" ? addPiece(["player"]) : null;
    for (const { cell, kind } of level.modifiers) addTile(scene, kind, [cell[0] + 0.5, cell[1] + 0.5]);
    this.marks = addShape(scene, "g");
    /** @type {?Position} */
    this.shown = null;
  }

  /** @param {Position} position */
  show(position) {
    const { level, shown } = this;
    /** @type {(piece: SVGElement, cell: Cell, tile: string) => void} */
    const place = (piece, cell, tile) => {
      piece.style.transform = `translate(${100 * cell[1]}px, ${100 * cell[0]}px)`;
      piece.dataset.cell = cell.join();
      const picture = /** @type {Element} */ (piece.firstElementChild);
      if (picture.getAttribute("href") !== tileLink(tile)) picture.setAttribute("href", tileLink(tile));
    };
    /** @type {(cell: Cell, name: string) => string} */
    const tileOn = (cell, name) => (markAt(level, cell) === "." ? `${name}OnGoal` : name);
    this.shown = position;
    if (this.player) {
      place(this.player, position.player, tileOn(position.player, "player"));
      position.pieces.forEach((cell, box) => {
        if (shown && shown.pieces[box] === cell) return;
        place(this.pieces[box], cell, tileOn(cell, "box"));
        for (const cross of this.pieces[box].querySelectorAll(".dead")) cross.remove();
        if (markAt(level, cell) === "x") addTile(this.pieces[box], "dead").classList.add("dead");
      });
      return;
    }
    freeElectrons(level, position.bonds).forEach((free, atom) =>
      place(this.pieces[atom], position.pieces[atom], `${level.atoms[atom].tile}-${free}`));
    this.showBonds(position);
  }

  /** @param {Position} position */
  showBonds(position) {
    this.bonds.textContent = "";
    for (const { one, other, order } of position.bonds) {
      const [from, to] = [position.pieces[one], position.pieces[other]];
      for (let line = 0; line < order; ++line) {
        const aside = 50 + 12 * (line - (order - 1) / 2);
        const [dx, dy] = from[0] === to[0] ? [50, aside] : [aside, 50];
        const ends = { x1: 100 * from[1] + dx, y1: 100 * from[0] + dy, x2: 100 * to[1] + dx, y2: 100 * to[0] + dy };
        addShape(this.bonds, "line", { class: "bond", "data-between": `${from[0] + to[0]},${from[1] + to[1]}`, ...ends });
      }
    }
  }

  /** @type {(marks: {cell: Cell, direction?: Direction}[], reach: Cell[]) => void} */
  mark(marks, reach) {
    this.marks.textContent = "";
    for (const { cell, direction } of marks) {
      const turn = 90 * directions.indexOf(direction || "u");
      const transform = `translate(${100 * cell[1] + 50} ${100 * cell[0] + 50}) rotate(${turn})`;
      const mark = addShape(this.marks, "g", { class: direction ? "hint" : "held", "data-marks": cell.join(), transform });
      addShape(mark, "rect", { x: -47, y: -47, width: 94, height: 94, rx: 14 });
      if (direction) addShape(mark, "path", { d: "M0-74l26 32H11v30h-22v-30h-15z" });
    }
    const d = reach.map(([row, column]) => `M${100 * column + 50} ${100 * row + 32}l18 18-18 18-18-18z`).join("");
    if (d !== this.reach.getAttribute("d")) this.reach.setAttribute("d", d);
  }
}
