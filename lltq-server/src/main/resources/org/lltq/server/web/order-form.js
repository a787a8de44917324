import { element, form, input, submit } from "./dom.js";
import { actions, field, fields } from "./components.js";
import { linesEditor } from "./line-editor.js";
import { suggesting } from "./suggest.js";

const TITLES = {
  customerName: "the customer", promiseDate: "the promised date", validUntil: "the last day", wonOn: "the day won", deliveredOn: "the day delivered", note: "the note", lines: "the lines",
  part: "the part", quantity: "the quantity", price: "the price", materialDate: "the material date", attributes: "the attributes", operations: "the work",
};
const differs = (one, other) => JSON.stringify(one) !== JSON.stringify(other);
const changed = (now, before) => Object.entries(now).filter(([key, value]) => value !== undefined && differs(value, before[key]));
const factOf = (quote, key) => (key === "operations" ? [quote.operations, quote.sizeHours] : key === "lines" ? quote.lines.map((line) => ({ ...line, operationsDone: 0 })) : quote[key]);

/** Changes an order. It sends only the fields that were typed in, so only somebody's change of the same field is in its way. */
export function orderForm(quote, shop, { change, latest, status }) {
  const lines = linesEditor(shop, quote);
  const customer = suggesting("customer-name", "customers", quote.customerName, () => {});
  const controls = {
    customerName: customer.control,
    promiseDate: input("promise-date", "date", quote.promiseDate),
    validUntil: input("valid-until", "date", quote.validUntil),
    wonOn: input("won-on", "date", quote.wonOn),
    deliveredOn: input("delivered-on", "date", quote.deliveredOn),
    note: element("textarea", { id: "note", maxLength: 2000, value: quote.note ?? "" }),
  };
  const read = () => Object.fromEntries(Object.entries(controls).map(([key, control]) => [key, control.type === "date" ? control.value || undefined : control.value]));
  const [first, firstLines] = [read(), lines.read()];
  let seen = quote;

  function changesOfLines() {
    const now = lines.read();
    if (now.length > 1 || firstLines.length > 1) return differs(now, firstLines) ? [["lines", now]] : [];
    return changed(now[0], firstLines[0]).filter(([key, value]) => key !== "price" || value !== null);
  }

  async function save() {
    const ofLines = changesOfLines();
    const changes = Object.fromEntries([...changed(read(), first), ...ofLines]);
    const fresh = await latest().catch(() => seen);
    const contested = Object.keys(changes).filter((key) => TITLES[key] && differs(factOf(fresh, key), factOf(seen, key)));
    seen = fresh;
    if (contested.length) {
      status.say(`While you typed, ${contested.map((key) => TITLES[key]).join(" and ")} of this order changed, as its history shows. Save again to put yours in place.`, "warning");
      status.line.focus();
      return;
    }
    change({ note: fresh.note ?? "", ...changes, ...(changes.deliveredOn && { status: "delivered" }), seenVersion: fresh.version }, Boolean(fresh.projection) && ofLines.some(([key]) => key !== "price"), page);
  }

  const won = ["won", "delivered"].includes(quote.status);
  const page = form({ id: "edit", className: "card", oninput: lines.check }, save, element("h2", {}, "Change"),
    fields(field("Customer", customer.nodes), quote.status !== "declined" && field(quote.arrivalDate ? "Day to ship" : "Promised date", controls.promiseDate)), lines.nodes,
    fields(["open", "expired"].includes(quote.status) && field("Quote stands until", controls.validUntil),
      won && [field("Day won", controls.wonOn), field("Day delivered", controls.deliveredOn)], field("Note", controls.note, "", "wide")),
    actions(submit("Save changes", { id: "save" })));
  return page;
}
