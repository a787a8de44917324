// What the user has said about how to read a spreadsheet.

import { numberIn } from "./values.js";

/** @typedef {ReturnType<typeof columnChoices>} ColumnChoices */

/** @type {Choice[]} */
export const MEANINGS = [
  ["won", "Won"],
  ["delivered", "Delivered"],
  ["lost", "Lost"],
  ["open", "Not decided yet"],
  ["void", "Withdrawn, or never quoted"],
];

export const columnChoices = () => ({
  /** The heading for each role; "" says that the file has no such column. */
  headings: /** @type {Map<string, string>} */ (new Map()),
  /** The meaning of each word for an outcome. */
  meanings: /** @type {Map<string, string>} */ (new Map()),
  options: {
    dateFormat: "",
    decimal: "",
    rows: /** @type {"" | "orders" | "lines" | "events" | "repeats"} */ (""),
    hoursPerPiece: "",
    attributes: "",
    sheet: "",
    encoding: "",
  },
});

/**
 * Gives a column a role, and takes from it any other that the user had given it.
 * @type {(choices: ColumnChoices, role: string, heading: string) => void}
 */
export function assign({ headings }, role, heading) {
  for (const [other, held] of headings) if (held === heading) headings.set(other, "");
  headings.set(role, heading);
}

/** @type {(value: string) => [role: string, heading: string]} */
const mapEntry = (value) => [value.slice(0, value.indexOf("=")), value.slice(value.indexOf("=") + 1)];

/** Takes one of the answers that a question offers. Another sheet or character set has other headings.
 * @type {(choices: ColumnChoices, answer: {option: string, value: string}) => void}
 */
export function takeAnswer(choices, { option, value }) {
  if (option === "sheet" || option === "encoding") choices.headings.clear();
  if (option === "map") assign(choices, ...mapEntry(value));
  else if (MEANINGS.some(([meaning]) => meaning === option)) choices.meanings.set(value, option);
  else Object.assign(choices.options, { [option]: value });
}

/** @type {(choices: ColumnChoices) => Query<"GET", "uploads/{id}">} */
export function readingQuery({ headings, meanings, options }) {
  /** @param {string} wanted */
  const words = (wanted) => [...meanings].filter(([, meaning]) => meaning === wanted).map(([word]) => word);
  return {
    ...options,
    hoursPerPiece: numberIn(options.hoursPerPiece),
    attributes: [options.attributes],
    ...Object.fromEntries(MEANINGS.map(([meaning]) => [meaning, words(meaning)])),
    map: [...headings].map(([role, heading]) => `${role}=${heading}`),
  };
}
