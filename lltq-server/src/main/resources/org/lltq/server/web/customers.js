import { element, input, numberIn, select } from "./dom.js";
import { check, field, fields, group, small } from "./components.js";
import { listView } from "./list-view.js";
import { count, number } from "./words.js";

const WEEK = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
const shortName = (weekday) => weekday[0].toUpperCase() + weekday.slice(1, 3);
const kindName = (kind) => (kind === "other" ? "Any other" : kind);

const wins = ({ won, lost }) => won + lost > 0 && (lost ? `won ${number(won)} of ${number(won + lost)}` : count(won, "order"));
const kept = ({ promisesKept, promisesDue }) => promisesDue > 0 && `kept ${number(promisesKept)} of ${count(promisesDue, "promise")}`;
const transit = ({ transitDays, deliveryDays }) =>
  [transitDays > 0 && `${count(transitDays, "day")} in transit`, deliveryDays.length > 0 && `takes deliveries ${deliveryDays.map(shortName).join(", ")}`].filter(Boolean).join(" · ");

export const customerRecord = (customer) => [wins, kept, transit].map((words) => words(customer)).filter(Boolean).join(" · ");

export const customersView = (root, shop) => listView(root, {
  list: "customers", one: "customer", title: "Customers", other: "Parts", editor: (customer) => customerEditor(shop, customer),
  columns: [
    shop.customers.length > 1 && ["Kind", ({ kind }) => kindName(kind), "text"],
    ["Delivery", (customer) => [transit(customer), small(customer.promised === "arrival" && "is promised the day of arrival")], "text"],
    ["Quotes", wins],
    ["Promises", kept],
  ].filter(Boolean),
});

function customerEditor(shop, customer) {
  const kind = select("customer-kind", shop.customers.map((each) => [each, kindName(each)]), customer.kind ?? shop.defaultCustomer);
  const days = input("transit-days", "number", customer.transitDays || "", { step: 1, placeholder: "0" });
  const promised = select("promised-day", [["shipping", "The day we ship"], ["arrival", "The day it arrives"]], customer.promised);
  const weekdays = WEEK.map((weekday) => input(`takes-${weekday}`, "checkbox", weekday, { checked: customer.deliveryDays?.includes(weekday) }));
  return {
    nodes: [fields(shop.customers.length > 1 && field("Kind of customer", kind), field("Days in transit", days, "Mondays to Fridays"), field("A quote promises", promised)),
      group("Takes deliveries only on", element("div", { className: "days-of-week" }, weekdays.map((box) => check(shortName(box.value), box))))],
    read: () => ({ kind: kind.value, transitDays: numberIn(days), promised: promised.value, deliveryDays: weekdays.filter(({ checked }) => checked).map(({ value }) => value) }),
  };
}
