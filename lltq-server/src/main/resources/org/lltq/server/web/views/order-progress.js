// The card of an order in work, on which operations are ticked off and pieces delivered.
import { lineOf } from "../logic/item.js";
import { isPositive } from "../logic/values.js";
import { count, hours, joined, number } from "../logic/words.js";
import { checkbox, form, numberInput, select, submit } from "../ui/controls.js";
import { actions, card, check, field, subheading, text } from "../ui/layout.js";

/**
 * @typedef {(changes: import("../logic/order.js").Changes, options?: {draft?: Draft}) => unknown} Change
 * @typedef {Draft & {amount: string, line: string}} Shipped
 */

/** @type {(quote: Schema["Quote"], shipped: Shipped, change: Change) => Content} */
export const progressCard = (quote, shipped, change) =>
  card("Progress", operationTicks(quote, change), partDelivery(quote, shipped, change));

/** @param {Partial<Schema["Operation"]>} operation */
const operationWords = ({ workCentre, description, sizeHours, outsideDays }) =>
  joined(
    workCentre,
    description,
    sizeHours && hours(sizeHours),
    typeof outsideDays === "number" && count(outsideDays, "day"),
  ) || "All the work";

/** @type {(quote: Schema["Quote"], change: Change) => Content} */
function operationTicks(quote, change) {
  /** @type {(operations: Partial<Schema["Operation"]>[], done: number, line?: number) => Content} */
  const ticks = (operations, done, line) =>
    operations.map((operation, at) => {
      const toggle = () => change({ operationsDone: at < done ? at : at + 1, line });
      return check(
        operationWords(operation),
        checkbox(at < done, toggle, { id: `tick-${line ? `${line}-` : ""}${at}` }),
      );
    });
  if (quote.lines.length) {
    return quote.lines.map((line, at) => [
      subheading(lineOf(line) || `Line ${at + 1}`),
      ticks(line.operations, line.operationsDone, at),
    ]);
  }
  const whole = [{ description: "All the work", sizeHours: quote.sizeHours ?? 0 }];
  return ticks(quote.operations.length ? quote.operations : whole, quote.operationsDone);
}

/** @type {(quote: Schema["Quote"], draft: Shipped, change: Change) => Content} */
function partDelivery(quote, draft, change) {
  if (!quote.quantity && !isPositive(quote.sizeHours))
    return text("Give the order a quantity or hours to deliver it in parts.", "faint");
  /** @type {Choice[]} */
  const openLines = quote.lines.flatMap(({ part, quantity, piecesDelivered }, at) => {
    const open = (quantity ?? 0) - (piecesDelivered ?? 0);
    return open > 0 ? [[String(at + 1), `${at + 1}. ${part ?? "Line"}, ${number(open, 2)} open`]] : [];
  });
  const line = (openLines.find(([value]) => value === draft.line) ?? openLines[0])?.[0];
  const amount = Number(draft.amount);
  const send = () =>
    change(
      quote.quantity ? { deliverPieces: amount, line: line ? Number(line) : undefined } : { deliverPart: `${amount}h` },
      { draft },
    );
  return form(
    { draft, send },
    actions(
      line && field("Of line", select(draft, "line", openLines, { id: "part-line" })),
      field(
        quote.quantity ? "Pieces shipped today" : "Hours' worth shipped",
        numberInput(draft, "amount", { id: "part", required: true, min: 0.01 }),
      ),
      submit("Deliver in part", "deliver-part", ""),
    ),
  );
}
