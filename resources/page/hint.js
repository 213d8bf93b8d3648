// A hint from the stored solution. The page has no solver, so it never says that a position is lost.
/* global isSame, isWalk, playedOn, startOf, walkTo */
/* exported hintFor */

/** @type {(level: Level, position: Position) => string} */
function piecesKey(level, position) {
  const bonds = position.bonds.map(({ one, other, order }) => [Math.min(one, other), Math.max(one, other), order]);
  return (level.game === "sokoban" ? position.pieces : bonds).map(String).sort().join(" ");
}

/** @type {(level: Level, from: Position, to: Position) => boolean} */
function canWalk(level, from, to) {
  const walk = walkTo(level, from, to.player);
  if (walk === null || level.game === "sokoban") return walk !== null;
  const end = playedOn(level, from, walk).positions.pop() || from;
  return piecesKey(level, end) === piecesKey(level, to) && end.pieces.every((cell, atom) => isSame(cell, to.pieces[atom]));
}

/**
 * What the solution does next, from the latest position of the attempt that is on its way. `move` counts the
 * attempt's moves up to there, and `cell` is the one that the player is to enter.
 * @type {(level: Level, attempt: Position[]) => ?{move: number, cell: Cell, direction: Direction}}
 */
function hintFor(level, attempt) {
  const solution = (level.solution || "").toLowerCase();
  /** @type {Map<string, {before: Position, cell: Cell, direction: Direction}[]>} */
  const deeds = new Map();
  let before = startOf(level);
  playedOn(level, before, solution).positions.forEach((after, at) => {
    const direction = /** @type {Direction} */ (solution[at]);
    if (!isWalk(level, before, after, direction)) {
      const key = piecesKey(level, before);
      deeds.set(key, [{ before, cell: after.player, direction }, ...(deeds.get(key) || [])]);
    }
    before = after;
  });
  for (let move = attempt.length - 1; move >= 0; --move) {
    // A walk in Sokoban changes nothing, so the position after it has answered for this one.
    if (move + 1 < attempt.length && attempt[move].pieces === attempt[move + 1].pieces) continue;
    const deed = (deeds.get(piecesKey(level, attempt[move])) || []).find((each) => canWalk(level, attempt[move], each.before));
    if (deed) return { move, cell: deed.cell, direction: deed.direction };
  }
  return null;
}
