// A quote's options as they are typed, and what is sent for them.
import { asText, numberIn } from "./values.js";

/** @typedef {ReturnType<typeof optionsDraft>} OptionsDraft */

/** @param {Partial<Schema["Option"]>} option */
export const optionRow = ({ quantity, price, promiseDate } = {}) => ({
  quantity: asText(quantity),
  price: asText(price),
  promiseDate: asText(promiseDate),
});

/** @param {Pick<Schema["Entry"], "options" | "version">} quote */
export const optionsDraft = (quote, open = false) => ({
  edits: 0,
  open,
  seenVersion: quote.version,
  rows: quote.options.map((option) => optionRow(option)),
});

/** @param {OptionsDraft} draft */
export const readOptions = ({ rows }) =>
  rows.map((row) => ({
    quantity: numberIn(row.quantity),
    price: numberIn(row.price),
    promiseDate: row.promiseDate || null,
  }));

/**
 * Returns the dates to offer besides that are before the recommended one, and forbidden or likely to be missed.
 * @type {(best: Pick<Schema["Answer"], "menu" | "promiseDate">, dates: string[]) => Schema["Answer"]["menu"]}
 */
export const riskyAmong = ({ menu, promiseDate: recommended }, dates) =>
  menu.filter(
    ({ promiseDate, allowed, risk }) =>
      promiseDate &&
      dates.includes(promiseDate) &&
      (!recommended || promiseDate < recommended) &&
      (!allowed || risk === "atRisk"),
  );
