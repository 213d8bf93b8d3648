// Joins the keys and the buttons to the session, and starts the page.
/* global Session, boardInWords, data, element, followPointers, levelChoice, loadResults, progressOf */
/* global repeatWhileHeld, resultsText, say, storage, tester, useLanguage */

const dialog = /** @type {HTMLDialogElement} */ (element("dialog"));
const textField = /** @type {HTMLTextAreaElement} */ (element("text"));
const nameField = /** @type {HTMLInputElement} */ (element("name"));
const languageChoice = /** @type {HTMLSelectElement} */ (element("language"));

/** @type {Session} */
let session;

/** @param {number} number */
function openLevel(number) {
  if (!data.levels[number]) return;
  if (session) session.back();
  session = new Session(number);
  element("speech").prepend(`${session.level.title}. `);
}

function openResults() {
  session.steerReplay((replay) => replay.run(false));
  textField.value = resultsText();
  element("told").textContent = "";
  dialog.showModal();
}

/** @param {string} text */
function copy(text) {
  textField.value = text;
  textField.select();
  // A page that came by plain HTTP is denied the newer clipboard.
  element("told").textContent = say(document.execCommand("copy") ? "copied" : "selected");
}

/** @type {Record<string, () => void>} */
const repeating = {
  u: () => session.move("u"),
  r: () => session.move("r"),
  d: () => session.move("d"),
  l: () => session.move("l"),
  undo: () => session.redo(-1),
  redo: () => session.redo(1),
  stepBack: () => session.redo(-1),
  stepOn: () => session.redo(1),
};

/** @type {Record<string, () => void>} */
const buttons = {
  restart: () => session.restart(),
  solution: () => session.help(),
  back: () => session.back(),
  pause: () => session.steerReplay((replay) => replay.run(!replay.timer)),
  speed: () => session.steerReplay((replay) => replay.changeSpeed()),
  previous: () => openLevel(session.number - 1),
  next: () => openLevel(session.number + 1),
  onward() {
    const number = session.onward();
    element("stage").focus();
    if (number < 0) openResults();
    else openLevel(number);
  },
  results: openResults,
  copyResults: () => copy(resultsText()),
  copyMoves: () => copy(session.game.moves),
  load() {
    const count = loadResults(textField.value);
    element("told").textContent = count > 0 ? say("loaded", count) : say("noResults");
    openLevel(session.number);
  },
  close: () => dialog.close(),
  describe() {
    element("description").textContent = "";
    for (const line of boardInWords(session.level, session.position))
      element("description").appendChild(document.createElement("li")).textContent = line;
    element("description").focus();
  },
};

/** @type {Record<string, () => void>} */
const keys = {
  arrowup: repeating.u, arrowright: repeating.r, arrowdown: repeating.d, arrowleft: repeating.l,
  w: repeating.u, d: repeating.r, s: repeating.d, a: repeating.l,
  z: repeating.undo, u: repeating.undo, backspace: repeating.undo, y: repeating.redo,
  r: buttons.restart, h: buttons.solution, p: buttons.pause, escape: buttons.back,
  pageup: buttons.previous, pagedown: buttons.next, n: buttons.next,
  "+": () => session.camera.enlarge(1.4), "=": () => session.camera.enlarge(1.4), "-": () => session.camera.enlarge(1 / 1.4),
};

/** @param {KeyboardEvent} event */
function onKey(event) {
  // On a keyboard of another script, a key stands for the Latin letter in its place.
  const key = (/^[ -~]+$/.test(event.key) ? event.key : event.code.replace("Key", "")).toLowerCase();
  const isCommand = event.altKey || ((event.ctrlKey || event.metaKey) && !"zy".includes(key));
  const isElsewhere = dialog.open || event.target === levelChoice || event.target === element("about");
  if (isCommand || isElsewhere || !keys[key]) return;
  event.preventDefault();
  // Holding a key must not go on from the hint to the solution.
  if (key !== "h" || !event.repeat) keys[key === "z" && event.shiftKey ? "y" : key]();
}

function joinFields() {
  // Arrows step through a closed list, so the keys go back to the board only after a choice by pointer.
  let isByPointer = false;
  levelChoice.addEventListener("pointerdown", () => (isByPointer = true));
  levelChoice.addEventListener("keydown", () => (isByPointer = false));
  levelChoice.addEventListener("change", () => {
    openLevel(levelChoice.selectedIndex);
    if (isByPointer) element("stage").focus();
  });
  nameField.value = tester.name;
  nameField.addEventListener("input", () => {
    storage.write("tester", Object.assign(tester, { name: nameField.value }));
    textField.value = resultsText();
  });
  for (const [code, { name }] of Object.entries(data.languages)) languageChoice.add(new Option(name, code));
  languageChoice.value = useLanguage(String(tester.language));
  languageChoice.addEventListener("change", () => {
    storage.write("tester", Object.assign(tester, { language: useLanguage(languageChoice.value) }));
    openLevel(session.number);
  });
}

element("noScript").remove();
element("game").hidden = false;
element("heading").textContent = data.heading;
storage.write("tester", tester);
joinFields();
for (const [id, act] of Object.entries(repeating)) repeatWhileHeld(element(id), act);
for (const [id, act] of Object.entries(buttons)) element(id).addEventListener("click", act);
window.addEventListener("keydown", onKey);
followPointers(() => session);
new ResizeObserver(() => session.camera.resize()).observe(element("stage"));
const times = data.levels.map((level) => progressOf(level).time);
openLevel(times.indexOf(times.reduce((a, b) => Math.max(a, b))));
