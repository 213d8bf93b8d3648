// What the workbench has put into this page.
/* exported data, element, clamp */

/** @type {(id: string) => HTMLElement} */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @type {(value: number, least: number, most: number) => number} */
const clamp = (value, least, most) => Math.max(least, Math.min(value, most));

/** @typedef {{name: string, words: Record<string, string>}} Language */
/** @typedef {{ink: string, tiles: Record<string, number>}} Look Each tile is an index of `pictures`. */
/**
 * @type {{heading: string, comment: string, levels: Level[], language: string, languages: Record<string, Language>,
 *     pictures: string[], light: Look, dark: Look}}
 */
const data = JSON.parse(element("data").textContent || "");
