// Appended to an exported page. It plays each level's walk with the keys, and writes down what the page shows.
/* global element */

/** @type {string[]} */
const walks = JSON.parse(element("walks").textContent || "");
/** @type {Record<string, string>} */
const walkKeys = { u: "ArrowUp", r: "ArrowRight", d: "ArrowDown", l: "ArrowLeft", z: "z", "!": "r", ">": "PageDown" };
/** @type {(name: string) => string} */
const shownAs = (name) => [...document.querySelectorAll(`[${name}]`)].map((part) => part.getAttribute(name)).sort().join(" ");
/** @type {(mark: string) => boolean} */
const press = (mark) => window.dispatchEvent(new KeyboardEvent("keydown", { key: walkKeys[mark] }));

const endings = walks.map((walk) => {
  [...walk].forEach(press);
  const moves = /** @type {HTMLInputElement} */ (element("moves")).value;
  const ending = [moves, shownAs("data-cell"), shownAs("data-between"), element("status").classList.contains("solved")];
  press(">");
  return ending.join("|");
});
const asText = document.querySelectorAll("img, b").length === 0 && element("notes").textContent;
document.body.textContent = `BEGIN\n${endings.join("\n")}\n${asText}\nEND`;
