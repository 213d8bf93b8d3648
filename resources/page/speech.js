// The board in words, for a screen reader. Rows and columns count from 1.
/* global directions, freeElectrons, indexOfCell, isSame, markAt, say, step */
/* exported boardInWords, placeInWords, surroundingsInWords */

/** @type {(cell: Cell) => string} */
const placeInWords = (cell) => say("place", cell[0] + 1, cell[1] + 1);

/** @type {(level: Level, position: Position, cell: Cell) => string} */
function cellInWords(level, position, cell) {
  const piece = indexOfCell(position.pieces, cell);
  const mark = markAt(level, cell);
  const parts = isSame(cell, position.player) ? [say("player")] : [];
  if (piece >= 0 && level.game === "sokoban") parts.push(say("box"));
  else if (piece >= 0) parts.push(say("atom", level.atoms[piece].symbol, freeElectrons(level, position.bonds)[piece]));
  if (mark === ".") parts.push(say("goal"));
  return parts.join(" + ") || say("# ".includes(mark) ? "wall" : "floor");
}

/** @type {(level: Level, position: Position) => string} */
function surroundingsInWords(level, position) {
  const sides = directions.map((side) => `${say(side)}: ${cellInWords(level, position, step(position.player, side))}`);
  return [placeInWords(position.player), ...sides].join(". ");
}

/**
 * A line for each row, bond and modifier.
 * @type {(level: Level, position: Position) => string[]}
 */
function boardInWords(level, position) {
  const rows = level.ground.map((marks, row) => {
    const cells = [...marks].map((_, column) => cellInWords(level, position, [row, column]));
    const starts = cells.flatMap((words, column) => (words === cells[column - 1] ? [] : [column]));
    const runs = starts.map((start, at) => {
      const count = (starts[at + 1] || cells.length) - start;
      return count > 1 ? `${cells[start]} \u00d7 ${count}` : cells[start];
    });
    return `${row + 1}: ${runs.join(", ")}`;
  });
  return [
    ...rows,
    ...position.bonds.map(({ one, other, order }) =>
      say("bond", order, placeInWords(position.pieces[one]), placeInWords(position.pieces[other]))),
    ...level.modifiers.map(({ cell, kind }) => `${say("corner", placeInWords(cell))} ${say(kind)}`),
  ];
}
