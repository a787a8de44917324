// An order as it is edited. Only the edited fields are sent, so only a colleague's change of the same field conflicts.
import { TEXT_FIELDS, textsOf } from "./fields.js";
import { lineDrafts, readLine } from "./lines.js";
import { asText, differs } from "./values.js";

/**
 * @typedef {ReturnType<typeof orderDraft>} OrderDraft
 * @typedef {RequestBody<"PATCH", "quotes/{id}">} Changes
 */

/** @type {(keyof Changes & keyof Schema["Entry"])[]} */
const TERMS = [
  "customerName",
  "promiseDate",
  "validUntil",
  "wonOn",
  "deliveredOn",
  ...TEXT_FIELDS.map(({ key }) => key),
];

/**
 * The fields of an order of one line. Sending `lines` writes them all.
 * @type {typeof TERMS}
 */
const OF_A_LINE = ["part", "quantity", "price", "materialDate", "attributes", "operations"];

/** @param {import("./lines.js").LineShop} shop @param {Schema["Entry"]} quote */
export const orderDraft = (shop, quote) => ({
  edits: 0,
  given: quote,

  customer: /** @type {Suggested<Schema["CustomerRecord"]>} */ ({ text: asText(quote.customerName), found: [] }),
  promiseDate: asText(quote.promiseDate),
  validUntil: asText(quote.validUntil),
  wonOn: asText(quote.wonOn),
  deliveredOn: asText(quote.deliveredOn),
  ...textsOf(quote),
  lines: lineDrafts(shop, quote),
});

/** @param {OrderDraft} draft @returns {Changes} */
const readTerms = (draft) => ({
  customerName: draft.customer.text,
  promiseDate: draft.promiseDate || undefined,
  validUntil: draft.validUntil || undefined,
  wonOn: draft.wonOn || undefined,
  deliveredOn: draft.deliveredOn || undefined,
  ...textsOf(draft),
});

/** @type {(now: Record<string, unknown>, before: Record<string, unknown>) => Changes} */
const changed = (now, before) =>
  Object.fromEntries(Object.entries(now).filter(([key, value]) => value !== undefined && differs(value, before[key])));

/** @param {import("./lines.js").LineShop} shop @param {OrderDraft} draft */
export function changesOf(shop, draft) {
  const first = orderDraft(shop, draft.given);
  const now = draft.lines.map((line) => readLine(shop, line));
  const before = first.lines.map((line) => readLine(shop, line));
  const ofLines =
    now.length > 1 || before.length > 1
      ? changed({ lines: now }, { lines: before })
      : changed({ ...now[0], price: now[0]?.price ?? undefined }, { ...before[0] });
  return {
    changes: { ...changed(readTerms(draft), readTerms(first)), ...ofLines },
    movesWork: Object.keys(ofLines).some((key) => key !== "price"),
  };
}

/** @type {(quote: Schema["Entry"], key: keyof Schema["Entry"]) => unknown} */
function factOf(quote, key) {
  if (key === "operations") return [quote.operations, quote.sizeHours];
  return key === "lines" ? quote.lines.map((line) => ({ ...line, operationsDone: 0, piecesDelivered: 0 })) : quote[key];
}

/**
 * Tells whether somebody else has changed a field that these changes would write.
 * @type {(changes: Changes, seen: Schema["Entry"], fresh: Schema["Entry"]) => boolean}
 */
export function conflicts(changes, seen, fresh) {
  /** @param {keyof Schema["Entry"]} key */
  const theirs = (key) => differs(factOf(fresh, key), factOf(seen, key));
  const writesLine = "lines" in changes || OF_A_LINE.some((key) => key in changes);
  return (
    (writesLine && theirs("lines")) ||
    ("lines" in changes && OF_A_LINE.some(theirs)) ||
    [...TERMS, ...OF_A_LINE].some((key) => key in changes && theirs(key))
  );
}
