import { call, query } from "./api.js";
import { element, input, numberIn, select } from "./dom.js";
import { card, check, field, fields, group, rowList, small, text } from "./components.js";

const WEEK = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
const asPercent = (share) => (share ? Number((100 * share).toPrecision(6)) : "");

/** The questions about a shop; `withSketch` adds those that stand in for a history. `inForce` has the present service level and target, if any. */
export async function shopForm(given, withSketch, inForce = {}) {
  const parts = [machines(given), await calendar(given), withSketch && sketch(given.sketch ?? {}), promises(given, inForce)].filter(Boolean);
  return { nodes: parts.map(({ node }) => node), read: () => Object.assign({}, ...parts.map(({ read }) => read())), saved: parts[0].saved };
}

function centreRow(centre) {
  const name = input("", "text", centre.name, { required: true, maxLength: 100 });
  const kind = select("", [["in", "Machines"], ["out", "Sent out"]], centre.outsideDays === undefined ? "in" : "out");
  const amount = input("", "number", centre.outsideDays ?? centre.machines ?? 1, { required: true });
  const hours = input("", "number", centre.hoursPerDay ?? 8, { required: true, min: 0.1, max: 24 });
  kind.onchange = () => {
    hours.disabled = kind.value === "out";
    Object.assign(amount, hours.disabled ? { step: "any", min: 0 } : { step: 1, min: 1 });
  };
  kind.onchange();
  name.dataset.was = centre.name ?? "";
  const read = () => ({ name: name.value, was: name.dataset.was, ...(hours.disabled ? { outsideDays: numberIn(amount) } : { machines: numberIn(amount), hoursPerDay: numberIn(hours) }) });
  return { controls: [name, kind, amount, hours], read };
}

function machines(given) {
  const name = input("shop-title", "text", given.name, { required: true, maxLength: 100 });
  const hours = input("hours-per-day", "number", given.hoursPerDay ?? 8, { required: true, min: 0.1 });
  const dispatch = select("dispatch", [["firstCome", "First come"], ["dueDate", "Soonest promise"]], given.dispatch);
  const centres = rowList("centres", "centre", ["Name", "Kind", "How many, or days away", "Hours a day, each"], given.workCentres ?? [], centreRow, "+ Add a work centre");
  const pooled = field("Hours of work done a day", hours, "by the whole shop, or at its bottleneck");
  const node = card("Your shop", fields(field("Its name", name), field("Which order goes next", dispatch), pooled),
    group("Work centres", small("Optional. Name them if orders wait at different machines, and quotes will follow each order's route."), centres.nodes));
  node.oninput = () => (pooled.hidden = hours.disabled = centres.read().length > 0);
  node.oninput();
  const saved = () => node.querySelectorAll("[data-was]").forEach((control) => (control.dataset.was = control.value));
  return { node, saved, read: () => ({ name: name.value, hoursPerDay: numberIn(hours), dispatch: dispatch.value, workCentres: centres.read() }) };
}

async function calendar(given) {
  const places = async (country) => (await call("GET", `countries?${query({ country })}`)).places.map(({ code, name }) => [code, name]);
  const [givenCountry, ...givenRegion] = (given.country ?? "").split("-");
  const country = select("country", [["", "None"], ...(await places(""))], givenCountry);
  const region = select("region", []);
  async function listRegions(chosen) {
    const regions = country.value ? await places(country.value) : [];
    if (chosen && !regions.some(([code]) => code === chosen)) regions.push([chosen, chosen]);
    region.replaceChildren(...select("", [["", "All of the country"], ...regions], chosen).children);
    region.value = chosen;
    region.disabled = !regions.length;
  }
  country.onchange = () => listRegions("");
  await listRegions(givenRegion.join("-"));
  const ownZone = given.timeZone === "Z" ? "UTC" : (given.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone);
  const zone = select("time-zone", [...new Set([ownZone, "UTC", ...Intl.supportedValuesOf("timeZone")])].map((each) => [each, each.replaceAll("_", " ")]), ownZone);
  const days = WEEK.map((day) => {
    const open = input(`works-${day}`, "checkbox", "", { checked: (given.workdays ?? WEEK.slice(0, 5)).includes(day) });
    const hours = input(`hours-${day}`, "number", given.hoursByWeekday?.[day] || "", { ariaLabel: `Hours on ${day}`, disabled: !open.checked });
    open.onchange = () => (hours.disabled = !open.checked);
    return { day, open, hours };
  });
  const closedRow = ({ from, to }) => {
    const controls = [input("", "date", from, { required: true }), input("", "date", to)];
    return { controls, read: () => controls.map(({ value }) => value).filter(Boolean).join("..") };
  };
  const closed = rowList("closed", "days", ["From", "Through"], (given.closed ?? []).map((range) => ({ from: range.split("..")[0], to: range.split("..")[1] })), closedRow, "+ Add closed days");
  const worked = () => days.filter(({ open }) => open.checked);
  return {
    node: card("When you work", fields(field("Public holidays of", country), field("Region", region), field("Time zone", zone)),
      group("Working days, and the hours of any that differ", element("div", { className: "week" }, days.map(({ day, open, hours }) => element("div", {}, check(day[0].toUpperCase() + day.slice(1), open), hours)))),
      group("Works holidays", closed.nodes)),
    read: () => ({
      country: [country.value, region.value].filter(Boolean).join("-"),
      timeZone: zone.value,
      workdays: worked().map(({ day }) => day),
      hoursByWeekday: Object.fromEntries(worked().filter(({ hours }) => hours.value).map(({ day, hours }) => [day, numberIn(hours)])),
      closed: closed.read(),
    }),
  };
}

function sketch(given) {
  const questions = [
    ["inquiriesPerWeek", "Inquiries in a week"], ["winRate", "Share that you win, %", 100], ["usualHours", "Hours in a usual order"],
    ["usualLeadDays", "Days you usually quote", 1, "working days"], ["pricePerHour", "Price of an hour"],
    ["hoursInHand", "Hours of work in hand", 1, "won, and not yet done", true], ["daysToAnswer", "Days customers take to answer", 1, "working days, from quote to order", true],
  ].map(([key, label, scale = 1, hint, mayBeNone]) => {
    const control = input(key, "number", scale === 1 ? given[key] : asPercent(given[key]), { required: !mayBeNone, min: mayBeNone ? 0 : 0.01, ...(scale > 1 && { max: scale }) });
    return { key, scale, control, node: field(label, control, hint) };
  });
  return {
    node: card("A usual week", text("Rough figures will do. They stand in for a history until the book has one.", "faint"), fields(questions.map(({ node }) => node))),
    read: () => ({ sketch: Object.fromEntries(questions.map(({ key, control, scale }) => [key, numberIn(control, scale)])) }),
  };
}

function promises(given, { serviceLevel, onTimeTarget }) {
  const target = input("on-time-target", "number", asPercent(given.onTimeTarget), { min: 0, max: 100, placeholder: asPercent(onTimeTarget) || "lltq proposes one" });
  const level = input("service-level", "number", asPercent(given.serviceLevel), { min: 1, max: 100, placeholder: asPercent(serviceLevel) || "lltq proposes one" });
  const penalty = input("penalty", "number", given.penaltyPerDay, { placeholder: "2% of a usual price" });
  const margin = input("margin", "number", asPercent(given.margin), { min: 0.1, max: 100, placeholder: "100" });
  const valid = input("valid-days", "number", given.validDays ?? 30, { required: true, min: 1, step: 1 });
  const cutOff = input("cut-off", "time", given.cutOff);
  return {
    node: card("Your promises", fields(field("Promises to keep, %", target, "of all that you make; 0 for no target"),
      field("Least chance, %", level, "of being on time, for a recommended date"), field("Cost of a day late", penalty, "penalties, express freight"),
      field("Share of a price kept, %", margin, "after material and bought work"), field("A quote stands, days", valid, "then it expires by itself"),
      field("Cut-off hour", cutOff, "optional; a later inquiry counts as the next day's"))),
    read: () => ({ onTimeTarget: numberIn(target, 100), serviceLevel: numberIn(level, 100), penaltyPerDay: numberIn(penalty),
      margin: numberIn(margin, 100), validDays: numberIn(valid), cutOff: cutOff.value || null }),
  };
}
