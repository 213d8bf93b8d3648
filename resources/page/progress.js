// What the browser keeps for the player. docs/formats.md has the format.
/* exported addSolution, attemptsOf, progressOf, keepProgress, storage, tester, turned */

/** @typedef {{moves: string, helped: boolean}} Run */
/**
 * @typedef {object} Progress
 * @property {string[]} gestures The moves of each key, tap or drag. A "!" before them restarts the level.
 * @property {number} done How many of those have not been undone.
 * @property {number} dropped How many earlier attempts are no longer kept.
 * @property {boolean} helped
 * @property {Run[]} solutions
 * @property {number} time When the level was last open.
 */

const storage = {
  /**
   * All that was written, for a browser that refuses to keep it.
   * @type {Map<string, string>}
   */
  unkept: new Map(),

  /** @type {(key: string) => Record<string, any>} */
  read(key) {
    try {
      return Object(JSON.parse(this.unkept.get(key) || localStorage.getItem(`sokosmith 1 ${key}`) || "{}"));
    } catch {
      return {};
    }
  },

  /** @type {(key: string, value: object) => void} */
  write(key, value) {
    try {
      localStorage.setItem(`sokosmith 1 ${key}`, JSON.stringify(value));
      this.unkept.delete(key);
    } catch {
      this.unkept.set(key, JSON.stringify(value));
    }
  },
};

/** The mark tells apart two testers who give the same name, or none. */
const tester = { name: "", language: "", mark: (0x10000 + Math.random() * 0x10000).toString(16).slice(1, 5) };
Object.assign(tester, storage.read("tester"));

/**
 * Replaces each direction of `from` by that of `to`, and drops what is neither a move nor a restart.
 * @type {(moves: unknown, from: string, to: string) => string}
 */
function turned(moves, from, to) {
  const [old, next] = [from, to].map((letters) => `${letters}${letters.toUpperCase()}!`);
  return String(moves).replace(/[^]/g, (letter) => next[old.indexOf(letter)] || "");
}

/** @type {(progress: Partial<Progress>, from: string, to: string) => Progress} */
function turnedProgress({ gestures, done, dropped, helped, solutions, time }, from, to) {
  return {
    gestures: Array.from(gestures || [], (moves) => turned(moves, from, to)),
    done: Number(done) || 0,
    dropped: Number(dropped) || 0,
    helped: Boolean(helped),
    solutions: Array.from(solutions || [], Object).map((run) => ({ moves: turned(run.moves, from, to), helped: !!run.helped })),
    time: Number(time) || 0,
  };
}

/** @type {(level: Level) => Progress} */
const progressOf = (level) => turnedProgress(storage.read(`level ${level.id}`), level.turn, "urdl");

/**
 * The last is the present one, and may be empty.
 * @type {(progress: Progress) => string[]}
 */
const attemptsOf = (progress) => progress.gestures.slice(0, progress.done).join("").split("!");

/**
 * Keeps the first solution and the four shortest others, any of which may be a cook.
 * @type {(progress: Progress, run: Run) => void}
 */
function addSolution(progress, run) {
  if (progress.solutions.some(({ moves }) => moves === run.moves)) return;
  const [first, ...others] = [...progress.solutions, run];
  others.sort((a, b) => Number(a.helped) - Number(b.helped) || a.moves.length - b.moves.length);
  progress.solutions = [first, ...others.slice(0, 4)];
}

/** @type {(level: Level, progress: Progress) => void} */
function keepProgress(level, progress) {
  // Another tab may have solved the level meanwhile.
  const kept = progressOf(level);
  for (const run of kept.solutions) addSolution(progress, run);
  progress.helped = progress.helped || kept.helped;
  storage.write(`level ${level.id}`, turnedProgress(progress, "urdl", level.turn));
}
