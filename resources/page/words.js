// The page's language: the one that the player chose, else the browser's, else the designer's.
/* global data */
/* exported say, useLanguage */

let language = data.language;

/** @type {(key: string, ...values: (string | number)[]) => string} */
function say(key, ...values) {
  return data.languages[language].words[key].replace(/%(\d)/g, (_, number) => String(values[number - 1]));
}

/** @type {(chosen: string) => string} */
function useLanguage(chosen) {
  const wishes = [chosen, ...navigator.languages].map((wish) => wish.split("-")[0]);
  const offered = wishes.map((wish) => Object.keys(data.languages).find((code) => code.split("-")[0] === wish));
  document.documentElement.lang = language = offered.find(Boolean) || data.language;
  for (const part of document.querySelectorAll("[data-word]")) part.textContent = say(part.getAttribute("data-word") || "");
  for (const part of document.querySelectorAll("[data-label]"))
    for (const name of ["aria-label", "title"]) part.setAttribute(name, say(part.getAttribute("data-label") || ""));
  return language;
}
