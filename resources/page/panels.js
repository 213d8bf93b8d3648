// The parts of the page that do not change with each move.
/* global addShape, addTile, data, element, progressOf, say */
/* exported levelChoice, showAbout, showLevelList */

const levelChoice = /** @type {HTMLSelectElement} */ (element("levels"));

/**
 * Returns how many levels are solved.
 * @type {(current: number) => number}
 */
function showLevelList(current) {
  let solved = 0;
  data.levels.forEach((level, number) => {
    const { solutions } = progressOf(level);
    const helped = solutions.length > 0 && solutions.every((run) => run.helped) ? ` (${say("helped")})` : "";
    const text = (solutions.length > 0 ? "\u2713 " : "") + level.title + helped;
    if (number === levelChoice.length) levelChoice.add(new Option(text));
    else if (levelChoice.options[number].textContent !== text) levelChoice.options[number].text = text;
    solved += Number(solutions.length > 0);
  });
  levelChoice.selectedIndex = current;
  element("tally").textContent = say("tally", solved, data.levels.length);
  return solved;
}

/**
 * The designer's comment, the aim, and a legend of what this level has.
 * @param {Level} level
 */
function showAbout(level) {
  const isFirst = level === data.levels[0];
  element("comment").textContent = [isFirst ? data.comment : "", level.comment].filter(Boolean).join("\n");
  element("author").textContent = level.author;
  element("aim").textContent = say(level.game === "sokoban" ? "boxAim" : "atomAim");
  element("touch").textContent = say(level.game === "sokoban" ? "boxTouch" : "atomTouch");
  const steered = level.atoms.find((atom) => atom.player);
  const bonding = level.atoms.find((atom) => !atom.player && atom.electrons > 0);
  const entries = [
    ...(steered ? [[`${steered.tile}-0`, "ring"]] : []),
    ...(bonding ? [[`${bonding.tile}-${bonding.electrons}`, "dots"]] : []),
    ...[...new Set(level.modifiers.map(({ kind }) => kind))].map((kind) => [kind, kind]),
  ];
  element("legend").textContent = "";
  for (const [tile, word] of entries) {
    const item = element("legend").appendChild(document.createElement("li"));
    addTile(addShape(item, "svg", { viewBox: tile === word ? "22 22 56 56" : "0 0 100 100", "aria-hidden": "true" }), tile);
    item.append(say(word));
  }
}
