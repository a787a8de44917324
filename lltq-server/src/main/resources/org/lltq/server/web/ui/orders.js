// How orders, their risks and the effects of a change look in every view.
import { day } from "../logic/dates.js";
import { STATUSES } from "../logic/statuses.js";
import { customerOf, nameOf, percent, verdictOf } from "../logic/words.js";
import { badge, link, small, table, text } from "./layout.js";

const RISKS = { overdue: "Overdue", atRisk: "At risk", tight: "Tight", safe: "On course" };
export const RISK_COLOURS = { overdue: "bad", atRisk: "bad", tight: "warn", safe: "good" };
/** @type {Record<"saved" | "broken" | "moved", [string, string?]>} */
const OUTCOMES = { saved: ["Saved", "good"], broken: ["Broken", "bad"], moved: ["Moves"] };

/** @param {Schema["Projection"]} projection */
export function riskBadge({ risk, onTimeProbability }) {
  const chance = risk === "overdue" || onTimeProbability === null ? "" : ` · ${percent(onTimeProbability)}`;
  return badge(RISKS[risk] + chance, RISK_COLOURS[risk]);
}

/** @param {Schema["Entry"]} quote */
export function statusBadge({ status, projection, onHold }) {
  if (onHold) return badge("On hold", "warn");
  return status === "delivered" && projection ? badge("Delivery booked", "good") : badge(...STATUSES[status]);
}

/** @type {(order: {id: number, reference: string | null}, id?: string) => Content} */
export const nameLink = (order, id) => link(nameOf(order), `#order/${order.id}`, { id });

/** @type {(order: Schema["Order"], list?: string) => Content} */
export const orderLink = (order, list = "link") => [
  nameLink(order, `${list}-${order.id}`),
  order.rush && [" ", badge("Rush", "info")],
  small(customerOf(order)),
];

/** @param {Schema["Effects"]} effects */
export function effectsOf(effects) {
  if (!effects.moved) return text("No order in work is affected.", "done");
  /** @param {Schema["Projection"]} projection */
  const finish = (projection) => [day(projection.finish), small(`${percent(projection.onTimeProbability)} on time`)];
  return [
    text(verdictOf(effects), effects.broken ? "error" : "done"),
    table(
      "effects",
      effects.orders,
      ["Order", (order) => orderLink(order, "effect"), "text"],
      ["Promised", (order) => day(order.promiseDate), "tight"],
      ["Promise", (order) => badge(...OUTCOMES[order.outcome])],
      ["Finish now", ({ before }) => finish(before), "tight"],
      ["Finish then", ({ after }) => finish(after), "tight"],
    ),
  ];
}
