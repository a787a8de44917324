import { call, query } from "./api.js";
import { button, element, fill, form, input, numberIn, saved, select, statusLine } from "./dom.js";
import { actions, card, confirmed, effectsOf, field, fields, figures, head, orderLink, riskBadge, small, table, text } from "./components.js";
import { count, day, hours, number, percent, shortDay } from "./words.js";

const PAGE = 50;
const MOST_SHOWN = 10000;
const FULL = 0.95;

export async function floorView(root, first) {
  const [standing, danger, load, orders, entered] = Array.from({ length: 5 }, () => element("div", {}));
  const status = statusLine("hours-status");
  let limit = PAGE;

  async function refresh() {
    const [state, floor] = await Promise.all([call("GET", "state"), call("GET", `floor?limit=${limit}`)]);
    const more = floor.openOrders > limit && limit < MOST_SHOWN && actions(button("Show more", () => [(limit = Math.min(MOST_SHOWN, 2 * limit)), refresh()], { id: "more" }));
    const [risky, others] = [true, false].map((wanted) => floor.orders.filter(({ projection }) => projection.inDanger === wanted));
    fill(standing, figures("tiles",
      ["Work to do", element("span", { id: "backlog" }, `${number(state.backlogHours)} h`), small(count(floor.openOrders, "order") + (floor.countedHours >= 0.5 ? `, and ${number(floor.countedHours)} h that you counted` : ""))],
      ["Promises at risk", element("span", { id: "at-risk", className: floor.atRisk ? "bad-text" : "" }, number(floor.atRisk))],
      ["Open quotes", number(state.openQuotes), small(`${number(state.openQuoteHours)} h`)],
      ["Recent lateness", element("span", { id: "reputation" }, `${number(state.reputationDays, 2)} days`), small("as customers remember it")]));
    fill(danger, risky.length > 0 && card("Promises at risk", orderTable("risky", risky, true), !others.length && more));
    fill(load, card("Load in the coming weeks", loadTable(floor), small("The share of each week's hours that the orders already won will take.")));
    fill(orders, (others.length > 0 || !risky.length) && card("Orders in work, by projected finish", others.length ? orderTable("in-work", others, false) : text("Nothing is in work. Mark a quote won in the book.", "empty"), more));
    fill(entered, floor.exceptions.filter(({ date }) => date.slice(-10) >= state.on).map((change, at) => actions(
      element("span", {}, `${change.date.split("..").map((each) => day(each)).join(" to ")}: ${change.workCentre ?? "whole shop"}, ${exceptionWords(change)}`),
      button("Remove", () => changeHours("DELETE", change), { id: `remove-hours-${at}`, className: "quiet" }))));
  }

  const changeHours = (method, change) => status.attempt("Working out what it does…", async () => {
    const send = (preview) => (method === "POST" ? call(method, `exceptions?${query({ preview })}`, change) : call(method, `exceptions?${query({ ...change, preview })}`));
    if (!(await confirmed("What this does to your promises", effectsOf((await send(true)).effects), "Save it"))) return;
    await send(false);
    if (method === "POST") saved(exceptionForm);
    await refresh();
    status.say("It is saved.", "done");
  });

  const exceptionForm = hoursForm(first, (change) => changeHours("POST", change));
  fill(root, head("Floor", element("a", { id: "open-queues", href: "#queues", className: "button" }, "What to run next")), standing, danger, load, element("div", { className: "split" },
    card("Overtime, a breakdown or a delay", exceptionForm, status.line, entered),
    card("Correct the work to do", countForm(first, refresh))), orders);
  await refresh();
  return refresh;
}

function orderTable(id, orders, risky) {
  return table(id, [
    ["Order", orderLink, "text"],
    ["Promised", (order) => day(order.promiseDate), "tight"],
    ["Promise", ({ projection }) => riskBadge(projection)],
    ["Projected finish", ({ projection }) => day(projection.finish), "tight"],
    risky && ["Tell the customer", ({ projection }) => [element("strong", {}, day(projection.safeDate)), small("holds nine times in ten")], "tight"],
    ["Left to do", ({ projection }) => [`${number(projection.hoursLeft)} h`, small(projection.workCentre && `at ${projection.workCentre}`)], "figure"],
  ].filter(Boolean), orders);
}

function loadTable({ weeks, workCentres }) {
  function bar(worked, capacity) {
    const share = capacity ? Math.min(1, worked / capacity) : 0;
    const made = element("div", { className: `bar ${share >= FULL ? "full" : ""}`, title: `${number(worked)} of ${number(capacity)} hours` }, capacity ? percent(share) : "closed");
    made.style.setProperty("--share", `${100 * share}%`);
    return element("td", {}, made);
  }
  return element("div", { className: "scroll", tabIndex: 0, role: "region", ariaLabel: "Load by week" }, element("table", { id: "load", className: "load" },
    element("thead", {}, element("tr", {}, element("th", {}, "Week of"), weeks.map((week) => element("th", {}, shortDay(week))))),
    element("tbody", {}, workCentres.map((centre) => element("tr", {},
      element("th", { scope: "row" }, centre.name ?? "The shop", small(`${number(centre.backlogHours, 0)} h to do`)), centre.hours.map((worked, week) => bar(worked, centre.capacity[week])))))));
}

function exceptionWords({ hours: worked, machines, daysLate }) {
  if (daysLate !== undefined) return `${count(daysLate, "working day")} late`;
  if (machines !== undefined) return machines ? `only ${count(machines, "machine")} running` : "no machine running";
  return worked ? hours(worked) : "closed";
}

function hoursForm(shop, save) {
  const from = input("hours-from", "date", "", { required: true });
  const to = input("hours-to", "date", "");
  const centre = shop.workCentres.length > 0 && select("hours-centre", [["", "The whole shop"], ...shop.workCentres.map(({ name }) => [name, name])], "");
  const what = select("hours-what", [["hours", "Other hours"], ["machines", "Machines are down"]], "hours");
  const amount = input("hours-worked", "number", "", { required: true });
  const asking = element("div", { className: "contents" });
  const chosen = () => shop.workCentres.find(({ name }) => name === centre.value);
  const kind = () => (chosen()?.outside ? "daysLate" : chosen() ? what.value : "hours");
  function ask() {
    const [label, hint] = {
      hours: [centre ? "Each machine's hours" : "Hours worked", "on each day in all; 0 for a breakdown"],
      machines: ["How many are down", `of ${chosen()?.machines}`],
      daysLate: ["Working days late", "for whatever is there on those days"],
    }[kind()];
    Object.assign(amount, kind() === "machines" ? { step: 1, max: chosen().machines } : { step: "any", max: "" });
    fill(asking, chosen() && !chosen().outside && field("What", what), field(label, amount, hint));
  }
  ask();
  const read = () => ({ [kind()]: kind() === "machines" ? chosen().machines - numberIn(amount) : numberIn(amount) });
  return form({ onchange: ({ target }) => [centre, what].includes(target) && ask() }, () => save({ date: from.value + (to.value && `..${to.value}`), workCentre: centre.value || null, ...read() }),
    fields(field("Day", from), field("Through", to, "optional; weekends count too"), centre && field("Where", centre), asking),
    actions(element("button", { id: "try-hours" }, "See what it does")));
}

function countForm(shop, refresh) {
  const status = statusLine("count-status");
  const machines = shop.workCentres.filter(({ outside }) => !outside);
  const centre = machines.length > 0 && select("count-centre", [["", "The whole shop"], ...machines.map(({ name }) => [name, name])], "");
  const counted = input("counted", "number", "", { required: true });
  const correct = () => status.attempt("Saving…", async () => {
    const state = await call("PATCH", "state", { backlog: `${centre.value ? `${centre.value}=` : ""}${counted.valueAsNumber}h` });
    saved(counted.form);
    await refresh();
    status.say(`The shop now has ${number(state.backlogHours)} hours to do.`, "done");
  });
  return form({}, correct, text("If the floor holds more or less than shown, enter the estimated hours that you count there.", "faint"),
    fields(centre && field("Where", centre), field("Hours still to do", counted)), actions(element("button", {}, "Correct it")), status.line);
}
