import { call } from "./api.js";
import { button, byId, element, fill, form, input, saved, select, statusLine, submit } from "./dom.js";
import { showAnswer } from "./answer.js";
import { actions, card, field, fields, head, text } from "./components.js";
import { customerRecord } from "./customers.js";
import { partOf } from "./item.js";
import { linesEditor } from "./line-editor.js";
import { lastOrders } from "./parts.js";
import { suggesting } from "./suggest.js";
import { day, hours, nameOf, plusDays } from "./words.js";

export function quoteView(root, shop) {
  const status = statusLine("quote-status");
  const repeats = element("div", { id: "repeats" });
  const lines = linesEditor(shop, {}, { several: true, partChanged: () => fill(repeats, lines.listedParts().map(lastOrders)) });
  const record = element("small", { id: "customer-record" });
  const kind = select("customer", [["", "Go by the name"], ...shop.customers.map((each) => [each, each === "other" ? "Any other" : each])], "");
  const name = suggesting("customer-name", "customers", "", (customer) => fill(record, customer && customerRecord(customer)), { autofocus: true });
  const wished = input("wished", "date", "", { min: shop.on });
  const usualLastDay = ({ on, validDays }) => plusDays(on, validDays);
  const valid = input("valid-until", "date", usualLastDay(shop), { min: shop.on });
  const reference = input("reference", "text", "", { maxLength: 200, placeholder: "optional" });
  const note = element("textarea", { id: "note", maxLength: 2000 });
  const answer = Object.assign(card(""), { id: "answer" });
  /** The inquiry on show, and the date picked for it by hand. */
  let asked = null;
  let lastDayTyped = false;

  function clear() {
    asked = null;
    fill(answer, text("Enter the part or the work, and press Enter to get a date.", "empty"));
  }

  async function ask(inquiry, picked) {
    const asking = (asked = { inquiry, picked });
    const best = await call("POST", "inquiries", { ...inquiry, menu: true, curve: true });
    const shown = picked && picked !== best.promiseDate ? await call("POST", "inquiries", { ...inquiry, promiseDate: picked }) : best;
    if (asked !== asking) return;
    const pick = (date) => ask(inquiry, date).catch((error) => status.say(error.message, "error"));
    showAnswer(answer, best, shown, pick, (otherDates) => status.attempt("Recording…", () => recordQuote({ ...inquiry, otherDates }, shown)));
    return shown;
  }

  async function recordQuote(inquiry, shown) {
    const details = { reference: reference.value, note: note.value, validUntil: (lastDayTyped && valid.value) || null };
    const seen = { promiseDate: shown.promiseDate, seenOnTimeProbability: shown.promiseDate && shown.onTimeProbability };
    const quote = await call("POST", "quotes", { ...inquiry, ...details, ...seen }).catch(async (refusal) => {
      if (refusal.status === 409) await ask(inquiry);
      throw refusal;
    });
    const what = [partOf(quote), quote.sizeHours > 0 && hours(quote.sizeHours)].filter(Boolean).map((words) => `${words}, `).join("");
    status.say(`Recorded ${nameOf(quote)}, ${what}${quote.promiseDate ? `to ship on ${day(quote.promiseDate)}` : "as declined"}. `, "done");
    if (quote.promiseDate) status.line.append(element("a", { id: "send", href: `#letter/${quote.id}` }, "Print or copy it"), " · ");
    status.line.append(element("a", { id: "recorded", href: `#order/${quote.id}` }, "Open it"));
    for (const control of [name.control, kind, wished, reference, note]) control.value = "";
    [lastDayTyped, valid.value] = [false, usualLastDay(shop)];
    [record, repeats].forEach((node) => fill(node));
    lines.clear();
    clear();
    saved(page);
    name.control.focus();
  }

  const getDate = () => status.attempt("", async () => {
    const [all, quantities] = [lines.read(), lines.quantities()];
    const customerName = name.control.value.trim();
    await ask({
      ...(all.length > 1 ? { lines: all } : all[0]), ...(quantities.length > 1 && { quantities }),
      customerName, customer: kind.value || (customerName ? null : shop.defaultCustomer), wishedDate: wished.value || null,
    });
    byId("promise")?.focus();
  });
  // An answer must not outlive the work, customer and price that it was for.
  const oninput = ({ target }) => {
    lines.check();
    lastDayTyped ||= target === valid;
    if (!asked || ![valid, reference, note].includes(target)) clear();
  };
  const page = form({ id: "inquiry", className: "card", oninput }, getDate,
    fields(field("Customer", [name.nodes, record], "", "wide")), lines.nodes,
    element("details", { id: "more-terms", className: "fold" }, element("summary", {}, "Wished date, reference, note"),
      fields(field("Wished date", wished), field("Reference", reference), field("Quote stands until", valid), shop.customers.length > 1 && field("Kind of customer", kind), field("Note", note, "", "wide"))),
    actions(submit("Get a date", { id: "get-date" }), button("Start again", () => [saved(page), dispatchEvent(new HashChangeEvent("hashchange"))], { id: "start-again", className: "quiet" })));
  page.addEventListener("invalid", ({ target }) => target.closest("details")?.setAttribute("open", ""), true);
  clear();
  fill(root, head("Quote"), status.line, element("div", { className: "split" }, page, element("div", {}, answer, repeats)));

  return async (now) => {
    shop = now;
    wished.min = valid.min = shop.on;
    if (!lastDayTyped) valid.value = usualLastDay(shop);
    const before = byId("promise")?.dataset.seen;
    if (!asked || !(await ask(asked.inquiry, asked.picked).catch(clear))) return;
    if (byId("promise").dataset.seen !== before) status.say("The book has changed, and the dates and chances with it. Look them over before you record.", "warning");
  };
}
