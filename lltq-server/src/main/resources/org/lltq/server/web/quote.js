import { call, query } from "./api.js";
import { button, byId, element, fill, form, input, numberIn, select, statusLine, submit } from "./dom.js";
import { itemEditor, partOf } from "./item.js";
import { actions, badge, card, field, fields, figures, group, head, riskColour, small, text } from "./components.js";
import { workEditor } from "./work-editor.js";
import { day, hours, money, nameOf, percent, plusDays, shortDay } from "./words.js";

export async function quoteView(root, shop) {
  const status = statusLine("quote-status");
  const item = itemEditor(shop);
  const name = input("customer-name", "text", "", { maxLength: 200, autofocus: true });
  const kind = select("customer", shop.customers.map((each) => [each, each === "other" ? "Any other" : each]), shop.defaultCustomer);
  const price = input("price", "number", "", { placeholder: "optional" });
  const work = workEditor(shop, [{}], () => item.saysWhat() || price.value !== "");
  const wished = input("wished", "date", "", { min: shop.on });
  const valid = input("valid-until", "date", plusDays(shop.on, shop.validDays), { min: shop.on });
  const reference = input("reference", "text", "", { maxLength: 200, placeholder: "optional" });
  const note = element("textarea", { id: "note", maxLength: 2000 });
  const answer = card("");
  answer.id = "answer";
  /** The inquiry on show, and the date picked for it by hand. */
  let asked = null;
  /** A kind of customer that was picked by hand stays while the name is typed. */
  let kindPicked = false;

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
    showAnswer(answer, best, shown, pick, () => status.attempt("Recording…", () => record(inquiry, shown)));
    return shown;
  }

  async function record(inquiry, shown) {
    const details = { customerName: name.value, reference: reference.value, note: note.value, validUntil: valid.value || null };
    const seen = { promiseDate: shown.promiseDate, seenOnTimeProbability: shown.promiseDate && shown.onTimeProbability };
    const quote = await call("POST", "quotes", { ...inquiry, ...details, ...seen }).catch(async (refusal) => {
      if (refusal.status === 409) await ask(inquiry);
      throw refusal;
    });
    const what = [partOf(quote), quote.sizeHours > 0 && hours(quote.sizeHours)].filter(Boolean).map((words) => `${words}, `).join("");
    status.say(`Recorded ${nameOf(quote)}, ${what}${quote.promiseDate ? `for ${day(quote.promiseDate)}` : "as declined"}. `, "done");
    status.line.append(element("a", { id: "recorded", href: `#order/${quote.id}` }, "Open it"));
    for (const control of [name, price, wished, reference, note]) control.value = "";
    kindPicked = false;
    item.clear();
    work.set([{}]);
    clear();
    name.focus();
  }

  const getDate = () => status.attempt("", async () => {
    await ask({ ...item.read(), operations: work.read(), customer: kind.value, price: numberIn(price), wishedDate: wished.value || null });
    byId("promise")?.focus();
  });
  kind.onchange = () => (kindPicked = true);
  name.oninput = () => {
    const match = shop.customers.find((each) => each.toLowerCase() === name.value.trim().toLowerCase()) ?? (kindPicked ? kind.value : shop.defaultCustomer);
    if (match !== kind.value) [kind.value, asked] = [match, null];
  };
  // An answer must not outlive the work, customer and price that it was for.
  const oninput = ({ target }) => {
    work.check();
    if (!asked || ![name, valid, reference, note].includes(target)) clear();
  };
  clear();
  const routes = await savedRoutes(work, status, clear);
  fill(root, head("Quote"), status.line, element("div", { className: "split" },
    form({ id: "inquiry", className: "card", oninput }, getDate,
      fields(field("Customer", name), shop.customers.length > 1 && field("Kind of customer", kind)),
      item.node, routes.chooser, work.node, item.more,
      fields(field("Price", price), field("Wished date", wished), field("Reference", reference), field("Quote stands until", valid), field("Note", note, "", "wide")),
      actions(submit("Get a date", { id: "get-date" })), routes.keeper),
    answer));

  return async () => {
    const before = byId("promise")?.dataset.seen;
    if (!asked || !(await ask(asked.inquiry, asked.picked).catch(clear))) return;
    if (byId("promise").dataset.seen !== before) status.say("The book has changed, and the dates and chances with it. Look them over before you record.", "warning");
  };
}

async function savedRoutes(work, status, changed) {
  const chooser = element("div", {});
  const name = input("route-name", "text", "", { maxLength: 200 });
  function list({ routes }) {
    const choice = select("saved-route", [["", "Choose…"], ...routes.map((route) => [route.name, route.name])], name.value);
    choice.onchange = () => {
      name.value = choice.value;
      work.set(routes.find((route) => route.name === choice.value)?.operations ?? [{}]);
      changed();
    };
    fill(chooser, routes.length > 0 && fields(field("Start from a saved route", choice, "", "wide")));
  }
  const change = (done, ...request) => status.attempt("Saving…", async () => {
    list(await call(...request));
    status.say(`The route ${name.value} is ${done}.`, "done");
  });
  const save = () => byId("inquiry").reportValidity() && change("saved", "POST", "routes", { name: name.value, operations: work.read() });
  name.oninput = (event) => event.stopPropagation();
  list(await call("GET", "routes"));
  const keeper = element("details", { id: "keep-route" }, element("summary", {}, "Keep this work as a route"), actions(field("Its name", name),
    button("Save route", save, { id: "save-route" }), button("Remove", () => change("removed", "DELETE", `routes?${query({ name: name.value })}`), { className: "quiet" })));
  return { chooser, keeper };
}

function choice(option, picked, pick) {
  const kind = riskColour(option.risk);
  const radio = input(`date-${option.promiseDate}`, "radio", option.promiseDate, { name: "date", checked: picked, onchange: () => pick(option.promiseDate) });
  const surcharge = option.surcharge < 0.005 ? "pays with no surcharge" : `pays with a surcharge of ${money(option.surcharge)}`;
  const remarks = [`${percent(option.winProbability)} to win`, option.surcharge !== null && surcharge, !option.allowed && "not allowed by your settings"];
  return element("label", { className: `choice ${kind}` }, radio,
    element("span", {}, element("strong", {}, day(option.promiseDate)), " ", option.recommended && badge("Recommended", "info"), " ", option.wished && badge("Wished"), small(remarks.filter(Boolean).join(" · "))),
    badge(`${percent(option.onTimeProbability)} on time`, kind));
}

function showAnswer(answer, best, shown, pick, record) {
  const date = shown.promiseDate;
  const risky = shown.risk === "atRisk";
  const headline = element("h2", { id: "promise", tabIndex: -1, className: risky ? "bad-text" : "" }, date ? `${shown.turnAway ? "Turn away, or promise" : "Promise"} ${day(date)}` : "Decline this order");
  headline.dataset.seen = `${date} ${percent(shown.onTimeProbability)}`;
  const other = input("other-date", "date", "", { min: shown.state.on });
  const curve = element("div", { id: "curve", className: "chart" });
  const details = element("details", { id: "profit", open: byId("profit")?.open, ontoggle: () => details.open && drawCurve(curve, best.curve, date, pick) }, element("summary", {}, "Expected profit by date"), curve);
  fill(answer, headline,
    date && figures("tiles", ["Chance on time", element("span", { id: "on-time", className: risky ? "bad-text" : "" }, percent(shown.onTimeProbability))], ["Chance of winning", percent(shown.winProbability)],
      ["Order by", element("span", { id: "order-by" }, shortDay(shown.orderBy))],
      shown.noteCodes.includes("longOnPurpose") && ["Earliest safe date", element("span", { id: "earliest-safe" }, shortDay(shown.earliestSafeDate))]),
    risky && text("This date will probably be missed.", "error"),
    element("p", { id: "reason" }, shown.reason),
    shown.notes.map((note) => text(note, "warning")),
    form({}, record, group("Dates to offer", best.menu.map((option) => choice(option, option.promiseDate === date, pick))),
      actions(submit(date ? `Record quote for ${shortDay(date)}` : "Record as declined", { id: "record" }))),
    form({}, () => pick(other.value), actions(field("Another date", other), element("button", { id: "try-date" }, "Try it"))),
    details);
}

function drawCurve(place, curve, picked, pick) {
  const chart = drawChart(place, {
    kind: "choices",
    y: "expected profit",
    categories: curve.map((point) => shortDay(point.promiseDate)),
    values: curve.map((point) => point.gain),
    hints: curve.map((point) => `${day(point.promiseDate)}\nprofit ${money(point.gain)}, win ${percent(point.winProbability)}, on time ${percent(point.onTimeProbability)}`),
    faint: curve.map((point) => !point.allowed),
    picked: curve.findIndex((point) => point.promiseDate === picked),
  });
  chart.getZr().off("click");
  chart.getZr().on("click", ({ offsetX, offsetY }) => {
    if (chart.containPixel("grid", [offsetX, offsetY])) pick(curve[chart.convertFromPixel("grid", [offsetX, offsetY])[0]].promiseDate);
  });
}
