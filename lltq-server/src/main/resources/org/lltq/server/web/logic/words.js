import { day } from "./dates.js";

/** @type {(value: number | null, digits?: number) => string} */
export const number = (value, digits = 1) => value?.toLocaleString("en", { maximumFractionDigits: digits }) ?? "–";

/** @param {number | null} value */
export const money = (value) => (value === null || Math.abs(value) >= 100 ? number(value, 0) : value.toFixed(2));

/** @param {number | null} price as a customer is told it, to the cent */
export const amount = (price) => price?.toLocaleString("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** @param {number | null} value */
export const hours = (value) => (value === null ? "–" : `${number(value, 2)} h`);

/** @type {(value: number | null, one: string, many?: string) => string} */
export const count = (value, one, many = `${one}s`) => `${number(value)} ${value === 1 ? one : many}`;

/** @param {number | null} quantity */
export const pieces = (quantity) => `${number(quantity, 6)} ${quantity === 1 ? "piece" : "pieces"}`;

/**
 * A chance that is short of certain is never rounded up to 100%.
 * @param {number | null} value
 */
export const percent = (value) =>
  value === null ? "–" : `${Math.min(Math.round(100 * value), value < 1 - 1e-9 ? 99 : 100)}%`;

/** @param {string} words */
export const capitalised = (words) => words.charAt(0).toUpperCase() + words.slice(1);

/** @param {string} words */
export const sentence = (words) => capitalised(words) + ([".", "?", "!"].includes(words.slice(-1)) ? "" : ".");

/** @type {(...remarks: (string | Absent)[]) => string} */
export const joined = (...remarks) => remarks.filter(Boolean).join(" · ");

/**
 * Says which day is promised, wherever the customer has two.
 * @param {Pick<Schema["Answer"], "promiseDate" | "arrivalDate" | "promised">} offer
 */
export function promiseOf({ promiseDate, arrivalDate, promised }) {
  if (!arrivalDate) return day(promiseDate);
  return promised === "arrival" ? `arrival on ${day(arrivalDate)}` : `shipping on ${day(promiseDate)}`;
}

/** @param {{id: number, reference: string | null}} quote */
export const nameOf = (quote) => quote.reference ?? `Quote ${quote.id}`;

/** @param {Pick<Schema["Order"], "customer" | "customerName">} quote */
export const customerOf = (quote) =>
  quote.customerName ?? (["all", "other"].includes(quote.customer) ? "" : quote.customer);

/** @param {string} kind a class of customers */
export const kindName = (kind) => (kind === "other" ? "Any other" : kind);

/** @param {Pick<Schema["Effects"], "saved" | "broken" | "moved">} effects */
export function verdictOf({ saved, broken, moved }) {
  const others = moved - saved - broken;
  const verdict =
    saved || broken
      ? `This saves ${count(saved, "promise")} and breaks ${broken ? number(broken) : "none"}.`
      : "This neither saves nor breaks a promise.";
  return others ? `${verdict} ${count(others, "order only moves", "orders only move")}.` : verdict;
}

/** Where each band of chances in the on-time record ends. */
const BAND_ENDS = [0.5, 0.7, 0.8, 0.9, 0.95, 1];

/** @param {number} from the least chance of a band */
export const bandName = (from) =>
  from ? `${Math.round(100 * from)} to ${percent(BAND_ENDS.find((end) => end > from) ?? 1)}` : "Under 50%";
