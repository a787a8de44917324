import { call } from "./api.js";
import { button, element, fill, form, input, numberIn, statusLine, submit } from "./dom.js";
import { itemEditor, itemFacts } from "./item.js";
import { actions, badge, card, check, confirmed, effectsOf, field, fields, figures, head, riskBadge, small, text } from "./components.js";
import { workEditor } from "./work-editor.js";
import { count, customerOf, day, hours, money, nameOf, percent } from "./words.js";

export const statuses = {
  open: ["Open", "info"], won: ["In work", "good"], delivered: ["Delivered"], lost: ["Lost"], expired: ["Expired", "warn"], cancelled: ["Cancelled"], declined: ["Declined"],
};
export const statusBadge = (quote) => (quote.status === "delivered" && quote.projection ? badge("Delivery booked", "good") : badge(...statuses[quote.status]));

/** What each status can become: [label, status, whether it is the usual step]. */
export const steps = {
  open: [["Won", "won", true], ["Lost", "lost", true], ["Cancel", "cancelled"]],
  expired: [["Won", "won", true], ["Lost", "lost"], ["Open again", "open"]],
  lost: [["Won after all", "won"], ["Open again", "open"]],
  won: [["Delivered", "delivered", true], ["Cancel", "cancelled"]],
  delivered: [["Not delivered", "won"]],
  cancelled: [["Open again", "open"]],
  declined: [],
};

export async function orderView(root, shop, id) {
  const status = statusLine("order-status");
  const [top, facts, progress, editing, past] = Array.from({ length: 5 }, () => element("div", {}));
  const path = `quotes/${encodeURIComponent(id)}`;
  let quote;
  /** A form that somebody is filling in is left alone, and is refused if the order has changed under it. */
  let typing = false;

  async function refresh() {
    const [fresh, { history, canUndo }] = await Promise.all([call("GET", path), call("GET", `${path}/history`)]);
    const same = quote?.version === fresh.version;
    quote = fresh;
    const undo = () => act(() => call("POST", `${path}/undo`, { seenVersion: quote.version }), "The last change is taken back.");
    fill(top, head([nameOf(quote), " ", statusBadge(quote)],
      steps[quote.status].map(([label, to, usual], at) => button(label, () => change({ status: to }), { id: `mark-${to}`, className: usual && !at ? "primary" : "" })),
      quote.projection && button(quote.rush ? "No longer first" : "Put first", () => change({ rush: !quote.rush }, true), { id: "rush" })));
    fill(facts, outlook(quote, change), card("", factList(quote), quote.reason && [element("h3", {}, "Why this date was given"), text(quote.reason, "faint")]));
    if (!same) fill(progress, quote.status === "won" && (quote.sizeHours > 0 || quote.operations.length > 0) && progressCard(quote, change));
    if (!same && !typing) fill(editing, editForm(quote, shop, change, () => (typing = true)));
    fill(past, card("History", element("ol", { id: "history", className: "history" }, history.toReversed().map((step) =>
      element("li", { className: step.undone ? "undone" : "" }, small(day(step.on)), element("span", {}, step.words)))), canUndo && button("Undo the last change", undo, { id: "undo" })));
  }

  const act = (request, done) => status.attempt("Saving…", async () => {
    const result = await request().catch(async (refusal) => {
      if (refusal.status === 409) [typing, quote] = [false, null];
      await refresh();
      throw refusal;
    });
    if (!result) return;
    await refresh();
    status.say([done, ...(result.warnings ?? [])].join(" "), result.warnings?.length ? "warning" : "done");
    if (!root.contains(document.activeElement) || result.warnings?.length) status.line.focus();
  });

  /** With `showEffects`, a change that touches other orders is confirmed first. */
  const change = (changes, showEffects, fromForm) => act(async () => {
    const body = { seenVersion: quote.version, ...changes };
    const effects = showEffects && (await call("PATCH", `${path}?preview=true`, body)).effects;
    const matters = effects && ("rush" in changes || effects.orders.some((order) => order.id !== quote.id));
    if (matters && !(await confirmed("What this does to your promises", effectsOf(effects), "Go ahead"))) return null;
    const result = await call("PATCH", path, body);
    if (fromForm) typing = false;
    return result;
  }, "Saved.");

  fill(root, top, status.line, element("div", { className: "split" }, element("div", {}, facts, progress, past), editing));
  await refresh();
  return refresh;
}

function outlook({ projection, promiseDate }, change) {
  return projection && card(["Outlook ", riskBadge(projection)],
    figures("tiles", ["Projected finish", day(projection.finish)], ["Nine times in ten by", day(projection.safeDate)]),
    projection.inDanger && projection.safeDate > promiseDate && button(`Move the promise to ${day(projection.safeDate)}`, () => change({ promiseDate: projection.safeDate }), { id: "repromise" }));
}

function factList(quote) {
  const moved = quote.firstPromiseDate !== quote.promiseDate;
  return figures("facts",
    customerOf(quote) && ["Customer", customerOf(quote)],
    ["Promised", element("span", { id: "promised" }, day(quote.promiseDate)), small(moved && `first for ${day(quote.firstPromiseDate)}`)],
    ...itemFacts(quote),
    ["Work", element("span", { id: "size" }, hours(quote.sizeHours || null)), small(quote.hoursDelivered > 0 && `${hours(quote.hoursDelivered)} delivered`)],
    quote.price !== null && ["Price", money(quote.price)],
    ["Asked", day(quote.requestedOn)],
    quote.wishedDate && ["Wished", day(quote.wishedDate)],
    quote.statedOnTimeProbability !== null && ["Chance when quoted", percent(quote.statedOnTimeProbability)],
    ["open", "expired"].includes(quote.status) && quote.validUntil && ["Stands until", day(quote.validUntil)],
    quote.wonOn && ["Won", day(quote.wonOn)],
    quote.deliveredOn && ["Delivered", day(quote.deliveredOn), small(quote.daysLate > 0 && `${count(quote.daysLate, "working day")} late`)],
    quote.note && ["Note", quote.note]);
}

function progressCard(quote, change) {
  const part = input("part", "number", "", { required: true, min: 0.01 });
  const tick = (step, at) => {
    const onclick = (click) => {
      click.preventDefault();
      change({ operationsDone: at < quote.operationsDone ? at : at + 1 });
    };
    const label = [step.workCentre, step.description, step.sizeHours > 0 && hours(step.sizeHours), typeof step.outsideDays === "number" && count(step.outsideDays, "day")].filter(Boolean).join(" · ");
    return check(label, input(`tick-${at}`, "checkbox", "", { checked: at < quote.operationsDone, onclick }));
  };
  return card("Progress", (quote.operations.length ? quote.operations : [{ description: "All the work", sizeHours: quote.sizeHours }]).map(tick),
    quote.sizeHours > 0 && form({}, () => change({ deliverPart: `${part.valueAsNumber}h` }), actions(field("Hours' worth shipped", part), element("button", { id: "deliver-part" }, "Deliver in part"))));
}

function editForm(quote, shop, change, oninput) {
  const item = itemEditor(shop, quote);
  const controls = {
    customerName: input("customer-name", "text", quote.customerName, { maxLength: 200 }),
    promiseDate: input("promise-date", "date", quote.promiseDate),
    price: input("price", "number", quote.price),
    validUntil: input("valid-until", "date", quote.validUntil),
    wonOn: input("won-on", "date", quote.wonOn),
    deliveredOn: input("delivered-on", "date", quote.deliveredOn),
    note: element("textarea", { id: "note", maxLength: 2000, value: quote.note ?? "" }),
  };
  const route = quote.operations.length ? quote.operations : quote.sizeHours ? [{ workCentre: "", sizeHours: quote.sizeHours }] : [];
  const work = workEditor(shop, route, () => item.saysWhat() || controls.price.value !== "");
  const valueOf = (control) => (control.type === "number" ? numberIn(control) : control.type === "date" ? control.value || null : control.value);
  const read = () => ({ ...Object.fromEntries(Object.entries(controls).map(([key, control]) => [key, valueOf(control)])), operations: work.read() });
  const [first, firstItem] = [read(), item.read()];
  const changed = (now, before) => Object.entries(now).filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(before[key]));
  function save() {
    const changes = Object.fromEntries([...changed(read(), first).filter(([, value]) => value !== null), ...changed(item.read(), firstItem)]);
    const status = changes.deliveredOn && { status: "delivered" };
    change({ note: first.note, ...changes, ...status, seenVersion: quote.version }, Boolean(quote.projection) && ["operations", ...Object.keys(firstItem)].some((key) => key in changes), true);
  }
  const won = ["won", "delivered"].includes(quote.status);
  return form({ id: "edit", className: "card", oninput: () => [work.check(), oninput()] }, save, element("h2", {}, "Change"),
    fields(field("Customer", controls.customerName), quote.status !== "declined" && field("Promised date", controls.promiseDate)), item.node, work.node, item.more,
    fields(field("Price", controls.price), ["open", "expired"].includes(quote.status) && field("Quote stands until", controls.validUntil),
      won && [field("Day won", controls.wonOn), field("Day delivered", controls.deliveredOn)], field("Note", controls.note, "", "wide")),
    actions(submit("Save changes", { id: "save" })));
}
