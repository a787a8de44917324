import { call } from "./api.js";
import { element, fill, input, numberIn, select } from "./dom.js";
import { badge, card, check, field, fields, group, small, table, text } from "./components.js";
import { listView } from "./list-view.js";
import { count, day, money, number, percent } from "./words.js";

const WEEK = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
const shortName = (weekday) => weekday[0].toUpperCase() + weekday.slice(1, 3);
const kindName = (kind) => (kind === "other" ? "Any other" : kind);

const risk = ({ atRisk }) => atRisk && "at risk";
const wins = ({ won, lost }) => won + lost > 0 && (lost ? `won ${number(won)} of ${number(won + lost)}` : count(won, "order"));
const kept = ({ promisesKept, promisesDue }) => promisesDue > 0 && `kept ${number(promisesKept)} of ${count(promisesDue, "promise")}`;
const transit = ({ transitDays, deliveryDays }) =>
  [transitDays > 0 && `${count(transitDays, "day")} in transit`, deliveryDays.length > 0 && `takes deliveries ${deliveryDays.map(shortName).join(", ")}`].filter(Boolean).join(" · ");

export const customerRecord = (customer) => [risk, wins, kept, transit].map((words) => words(customer)).filter(Boolean).join(" · ");

export const customersView = (root, shop) => listView(root, {
  list: "customers", one: "customer", title: "Customers", other: "Parts", editor: (customer) => customerEditor(shop, customer), above: showAtRisk,
  columns: [
    shop.customers.length > 1 && ["Kind", ({ kind }) => kindName(kind), "text"],
    ["Delivery", (customer) => [transit(customer), small(customer.promised === "arrival" && "is promised the day of arrival")], "text"],
    ["Quotes", wins],
    ["Promises", (customer) => [kept(customer), customer.atRisk && [" ", badge("At risk", "bad")],
      small(customer.serviceLevel !== null && `each at least ${percent(customer.serviceLevel)} sure`)]],
  ].filter(Boolean),
});

const rhythm = ({ daysSinceLastOrder, daysBetweenOrders }) =>
  `${count(Math.round(daysSinceLastOrder), "working day")} ago${daysBetweenOrders === null ? "" : `; usually orders every ${number(daysBetweenOrders, 0)}`}`;

async function showAtRisk(root, nameButton) {
  const { customers, total } = await call("GET", "customers?atRisk=true");
  fill(root, total > 0 && card("Customers at risk",
    text("They were let down lately, and may leave. Each gets a safer date, and may be worth a call.", "faint"),
    table("at-risk", [
      ["Name", nameButton, "text"],
      ["Promises", kept],
      ["Last order", (customer) => [day(customer.lastOrderOn), small(rhythm(customer))]],
      ["Revenue in a year", (customer) => money(customer.revenueLastYear), "figure"],
    ], customers),
    small(total > customers.length && `These are the ${number(customers.length)} largest of ${number(total)}.`)));
}

function customerEditor(shop, customer) {
  const kind = select("customer-kind", shop.customers.map((each) => [each, kindName(each)]), customer.kind ?? shop.defaultCustomer);
  const days = input("transit-days", "number", customer.transitDays || "", { step: 1, placeholder: "0" });
  const promised = select("promised-day", [["shipping", "The day we ship"], ["arrival", "The day it arrives"]], customer.promised);
  const level = input("customer-level", "number", customer.serviceLevel ? Math.round(1000 * customer.serviceLevel) / 10 : "", { min: 1, max: 100, placeholder: "the shop's" });
  const weekdays = WEEK.map((weekday) => input(`takes-${weekday}`, "checkbox", weekday, { checked: customer.deliveryDays?.includes(weekday) }));
  return {
    nodes: [fields(shop.customers.length > 1 && field("Kind of customer", kind), field("Days in transit", days, "Mondays to Fridays"), field("A quote promises", promised),
      field("Least chance, %", level, "of being on time, for this customer")),
      group("Takes deliveries only on", element("div", { className: "days-of-week" }, weekdays.map((box) => check(shortName(box.value), box))))],
    read: () => ({ kind: kind.value, serviceLevel: numberIn(level, 100),
      transitDays: numberIn(days), promised: promised.value, deliveryDays: weekdays.filter(({ checked }) => checked).map(({ value }) => value) }),
  };
}
