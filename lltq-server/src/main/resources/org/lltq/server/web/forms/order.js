import { orderDraft } from "../logic/order.js";
import { awaitsAnswer } from "../logic/statuses.js";
import { button, dateInput, form, submit } from "../ui/controls.js";
import { actions, field, fields, heading, text } from "../ui/layout.js";
import { linesEditor } from "./lines.js";
import { findCustomers, findParts, lookUp, suggesting } from "./suggest.js";
import { textInputs } from "./texts.js";

/** @import { OrderDraft } from "../logic/order.js" */

/**
 * Starts a draft of the order as it is now, with the folds that were open in the draft `before`.
 * @type {(shop: Shop, quote: Schema["Entry"], before?: OrderDraft) => OrderDraft}
 */
export function startOrderDraft(shop, quote, before) {
  const draft = orderDraft(shop, quote);
  for (const [at, line] of draft.lines.entries()) {
    const folds = before?.lines[at]?.folds;
    line.folds = { work: line.folds.work || Boolean(folds?.work), item: Boolean(folds?.item) };
    if (line.part.text) lookUp(line.part, findParts);
  }
  return draft;
}

/** @type {(shop: Shop, draft: OrderDraft, send: () => unknown, drop: () => unknown) => Content} */
export function orderForm(shop, draft, send, drop) {
  const { status, arrivalDate } = draft.given;
  return form(
    { id: "edit", className: "card", draft, send },
    heading("Change"),
    awaitsAnswer(draft.given) &&
      draft.given.options.length > 1 &&
      text("A new part or price carries through to all the options.", "faint"),
    fields(
      field("Customer", suggesting(draft.customer, { id: "customer-name", find: findCustomers })),
      status !== "declined" &&
        field(arrivalDate ? "Day to ship" : "Promised date", dateInput(draft, "promiseDate", { id: "promise-date" })),
    ),
    linesEditor(shop, draft.lines, false),
    fields(
      awaitsAnswer(draft.given) && field("Quote stands until", dateInput(draft, "validUntil", { id: "valid-until" })),
      ["won", "delivered"].includes(status) && [
        field("Day won", dateInput(draft, "wonOn", { id: "won-on" })),
        field("Day delivered", dateInput(draft, "deliveredOn", { id: "delivered-on" })),
      ],
      textInputs(draft),
    ),
    actions(
      submit("Save changes", "save"),
      draft.edits > 0 && button("Drop what I typed", drop, { id: "drop", className: "quiet" }),
    ),
  );
}
