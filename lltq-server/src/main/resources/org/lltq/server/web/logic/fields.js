// The plain texts of a quote. A line here is all that the page needs to ask for one, change it and show it.
import { asText } from "./values.js";

/** A `long` text may have several lines. */
export const TEXT_FIELDS = /** @type {const} */ ([{ key: "note", label: "Note", long: true }]);

/** @typedef {Record<(typeof TEXT_FIELDS)[number]["key"], string>} Texts */

/**
 * Returns the texts of a quote or a draft, as inputs hold them and the routes take them.
 * @param {Partial<Record<keyof Texts, string | null>>} given
 */
export const textsOf = (given) =>
  /** @type {Texts} */ (Object.fromEntries(TEXT_FIELDS.map(({ key }) => [key, asText(given[key])])));
