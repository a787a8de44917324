import { plusDays } from "./dates.js";
import { textsOf } from "./fields.js";
import { lineDrafts, quantitiesIn, readLine } from "./lines.js";

/** @typedef {ReturnType<typeof inquiryDraft>} InquiryDraft */

/** @param {Shop} shop */
export const usualLastDay = (shop) => plusDays(shop.on, shop.validDays);

/** Names one quote, so that sending it again after a lost reply does not record it twice. */
export const newRequestId = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

/** @param {Shop} shop */
export const inquiryDraft = (shop) => ({
  edits: 0,
  requestId: newRequestId(),
  customer: /** @type {Suggested<Schema["CustomerRecord"]>} */ ({ text: "", found: [] }),
  kind: "",
  lines: lineDrafts(shop),
  wished: "",
  reference: "",
  ...textsOf({}),
  validUntil: usualLastDay(shop),
  validUntilTyped: false,
});

/** @type {(shop: Shop, draft: InquiryDraft) => RequestBody<"POST", "quotes">} */
export function readInquiry(shop, draft) {
  const lines = draft.lines.map((line) => readLine(shop, line));
  const quantities = draft.lines.flatMap((line) => quantitiesIn(line.quantity));
  const customerName = draft.customer.text.trim();
  return {
    ...(lines.length > 1 ? { lines } : { ...lines[0], ...(quantities.length > 1 && { quantities }) }),
    customerName,
    customer: draft.kind || (customerName ? null : shop.defaultCustomer),
    wishedDate: draft.wished || null,
  };
}
