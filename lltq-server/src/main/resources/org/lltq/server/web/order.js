import { call } from "./api.js";
import { button, element, fill, form, hasTyping, input, numberIn, saved, statusLine } from "./dom.js";
import { itemFacts, partOf } from "./item.js";
import { actions, badge, card, check, confirmed, effectsOf, field, figures, head, riskBadge, riskColour, small, text } from "./components.js";
import { orderForm } from "./order-form.js";
import { count, customerOf, day, hours, money, nameOf, number, percent, promiseOf } from "./words.js";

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
  const [top, facts, ticks, shipping, reason, editing, past] = Array.from({ length: 7 }, () => element("div", {}));
  const path = `quotes/${encodeURIComponent(id)}`;
  let quote;
  const progress = card("Progress", ticks, shipping);

  async function refresh() {
    const [fresh, { history, canUndo }] = await Promise.all([call("GET", path), call("GET", `${path}/history`)]);
    const same = quote?.version === fresh.version;
    quote = fresh;
    const undo = () => act(() => call("POST", `${path}/undo`, { seenVersion: quote.version }), "The last change is taken back.");
    fill(top, head([nameOf(quote), " ", statusBadge(quote)],
      steps[quote.status].map(([label, to, usual], at) => button(label, () => change({ status: to }), { id: `mark-${to}`, className: usual && !at ? "primary" : "" })),
      quote.promiseDate && ["open", "expired"].includes(quote.status) && element("a", { id: "send", href: `#letter/${quote.id}`, className: "button" }, "Print or copy"),
      quote.projection && button(quote.rush ? "No longer first" : "Put first", () => change({ rush: !quote.rush }, true), { id: "rush" })));
    fill(facts, outlook(quote, change), chanceToday(quote, change), card("", factList(quote), quote.reason && [element("h3", {}, "Why this date was given"), text(quote.reason, "faint")]));
    progress.hidden = quote.status !== "won";
    // A form that somebody is filling in is left alone.
    const renew = (place, make) => !same && !hasTyping(place) && fill(place, make());
    if (!same) fill(ticks, operationTicks(quote, change));
    renew(shipping, () => partDelivery(quote, change));
    renew(reason, () => lostReason(quote, change));
    renew(editing, () => orderForm(quote, shop, { change, latest: () => call("GET", path), status }));
    fill(past, card("History", element("ol", { id: "history", className: "history" }, history.toReversed().map((step) =>
      element("li", { className: step.undone ? "undone" : "" }, small(day(step.on)), element("span", {}, step.words)))), canUndo && button("Undo the last change", undo, { id: "undo" })));
  }

  const act = (request, done) => status.attempt("Saving…", async () => {
    const result = await request().catch(async (refusal) => {
      await refresh();
      throw refusal;
    });
    if (!result) return;
    await refresh();
    status.say([done, ...(result.warnings ?? [])].join(" "), result.warnings?.length ? "warning" : "done");
    if (!root.contains(document.activeElement) || result.warnings?.length) status.line.focus();
  });

  /** With `showEffects`, a change that touches other orders is confirmed first. It may come `from` a form. */
  const change = (changes, showEffects, from) => act(async () => {
    const body = { seenVersion: quote.version, ...changes };
    const effects = showEffects && (await call("PATCH", `${path}?preview=true`, body)).effects;
    const matters = effects && ("rush" in changes || effects.orders.some((order) => order.id !== quote.id));
    if (matters && !(await confirmed("What this does to your promises", effectsOf(effects), "Go ahead"))) return null;
    const result = await call("PATCH", path, body);
    if (from) saved(from);
    return result;
  }, "Saved.");

  fill(root, top, status.line, element("div", { className: "split" }, element("div", {}, facts, reason, progress, past), editing));
  await refresh();
  return refresh;
}

function outlook({ projection, promiseDate }, change) {
  return projection && card(["Outlook ", riskBadge(projection)],
    figures("tiles", ["Projected finish", day(projection.finish)], ["Nine times in ten by", day(projection.safeDate)]),
    projection.inDanger && projection.safeDate > promiseDate && button(`Move the promise to ${day(projection.safeDate)}`, () => change({ promiseDate: projection.safeDate }), { id: "repromise" }));
}

function chanceToday({ today, promiseDate, status }, change) {
  return today && card(["As of today ", element("span", { id: "chance-today" }, badge(`${percent(today.onTimeProbability)} on time`, riskColour(today.risk)))],
    text(today.freshDate === promiseDate ? "This is still the date that lltq would recommend." : today.freshDate ? `Asked today, lltq would recommend ${day(today.freshDate)}.` : "Asked today, lltq would decline it.", "faint"),
    today.freshDate && (today.freshDate !== promiseDate || status === "expired") && button("Give it a fresh date", () => change({ freshDate: true }), { id: "fresh-date" }));
}

function lostReason(quote, change) {
  const why = input("lost-reason", "text", quote.lostReason, { maxLength: 200, placeholder: "price, date, went elsewhere…" });
  return ["lost", "expired"].includes(quote.status) && form({ className: "card" }, () => change({ lostReason: why.value }, false, why.form),
    actions(field("Why was it lost?", why), element("button", { id: "save-reason" }, "Save the reason")));
}

function factList(quote) {
  const moved = quote.firstPromiseDate !== quote.promiseDate;
  return figures("facts",
    customerOf(quote) && ["Customer", customerOf(quote)],
    ["Promised", element("span", { id: "promised" }, promiseOf(quote)), small(moved && `first for ${day(quote.firstPromiseDate)}`)],
    quote.arrivalDate && (quote.promised === "arrival" ? ["Ship on", day(quote.promiseDate)] : ["Arrives", day(quote.arrivalDate)]),
    ...itemFacts(quote),
    ["Work", element("span", { id: "size" }, hours(quote.sizeHours || null)), small(quote.hoursDelivered > 0 && `${hours(quote.hoursDelivered)} delivered`)],
    quote.piecesDelivered > 0 && ["Pieces delivered", element("span", { id: "pieces-delivered" }, `${number(quote.piecesDelivered, 2)} of ${number(quote.quantity, 6)}`)],
    quote.price !== null && ["Price", money(quote.price)],
    ["Asked", day(quote.requestedOn)],
    quote.wishedDate && ["Wished", day(quote.wishedDate)],
    quote.statedOnTimeProbability !== null && ["Chance when quoted", percent(quote.statedOnTimeProbability)],
    ["open", "expired"].includes(quote.status) && quote.validUntil && ["Stands until", day(quote.validUntil)],
    quote.status === "open" && quote.orderBy && ["Order by", day(quote.orderBy)],
    quote.wonOn && ["Won", day(quote.wonOn)],
    quote.deliveredOn && ["Delivered", day(quote.deliveredOn), small(quote.daysLate > 0 && `${count(quote.daysLate, "working day")} late`)],
    quote.note && ["Note", quote.note]);
}

function operationTicks(quote, change) {
  const tick = ({ operationsDone }, line) => (step, at) => {
    const onclick = (click) => {
      click.preventDefault();
      change({ operationsDone: at < operationsDone ? at : at + 1, line });
    };
    const label = [step.workCentre, step.description, step.sizeHours > 0 && hours(step.sizeHours), typeof step.outsideDays === "number" && count(step.outsideDays, "day")].filter(Boolean).join(" · ");
    return check(label || "All the work", input(`tick-${line ? `${line}-` : ""}${at}`, "checkbox", "", { checked: at < operationsDone, onclick }));
  };
  if (quote.lines.length) return quote.lines.map((line, at) => [element("h3", {}, partOf(line) || `Line ${at + 1}`), line.operations.map(tick(line, at))]);
  return (quote.operations.length ? quote.operations : quote.sizeHours > 0 ? [{ description: "All the work", sizeHours: quote.sizeHours }] : []).map(tick(quote));
}

function partDelivery({ quantity, sizeHours }, change) {
  const amount = input("part", "number", "", { required: true, min: 0.01 });
  const deliver = () => change(quantity ? { deliverPieces: numberIn(amount) } : { deliverPart: `${numberIn(amount)}h` }, false, amount.form);
  return quantity || sizeHours > 0
    ? form({}, deliver, actions(field(quantity ? "Pieces shipped today" : "Hours' worth shipped", amount), element("button", { id: "deliver-part" }, "Deliver in part")))
    : text("Give the order a quantity or hours to deliver it in parts.", "faint");
}
