// What the player can do, and what the page then shows.
/* global BoardView, BoxRoutes, Camera, Game, Replay, data, element, hintFor, indexOfCell, isSame, markAt */
/* global placeInWords, progressOf, say, showAbout, showLevelList, storage, surroundingsInWords, walkTo */
/* exported Session */

const lessMotion = window.matchMedia("(prefers-reduced-motion: reduce)");

/**
 * Changing nothing spares the browser a new layout.
 * @type {(id: string, text: string) => void}
 */
function setText(id, text) {
  if (element(id).textContent !== text) element(id).textContent = text;
}

/**
 * A button that is `disabled` would drop the keyboard's focus.
 * @type {(id: string, isEnabled: boolean) => void}
 */
function enable(id, isEnabled) {
  element(id).setAttribute("aria-disabled", String(!isEnabled));
}

/** One level on the page. */
class Session {
  /** @param {number} number */
  constructor(number) {
    this.number = number;
    this.level = data.levels[number];
    this.game = new Game(this.level);
    this.view = new BoardView(this.level);
    /** @type {?Replay} */
    this.replay = null;
    /** @type {ReturnType<typeof hintFor>} */
    this.hint = null;
    this.hasHinted = false;
    /**
     * The box that has been picked up.
     * @type {?BoxRoutes}
     */
    this.held = null;
    this.walkTimer = 0;
    this.listed = { solutions: -1, solved: 0 };
    showAbout(this.level);
    this.camera = new Camera(this.level);
    this.show();
  }

  get position() {
    return (this.replay || this.game).position;
  }

  /** Ends what only lasts until the next thing that the player does. */
  settle() {
    window.clearInterval(this.walkTimer);
    this.hint = this.held = null;
  }

  endReplay() {
    if (this.replay) this.replay.run(false);
    this.replay = null;
  }

  /** @param {?string} moves Null where the player has asked for what cannot be done. */
  move(moves) {
    this.settle();
    if (moves && this.replay && this.replay.at < this.replay.solution.length) {
      this.game.restart(this.replay.moves);
      this.endReplay();
    }
    const way = moves && !this.replay ? this.game.move(moves) : [];
    if (way.length > 0) this.hasHinted = false;
    const isRefused = way.length === 0 && moves !== "" && !this.game.isSolved && !this.replay;
    this.show(isRefused ? say("noWay") : "", lessMotion.matches ? [] : way);
  }

  /** @param {number} gestures Below 0 to undo. */
  redo(gestures) {
    this.settle();
    if (this.replay) this.replay.step(gestures);
    else this.game.goTo(this.game.progress.done + gestures);
    this.hasHinted = false;
    this.show();
  }

  restart() {
    this.settle();
    this.endReplay();
    this.game.restart();
    this.hasHinted = false;
    this.show();
  }

  /** First a hint, and then the solution. */
  help() {
    if (this.level.solution === null || this.replay) return;
    this.settle();
    this.hint = this.hasHinted || this.game.isSolved ? null : hintFor(this.level, this.game.positions);
    this.game.markHelped();
    this.hasHinted = true;
    if (!this.hint) (this.replay = new Replay(this.level, () => this.show())).run(true);
    this.show();
  }

  back() {
    this.settle();
    this.endReplay();
    this.show();
  }

  /** @param {(replay: Replay) => void} act */
  steerReplay(act) {
    if (this.replay) act(this.replay);
    this.show();
  }

  /** @param {Cell} cell */
  hasBoxAt(cell) {
    return this.level.game === "sokoban" && !this.game.isSolved && indexOfCell(this.position.pieces, cell) >= 0;
  }

  /** @param {Cell} cell */
  tap(cell) {
    if (this.replay && this.replay.timer) this.steerReplay((replay) => replay.run(false));
    else if (this.held && isSame(this.held.cell, cell)) this.move("");
    else if (this.hasBoxAt(cell)) this.carry(cell, cell);
    else this.move(this.held ? this.held.movesTo(cell) : walkTo(this.level, this.position, cell));
  }

  /** @type {(box: Cell, over: Cell) => void} */
  carry(box, over) {
    const held = this.held && isSame(this.held.cell, box) ? this.held : null;
    if (this.replay) this.replay.run(false);
    this.settle();
    this.held = held || new BoxRoutes(this.level, this.position, box);
    if (!held) this.show();
    this.view.mark([{ cell: box }, { cell: over }], this.held.targets);
  }

  /** @param {Cell} cell */
  drop(cell) {
    this.move(this.held && this.held.movesTo(cell));
  }

  /** The first line of the status. */
  news() {
    const { game, hint, level, replay } = this;
    if (replay) return say("replayAt", replay.at, replay.solution.length) + (level.isContested ? ` ${say("contested")}` : "");
    if (hint) {
      const deed = say(level.game === "sokoban" ? "boxHint" : "atomHint");
      return hint.move < game.moves.length ? `${say("offTheWay", hint.move)} ${deed}` : deed;
    }
    if (this.held) return say("held");
    if (game.isSolved && this.listed.solved === data.levels.length && data.levels.length > 1) return say("finished");
    if (game.isSolved) return say(game.progress.solutions.every((run) => run.helped) ? "solvedHelped" : "solved");
    return game.position.pieces.some((cell) => markAt(level, cell) === "x") ? say("dead") : "";
  }

  /** The level that "Next level" leads to: one that is not solved yet, or -1. */
  onward() {
    const unsolved = data.levels.flatMap((level, number) => (progressOf(level).solutions.length > 0 ? [] : [number]));
    return unsolved.find((number) => number > this.number) || (unsolved.length > 0 ? unsolved[0] : -1);
  }

  /** @type {(remark?: string, way?: Position[]) => void} */
  show(remark = "", way = []) {
    const { game, hint, level, replay } = this;
    if (this.listed.solutions !== game.progress.solutions.length)
      this.listed = { solutions: game.progress.solutions.length, solved: showLevelList(this.number) };
    const { moves } = replay || game;
    const pushes = level.game === "sokoban" ? ` \u00b7 ${say("pushCount", moves.replace(/[a-z]/g, "").length)}` : "";
    const news = remark || this.news();
    const isSolved = game.isSolved && !replay;
    setText("news", news || (storage.unkept.size > 0 ? say("notKept") : ""));
    setText("counts", say("moveCount", moves.length) + pushes);
    element("status").classList.toggle("solved", isSolved);
    const place = hint ? `${placeInWords(hint.cell)}. ${say(hint.direction)}` : surroundingsInWords(level, this.position);
    if (!replay || !replay.timer) setText("speech", `${news} ${place}`);
    this.showButtons(isSolved);
    this.view.mark(hint ? [hint] : [], []);
    if (!this.held) this.camera.reveal(hint ? hint.cell : this.position.player);
    this.showWay(way);
  }

  /** @param {boolean} isSolved */
  showButtons(isSolved) {
    const { game, replay } = this;
    const [shown, hidden] = (replay ? ["replay", "actions"] : ["actions", "replay"]).map(element);
    const hadFocus = hidden.contains(document.activeElement);
    [shown.hidden, hidden.hidden] = [false, true];
    if (hadFocus) element(replay ? "pause" : "solution").focus();
    element("onward").hidden = !isSolved;
    setText("onward", say(this.listed.solved === data.levels.length ? "results" : "next"));
    element("solution").hidden = this.level.solution === null;
    setText("solution", say(this.hasHinted || game.isSolved ? "solution" : "hint"));
    enable("previous", this.number > 0);
    enable("next", this.number + 1 < data.levels.length);
    enable("undo", game.progress.done > 0);
    enable("redo", game.progress.done < game.progress.gestures.length);
    enable("restart", game.moves !== "");
    if (!replay) return;
    setText("pause", say(replay.timer ? "pause" : "play"));
    setText("speed", `${replay.speed}\u00d7`);
  }

  /**
   * The game is already at the end of the way, so a key or a tap need not wait for the picture.
   * @param {Position[]} way
   */
  showWay(way) {
    window.clearInterval(this.walkTimer);
    this.view.show(way.length > 1 ? way[0] : this.position);
    if (way.length < 2) return;
    const stride = Math.ceil(way.length / 25);
    let at = 0;
    this.walkTimer = window.setInterval(() => {
      at = Math.min(at + stride, way.length - 1);
      this.view.show(way[at]);
      if (at === way.length - 1) window.clearInterval(this.walkTimer);
    }, 45);
  }
}
