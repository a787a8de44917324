import { call } from "../api.js";
import { kept, rhythm, transit, weekdayName, wins } from "../logic/customers.js";
import { day } from "../logic/dates.js";
import { asPercent, asText, numberIn } from "../logic/values.js";
import { kindName, money, number, percent } from "../logic/words.js";
import { checkbox, numberInput, select } from "../ui/controls.js";
import { loader } from "../ui/draw.js";
import { badge, box, card, check, field, fields, group, small, table, text } from "../ui/layout.js";
import { listView } from "./list-view.js";

/** @typedef {Schema["CustomerRecord"]} Customer */

const WEEK = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
/** @type {Choice[]} */
const PROMISED = [
  ["shipping", "The day we ship"],
  ["arrival", "The day it arrives"],
];

/** @type {OpenView} */
export const customersView = (shop) =>
  listView({
    id: "customers",
    noun: "customer",
    title: "Customers",
    other: ["Parts", "#parts"],
    find: findCustomers,
    forget: (name) => call("DELETE", "customers", { query: { name } }),
    editor: (customer) => customerEditor(shop, customer),
    above: customersAtRisk(),
    columns: [
      shop.customers.length > 1 && ["Kind", ({ kind }) => kindName(kind), "text"],
      [
        "Delivery",
        (each) => [transit(each), small(each.promised === "arrival" && "is promised the day of arrival")],
        "text",
      ],
      ["Quotes", wins],
      ["Promises", promises],
    ],
  });

/** @param {Query<"GET", "customers">} query */
async function findCustomers(query) {
  const { customers, total } = await call("GET", "customers", { query });
  return { records: customers, total };
}

/** @param {Customer} customer */
const promises = (customer) => [
  kept(customer),
  customer.atRisk && [" ", badge("At risk", "bad")],
  small(customer.serviceLevel !== null && `each at least ${percent(customer.serviceLevel)} sure`),
];

function customersAtRisk() {
  const state = { records: /** @type {Customer[]} */ ([]), total: 0 };
  /** @param {(customer: Customer) => Content} nameButton */
  const draw = (nameButton) =>
    state.total > 0 &&
    card(
      "Customers at risk",
      text("They were let down lately, and may leave. Each gets a safer date, and may be worth a call.", "faint"),
      table(
        "at-risk",
        state.records,
        ["Name", nameButton, "text"],
        ["Promises", kept],
        ["Last order", (customer) => [day(customer.lastOrderOn), small(rhythm(customer))]],
        ["Revenue in a year", (customer) => money(customer.revenueLastYear), "figure"],
      ),
      small(
        state.total > state.records.length &&
          `These are the ${number(state.records.length)} largest of ${number(state.total)}.`,
      ),
    );
  return {
    draw,
    refresh: loader(
      () => findCustomers({ atRisk: true }),
      (found) => Object.assign(state, found),
    ),
  };
}

/** @type {(shop: Shop, customer?: Customer) => import("./list-view.js").Editor} */
function customerEditor(shop, customer) {
  const draft = {
    kind: customer?.kind ?? shop.defaultCustomer,
    transitDays: asText(customer?.transitDays || null),
    promised: customer?.promised ?? "shipping",
    serviceLevel: asPercent(customer?.serviceLevel),
    week: WEEK.map((weekday) => ({ weekday, takes: Boolean(customer?.deliveryDays.includes(weekday)) })),
  };
  /** @type {Choice[]} */
  const kinds = shop.customers.map((kind) => [kind, kindName(kind)]);

  function draw() {
    const days = numberInput(draft, "transitDays", { id: "transit-days", step: 1, placeholder: "0" });
    const level = numberInput(draft, "serviceLevel", {
      id: "customer-level",
      min: 1,
      max: 100,
      placeholder: "the shop's",
    });
    const weekdays = draft.week.map((each) =>
      check(
        weekdayName(each.weekday),
        checkbox(each.takes, (on) => (each.takes = on), { id: `takes-${each.weekday}` }),
      ),
    );
    return [
      fields(
        kinds.length > 1 && field("Kind of customer", select(draft, "kind", kinds, { id: "customer-kind" })),
        field("Days in transit", days, "Mondays to Fridays"),
        field("A quote promises", select(draft, "promised", PROMISED, { id: "promised-day" })),
        field("Least chance, %", level, "of being on time, for this customer"),
      ),
      group("Takes deliveries only on", box("days-of-week", weekdays)),
    ];
  }

  /** @type {(name: string, seenVersion: string) => Promise<unknown>} */
  const save = (name, seenVersion) =>
    call("PUT", "customers", {
      body: {
        name,
        seenVersion,
        kind: draft.kind,
        serviceLevel: numberIn(draft.serviceLevel, 100),
        transitDays: numberIn(draft.transitDays),
        promised: draft.promised,
        deliveryDays: draft.week.filter(({ takes }) => takes).map(({ weekday }) => weekday),
      },
    });

  return { draw, save };
}
