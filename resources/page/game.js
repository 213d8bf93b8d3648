// One level in play, and the replay of its solution.
/* global addSolution, attemptsOf, clamp, isSolved, keepProgress, playedOn, progressOf, startOf */
/* exported Game, Replay */

const attemptsKept = 20;

class Game {
  /** @param {Level} level */
  constructor(level) {
    this.level = level;
    this.progress = progressOf(level);
    this.positions = [startOf(level)];
    this.moves = "";
    this.goTo(this.progress.done);
  }

  get position() {
    return this.positions[this.moves.length];
  }

  get isSolved() {
    return isSolved(this.level, this.position);
  }

  /**
   * Undoes or redoes gestures until so many are done.
   * @param {number} done
   */
  goTo(done) {
    const { level, progress } = this;
    progress.done = clamp(done, 0, progress.gestures.length);
    const wanted = attemptsOf(progress).pop() || "";
    let shared = 0;
    while (shared < wanted.length && wanted[shared] === this.moves[shared]) ++shared;
    const { positions, lurd } = playedOn(level, this.positions[shared], wanted.slice(shared));
    this.positions = this.positions.slice(0, shared + 1).concat(positions);
    this.moves = wanted.slice(0, shared) + lurd;
    // Kept moves may not fit, as when a Sokobond level with a contested bond has been turned.
    if (this.moves !== wanted) {
      this.add(`!${this.moves}`);
      return;
    }
    if (this.isSolved) addSolution(progress, { moves: this.moves, helped: progress.helped });
    this.keep();
  }

  /**
   * Returns the positions on the way.
   * @type {(moves: string) => Position[]}
   */
  move(moves) {
    const { positions, lurd } = playedOn(this.level, this.position, moves);
    if (lurd) this.add(lurd);
    return positions;
  }

  /**
   * Begins another attempt with these moves. One undo leads back to the attempt before.
   * @param {string} moves
   */
  restart(moves = "") {
    if (moves !== this.moves) this.add(`!${moves}`);
  }

  markHelped() {
    this.progress.helped = true;
    this.keep();
  }

  /** @type {(gesture: string) => void} */
  add(gesture) {
    const { progress } = this;
    progress.gestures.splice(progress.done, Infinity, gesture);
    const restarts = progress.gestures.flatMap((each, at) => (each.startsWith("!") ? [at] : []));
    if (restarts.length > attemptsKept) {
      progress.gestures.splice(0, restarts[1]);
      progress.dropped += restarts[0] > 0 ? 2 : 1;
    }
    this.goTo(progress.gestures.length);
  }

  keep() {
    this.progress.time = Date.now();
    keepProgress(this.level, this.progress);
  }
}

class Replay {
  /**
   * @param {Level} level
   * @param {() => void} onStep
   */
  constructor(level, onStep) {
    const { positions, lurd } = playedOn(level, startOf(level), level.solution || "");
    this.positions = [startOf(level), ...positions];
    this.solution = lurd;
    this.at = 0;
    this.speed = 1;
    this.timer = 0;
    this.onStep = onStep;
  }

  get position() {
    return this.positions[this.at];
  }

  get moves() {
    return this.solution.slice(0, this.at);
  }

  /** @param {boolean} runs */
  run(runs) {
    window.clearInterval(this.timer);
    this.timer = 0;
    if (!runs) return;
    if (this.at === this.solution.length) this.at = 0;
    this.timer = window.setInterval(() => {
      if (++this.at >= this.solution.length) this.step(0);
      this.onStep();
    }, 300 / this.speed);
  }

  /** @param {number} moves */
  step(moves) {
    this.run(false);
    this.at = clamp(this.at + moves, 0, this.solution.length);
  }

  changeSpeed() {
    this.speed = this.speed < 8 ? 2 * this.speed : 0.5;
    this.run(this.timer !== 0);
  }
}
