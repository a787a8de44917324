import { isPositive } from "./values.js";
import { capitalised, count, joined, number } from "./words.js";

/** @param {string} weekday as the routes name it */
export const weekdayName = (weekday) => capitalised(weekday.slice(0, 3));

/** @param {Schema["CustomerRecord"]} customer */
export const wins = ({ won, lost }) =>
  won + lost > 0 && (lost ? `won ${number(won)} of ${number(won + lost)}` : count(won, "order"));

/** @param {Schema["CustomerRecord"]} customer */
export const kept = ({ promisesKept, promisesDue }) =>
  promisesDue > 0 && `kept ${number(promisesKept)} of ${count(promisesDue, "promise")}`;

/** @param {Schema["CustomerRecord"]} customer */
export const transit = ({ transitDays, deliveryDays }) =>
  joined(
    isPositive(transitDays) && `${count(transitDays, "day")} in transit`,
    deliveryDays.length > 0 && `takes deliveries ${deliveryDays.map(weekdayName).join(", ")}`,
  );

/** @param {Schema["CustomerRecord"]} customer */
export const customerRecord = (customer) =>
  joined(customer.atRisk && "at risk", wins(customer), kept(customer), transit(customer));

/** @param {Schema["CustomerRecord"]} customer */
export function rhythm({ daysSinceLastOrder, daysBetweenOrders }) {
  const usually = daysBetweenOrders === null ? "" : `; usually orders every ${number(daysBetweenOrders, 0)}`;
  return `${count(Math.round(daysSinceLastOrder ?? 0), "working day")} ago${usually}`;
}
