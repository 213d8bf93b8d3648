// Joins the page's keys, touch and buttons to the rules and the board.
/* global BoardView, afterMove, isSolved */

/** @type {(id: string) => HTMLElement} */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {{heading: string, language: string, words: Record<string, string>, levels: Level[], skin: ?Skin}} */
const data = JSON.parse(element("data").textContent || "");
const levelChoice = /** @type {HTMLSelectElement} */ (element("levels"));
const movesField = /** @type {HTMLInputElement} */ (element("moves"));

/** One level in play. */
class Game {
  /** @param {Level} level */
  constructor(level) {
    this.level = level;
    this.view = new BoardView(element("board"), level, data.skin);
    const pieces = [...level.boxes, ...level.atoms].map((piece) => piece.cell);
    /** @type {Position[]} */
    this.positions = [{ player: level.player, pieces, bonds: level.bonds, pushed: false }];
    this.moves = "";
    this.isReplay = false;
    this.timer = 0;
  }

  get position() {
    return this.positions[this.moves.length];
  }

  get isSolved() {
    return isSolved(this.level, this.position);
  }

  /** @param {Direction} direction */
  move(direction) {
    const next = afterMove(this.level, this.position, direction);
    if (!next) return;
    this.positions.push(next);
    this.moves += next.pushed ? direction.toUpperCase() : direction;
  }

  /** @param {number} length */
  goBackTo(length) {
    this.pause();
    this.moves = this.moves.slice(0, Math.max(length, 0));
    this.positions.length = this.moves.length + 1;
    this.isReplay = this.isReplay && length > 0;
  }

  pause() {
    window.clearInterval(this.timer);
  }

  /** @param {() => void} onMove */
  replay(onMove) {
    const solution = (this.level.solution || "").toLowerCase();
    this.goBackTo(0);
    this.isReplay = true;
    this.timer = window.setInterval(() => {
      if (this.moves.length >= solution.length) return this.pause();
      this.move(/** @type {Direction} */ (solution[this.moves.length]));
      onMove();
    }, 140);
  }
}

let game = new Game(data.levels[0]);
/** Each level keeps its moves for as long as the page is open. */
const keptMoves = data.levels.map(() => "");
let shownLevel = 0;

/** @type {(id: string, isEnabled: boolean) => void} */
function enable(id, isEnabled) {
  element(id).toggleAttribute("disabled", !isEnabled);
}

function show() {
  const { words } = data;
  const isLast = shownLevel === data.levels.length - 1;
  const counts = [words.moveCount.replace("%1", String(game.moves.length))];
  if (game.level.game === "sokoban")
    counts.push(words.pushCount.replace("%1", String(game.moves.replace(/[a-z]/g, "").length)));
  if (game.isReplay && game.level.solutionLabel) counts.push(game.level.solutionLabel);
  const help = game.level.game === "sokoban" ? words.boxHelp : words.atomHelp;
  const lines = game.isSolved ? [words.solved, ...counts] : game.moves ? counts : [help];
  element("status").textContent = lines.join(" \u00b7 ");
  element("status").classList.toggle("solved", game.isSolved);
  if (game.isSolved && !game.isReplay)
    levelChoice.options[shownLevel].text = `\u2713 ${game.level.title}`;
  element("onward").hidden = !game.isSolved || isLast;
  element("solution").hidden = game.level.solution === null;
  enable("previous", shownLevel > 0);
  enable("next", !isLast);
  for (const id of ["undo", "restart", "copy"]) enable(id, game.moves !== "");
  movesField.value = game.moves;
  game.view.show(game.position);
}

/** @param {number} number */
function openLevel(number) {
  if (!data.levels[number]) return;
  game.pause();
  keptMoves[shownLevel] = game.isReplay ? "" : game.moves.toLowerCase();
  levelChoice.selectedIndex = shownLevel = number;
  game = new Game(data.levels[number]);
  for (const move of keptMoves[number]) game.move(/** @type {Direction} */ (move));
  element("notes").textContent = game.level.notes;
  show();
}

/** @param {Direction} direction */
function play(direction) {
  game.pause();
  if (!game.isSolved) game.move(direction);
  show();
}

/** @param {number} length */
function goBackTo(length) {
  game.goBackTo(length);
  show();
}

function copyMoves() {
  movesField.select();
  // A page opened from a file may be denied the newer clipboard, and then the moves stay selected.
  element("status").textContent = document.execCommand("copy") ? data.words.copied : data.words.selected;
}

/** @type {Record<string, () => void>} */
const commands = {
  undo: () => goBackTo(game.moves.length - 1),
  restart: () => goBackTo(0),
  solution: () => game.replay(show),
  copy: copyMoves,
  previous: () => openLevel(shownLevel - 1),
  next: () => openLevel(shownLevel + 1),
  onward: () => openLevel(shownLevel + 1),
};

/** @param {KeyboardEvent} event */
function onKey(event) {
  /** @type {Record<string, Direction>} */
  const moves = { arrowup: "u", arrowright: "r", arrowdown: "d", arrowleft: "l", w: "u", d: "r", s: "d", a: "l" };
  /** @type {Record<string, string>} */
  const names = { z: "undo", u: "undo", backspace: "undo", r: "restart", pageup: "previous", pagedown: "next", n: "next" };
  const key = event.key.toLowerCase();
  if (event.target === levelChoice || event.altKey || ((event.ctrlKey || event.metaKey) && key !== "z")) return;
  if (key in moves) play(moves[key]);
  else if (key in names) commands[names[key]]();
  else return;
  event.preventDefault();
}

/** A swipe moves its way, once for each stretch. A tap moves towards the place. */
function followTouch() {
  const surface = /** @type {HTMLElement} */ (element("board").parentElement);
  /** @type {(x: number, y: number) => Direction} */
  const wayOf = (x, y) => (Math.abs(x) > Math.abs(y) ? (x > 0 ? "r" : "l") : y > 0 ? "d" : "u");
  /** @type {?{x: number, y: number, hasMoved: boolean}} */
  let touch = null;
  surface.addEventListener("pointerdown", (event) => {
    touch = { x: event.clientX, y: event.clientY, hasMoved: false };
  });
  window.addEventListener("pointermove", (event) => {
    if (!touch) return;
    const [x, y] = [event.clientX - touch.x, event.clientY - touch.y];
    if (Math.hypot(x, y) < (touch.hasMoved ? 110 : 24)) return;
    touch = { x: event.clientX, y: event.clientY, hasMoved: true };
    play(wayOf(x, y));
  });
  window.addEventListener("pointerup", (event) => {
    const player = document.querySelector(".player, .steered");
    if (touch && !touch.hasMoved && player) {
      const { left, top, width } = player.getBoundingClientRect();
      const [x, y] = [event.clientX - left - width / 2, event.clientY - top - width / 2];
      if (Math.hypot(x, y) > width / 2) play(wayOf(x, y));
    }
    touch = null;
  });
  window.addEventListener("pointercancel", () => (touch = null));
}

document.documentElement.lang = data.language;
element("heading").textContent = data.heading;
element("choice").hidden = data.levels.length === 1;
for (const level of data.levels) levelChoice.add(new Option(level.title));
for (const part of document.querySelectorAll("[data-word]"))
  part.textContent = data.words[part.getAttribute("data-word") || ""];
for (const part of document.querySelectorAll("[data-label]"))
  part.setAttribute("aria-label", data.words[part.getAttribute("data-label") || ""]);
for (const button of document.querySelectorAll("[data-move]"))
  button.addEventListener("click", () => play(/** @type {Direction} */ (button.getAttribute("data-move"))));
for (const [id, command] of Object.entries(commands)) element(id).addEventListener("click", command);
movesField.placeholder = data.words.moves;
levelChoice.addEventListener("change", () => {
  openLevel(levelChoice.selectedIndex);
  levelChoice.blur();
});
window.addEventListener("keydown", onKey);
followTouch();
openLevel(0);
