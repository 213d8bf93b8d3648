// The rules of both games, as core/sokoban/rules and core/sokobond/rules have them. The tests hold
// this file to those, move for move.
/* exported afterMove, freeElectrons, indexOfCell, isSame, isSolved, isWalk, markAt, playedOn, startOf */

/** @typedef {[row: number, column: number]} Cell */
/** @typedef {"u" | "r" | "d" | "l"} Direction */
/** @typedef {{one: number, other: number, order: number}} Bond The atoms' indices, and its order. */
/** @typedef {{cell: Cell, weight: number}} Box */
/** @typedef {{cell: Cell, symbol: string, electrons: number, player: boolean, tile: string}} Atom */
/** @typedef {{cell: Cell, kind: "splitter" | "doubler" | "rotator"}} Modifier */
/**
 * @typedef {object} Level
 * @property {string} id The same however the level is turned or decorated.
 * @property {string} turn What "urdl" becomes on the form that the id stands for.
 * @property {string} title
 * @property {string} author
 * @property {string} comment
 * @property {"sokoban" | "sokobond"} game
 * @property {string[]} ground By row: "#" is wall, "-" floor, "." a goal, "x" a dead cell and " " outside.
 * @property {?number[][]} tiles With a skin, the key of each cell's ground.
 * @property {Cell} player
 * @property {Box[]} boxes
 * @property {Atom[]} atoms
 * @property {Bond[]} bonds
 * @property {Modifier[]} modifiers
 * @property {?string} solution
 * @property {boolean} isContested The solution has a contested bond.
 */
/**
 * @typedef {object} Position
 * @property {Cell} player
 * @property {Cell[]} pieces Where each box or atom of the level is.
 * @property {Bond[]} bonds
 * @property {boolean} pushed The last move was a push of a box.
 */

/** @type {Record<Direction, Cell>} */
const offsets = { u: [-1, 0], r: [0, 1], d: [1, 0], l: [0, -1] };
/** @type {Record<Direction, Direction>} */
const opposites = { u: "d", r: "l", d: "u", l: "r" };
/** @type {Direction[]} */
const directions = ["u", "r", "d", "l"];
const mostBondOrder = 4;

/** @type {(cell: Cell, direction: Direction) => Cell} */
const step = (cell, direction) => [cell[0] + offsets[direction][0], cell[1] + offsets[direction][1]];
/** @type {(a: Cell, b: Cell) => boolean} */
const isSame = (a, b) => a[0] === b[0] && a[1] === b[1];
/** @type {(cells: Cell[], cell: Cell) => number} */
const indexOfCell = (cells, cell) => cells.findIndex((other) => isSame(other, cell));
/** @type {(level: Level, cell: Cell) => string} */
const markAt = (level, cell) => (level.ground[cell[0]] || "")[cell[1]] || "#";
/** @type {(level: Level, cell: Cell) => boolean} */
const isWall = (level, cell) => markAt(level, cell) === "#";
/** @type {(bonds: Bond[], a: number, b: number) => Bond | undefined} */
const bondBetween = (bonds, a, b) =>
  bonds.find(({ one, other }) => (one === a && other === b) || (one === b && other === a));

/** @type {(level: Level, bonds: Bond[]) => number[]} */
function freeElectrons(level, bonds) {
  const free = level.atoms.map((atom) => atom.electrons);
  for (const { one, other, order } of bonds) {
    free[one] -= order;
    free[other] -= order;
  }
  return free;
}

/** @type {(bonds: Bond[], first: number) => Set<number>} */
function moleculeOf(bonds, first) {
  const molecule = new Set([first]);
  for (const atom of molecule)
    for (const { one, other } of bonds) if (one === atom || other === atom) molecule.add(one).add(other);
  return molecule;
}

/** @type {(level: Level) => Position} */
function startOf(level) {
  const pieces = [...level.boxes, ...level.atoms].map((piece) => piece.cell);
  return { player: level.player, pieces, bonds: level.bonds, pushed: false };
}

/** @type {(level: Level, position: Position) => boolean} */
function isSolved(level, position) {
  return level.game === "sokoban"
    ? position.pieces.every((box) => markAt(level, box) === ".")
    : freeElectrons(level, position.bonds).every((free) => free === 0);
}

/** @type {(level: Level, position: Position, direction: Direction) => ?Position} */
function afterSokobanMove(level, position, direction) {
  const player = step(position.player, direction);
  const box = indexOfCell(position.pieces, player);
  const beyond = step(player, direction);
  const isBlocked = box >= 0 && (isWall(level, beyond) || indexOfCell(position.pieces, beyond) >= 0);
  if (isWall(level, player) || isBlocked) return null;
  const pieces = box < 0 ? position.pieces : position.pieces.map((cell, index) => (index === box ? beyond : cell));
  return { player, pieces, bonds: [], pushed: box >= 0 };
}

/**
 * Who shifts where in one Sokobond move, and what the modifiers do to the bonds on the way.
 * @type {(level: Level, position: Position, player: number, direction: Direction) =>
 *     {pieces: Cell[], bonds: Bond[]}}
 */
function planShifts(level, position, player, direction) {
  const cells = position.pieces;
  const bonds = position.bonds.map((bond) => ({ ...bond }));
  const free = freeElectrons(level, bonds);
  /** @type {Set<Bond>} */
  const taken = new Set();
  /** @type {{atom: number, shift: Direction}[]} */
  const movers = [];
  /** @type {(atom: number, shift: Direction) => void} */
  const give = (atom, shift) => {
    if (atom >= 0 && movers.every((mover) => mover.atom !== atom)) movers.push({ atom, shift });
  };
  /** @type {(atom: number, side: Direction, shift: Direction) => void} */
  const takeBond = (atom, side, shift) => {
    const other = indexOfCell(cells, step(cells[atom], side));
    const bond = bondBetween(bonds, atom, other);
    if (!bond || taken.has(bond)) return;
    taken.add(bond);
    const across = step(cells[other], shift);
    /** @type {Cell} */
    const corner = [Math.min(cells[atom][0], across[0]), Math.min(cells[atom][1], across[1])];
    const sweeps = side !== shift && side !== opposites[shift];
    const modifier = sweeps && level.modifiers.find(({ cell }) => isSame(cell, corner));
    const kind = modifier ? modifier.kind : "";
    const doubles = kind === "doubler" && free[atom] > 0 && free[other] > 0;
    const change = kind === "splitter" ? -1 : Number(doubles && bond.order < mostBondOrder);
    bond.order += change;
    free[atom] -= change;
    free[other] -= change;
    if (bond.order > 0) give(other, kind === "rotator" ? opposites[side] : shift);
  };
  /** @type {(first: number, shift: Direction) => void} */
  const dragFrom = (first, shift) => {
    let next = movers.length;
    for (give(first, shift); next < movers.length; ++next)
      for (const side of directions) takeBond(movers[next].atom, side, movers[next].shift);
  };

  dragFrom(player, direction);
  const pieces = cells.slice();
  // The list grows as atoms are pushed.
  for (const { atom, shift } of movers) {
    pieces[atom] = step(cells[atom], shift);
    dragFrom(indexOfCell(cells, pieces[atom]), shift);
  }
  return { pieces, bonds };
}

/**
 * Bonds the neighbours that can, in the game's order. A bond of order 0 has just been cut.
 * @type {(level: Level, pieces: Cell[], planned: Bond[], player: number) => Bond[]}
 */
function withNewBonds(level, pieces, planned, player) {
  const bonds = planned.filter((bond) => bond.order > 0);
  const free = freeElectrons(level, bonds);
  const molecule = moleculeOf(bonds, player);

  /** @type {{one: number, other: number, rank: number[]}[]} */
  const pairs = [];
  pieces.forEach((cell, one) =>
    [step(cell, "r"), step(cell, "d")].forEach((beside, isVertical) => {
      const other = indexOfCell(pieces, beside);
      if (other < 0 || bondBetween(bonds, one, other)) return;
      const wasCut = Number(bondBetween(planned, one, other) !== undefined);
      const isApart = Number(!molecule.has(one) && !molecule.has(other));
      pairs.push({ one, other, rank: [wasCut, isApart, isVertical, -free[one] - free[other], ...cell] });
    }));
  pairs.sort((a, b) => a.rank.map((key, at) => key - b.rank[at]).find((gap) => gap !== 0) || 0);
  for (const { one, other } of pairs) {
    if (free[one] === 0 || free[other] === 0) continue;
    --free[one];
    --free[other];
    bonds.push({ one, other, order: 1 });
  }
  return bonds;
}

/** @type {(level: Level, position: Position, direction: Direction) => ?Position} */
function afterSokobondMove(level, position, direction) {
  const player = level.atoms.findIndex((atom) => atom.player);
  const { pieces, bonds } = planShifts(level, position, player, direction);
  /** @type {(bond: Bond) => boolean} */
  const isTorn = ({ one, other, order }) =>
    order > 0 && !directions.some((side) => isSame(step(pieces[one], side), pieces[other]));
  if (pieces.some((cell, atom) => isWall(level, cell) || indexOfCell(pieces, cell) !== atom)) return null;
  if (bonds.some(isTorn)) return null;
  return { player: pieces[player], pieces, bonds: withNewBonds(level, pieces, bonds, player), pushed: false };
}

/**
 * Null where the move is refused.
 * @type {(level: Level, position: Position, direction: Direction) => ?Position}
 */
function afterMove(level, position, direction) {
  return (level.game === "sokoban" ? afterSokobanMove : afterSokobondMove)(level, position, direction);
}

/**
 * Plays up to the first move that is refused, or that solves the level. Gives the position after each.
 * @type {(level: Level, from: Position, moves: string) => {positions: Position[], lurd: string}}
 */
function playedOn(level, from, moves) {
  const positions = [];
  let lurd = "";
  /** @type {?Position} */
  let position = from;
  for (const move of moves.toLowerCase()) {
    position = isSolved(level, position) ? null : afterMove(level, position, /** @type {Direction} */ (move));
    if (!position) break;
    positions.push(position);
    lurd += position.pushed ? move.toUpperCase() : move;
  }
  return { positions, lurd };
}

/**
 * Whether a move only carried the player along, with nothing pushed, bonded or turned.
 * @type {(level: Level, before: Position, after: Position, direction: Direction) => boolean}
 */
function isWalk(level, before, after, direction) {
  if (level.game === "sokoban") return !after.pushed;
  const molecule = moleculeOf(before.bonds, indexOfCell(before.pieces, before.player));
  return (
    before.pieces.every((cell, atom) => isSame(after.pieces[atom], molecule.has(atom) ? step(cell, direction) : cell)) &&
    before.bonds.length === after.bonds.length &&
    before.bonds.every(({ one, other, order }) => (bondBetween(after.bonds, one, other) || { order: 0 }).order === order)
  );
}
