// The text of "Copy my results", which core/batch/playtest.cpp reads. docs/formats.md has the format.
/* global addSolution, attemptsOf, data, isSolved, keepProgress, playedOn, progressOf, startOf, tester, turned */
/* exported loadResults, resultsText */

/** @type {(level: Level, moves: string) => {lurd: string, solves: boolean}} */
function replayed(level, moves) {
  const { positions, lurd } = playedOn(level, startOf(level), moves);
  return { lurd, solves: isSolved(level, positions.pop() || startOf(level)) };
}

/** @type {(level: Level) => string[]} */
function resultLines(level) {
  const progress = progressOf(level);
  const attempts = attemptsOf(progress).filter(Boolean);
  const tried = attempts.filter((moves, at) => attempts.lastIndexOf(moves) === at && !replayed(level, moves).solves);
  const runs = [
    ...progress.solutions.map(({ moves, helped }) => `${helped ? "Helped" : "Solved"}: ${moves}.`),
    ...tried.slice(-3).map((moves) => `${progress.helped ? "Helped" : "Tried"}: ${moves}.`),
  ];
  const heading = `Level ${level.id}/${level.turn}: ${level.title.slice(0, 200)}`;
  return runs.length > 0 ? ["", heading, `Attempts: ${Math.max(1, progress.dropped + attempts.length)}`, ...runs] : [];
}

function resultsText() {
  const name = `${tester.name.replace(/#/g, "")} #${tester.mark}`.trim();
  return ["Sokosmith results 1", `Tester: ${name}`, ...data.levels.flatMap(resultLines), "", "End of results", ""].join("\n");
}

/**
 * Adds results to the progress, as from another device. Returns how many levels they were for.
 * @type {(text: string) => number}
 */
function loadResults(text) {
  const flat = text.replace(/^[> \t]+/gm, "").replace(/\s+/g, " ");
  if (!flat.includes("Sokosmith results 1 ")) return 0;
  let count = 0;
  for (const entry of flat.split(/Level (?=[0-9a-f]{12}\/[urdl]{4}: )/).slice(1)) {
    const level = data.levels.find(({ id }) => entry.startsWith(id));
    if (!level) continue;
    ++count;
    const progress = progressOf(level);
    const isUnplayed = progress.gestures.length === 0;
    for (const run of entry.match(/(Solved|Helped|Tried): [urdlURDL ]*\./g) || []) {
      const canonical = turned(run.split(":")[1], "urdl", entry.slice(13, 17));
      const { lurd, solves } = replayed(level, turned(canonical, level.turn, "urdl"));
      const helped = run.startsWith("Helped");
      progress.helped = progress.helped || helped;
      if (solves) addSolution(progress, { moves: lurd, helped });
      if (isUnplayed) progress.done = progress.gestures.push("!", ...lurd);
    }
    keepProgress(level, progress);
  }
  return count;
}
