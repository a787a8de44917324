// Words for what is ordered.
import { day } from "./dates.js";
import { isPositive } from "./values.js";
import { count, joined, number } from "./words.js";

/** @typedef {Pick<Schema["Entry"], "part" | "quantity">} Ordered */

/** @param {Ordered} line */
export const lineOf = ({ part, quantity }) =>
  quantity === null ? (part ?? "") : `${number(quantity, 6)}${part ? ` × ${part}` : " off"}`;

/** @param {Ordered & {lines?: Ordered[]}} quote */
export const partOf = (quote) => (quote.lines?.length ? quote.lines : [quote]).map(lineOf).filter(Boolean).join(", ");

/** @param {Schema["Entry"]} quote */
export const attributesOf = (quote) =>
  joined(...Object.entries(quote.attributes).map(([name, value]) => `${name}: ${value}`));

/** @param {Pick<Schema["Entry"], "materialDate" | "materialDays">} line */
export const materialOf = ({ materialDate, materialDays }) =>
  materialDate
    ? day(materialDate)
    : isPositive(materialDays) && `${count(materialDays, "working day")} after the order`;
