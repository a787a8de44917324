// Exceptions to the shop's hours: overtime, a breakdown, or a delay at an outside supplier.
import { day } from "./dates.js";
import { count, hours } from "./words.js";

/** @typedef {ReturnType<typeof exceptionDraft>} ExceptionDraft */

export const exceptionDraft = () => ({
  edits: 0,
  from: "",
  to: "",
  centre: "",
  what: "hours",
  amount: "",
  everyDay: false,
});

/**
 * Tells what the draft's amount counts, and at which centre.
 * @param {Pick<Shop, "workCentres">} shop
 * @param {ExceptionDraft} draft
 */
export function subjectOf(shop, draft) {
  const centre = shop.workCentres.find(({ name }) => name === draft.centre);
  /** @type {"daysLate" | "machines" | "hours"} */
  const kind = centre?.outside ? "daysLate" : centre && draft.what === "machines" ? "machines" : "hours";
  return { centre, kind };
}

/**
 * The form asks how many machines are down, and the route takes how many run.
 * @type {(shop: Pick<Shop, "workCentres">, draft: ExceptionDraft) => RequestBody<"POST", "exceptions">}
 */
export function readException(shop, draft) {
  const { centre, kind } = subjectOf(shop, draft);
  const amount = Number(draft.amount);
  return {
    date: draft.from + (draft.to && `..${draft.to}`),
    workCentre: draft.centre || null,
    [kind]: centre && kind === "machines" ? centre.machines - amount : amount,
    ...(kind === "hours" && draft.to && !draft.everyDay && { workingDaysOnly: true }),
  };
}

/** @param {Exception} exception */
function changeWords({ hours: worked, machines, daysLate }) {
  if (daysLate !== undefined) return `${count(daysLate, "working day")} late`;
  if (machines !== undefined) return machines ? `only ${count(machines, "machine")} running` : "no machine running";
  return worked ? hours(worked) : "closed";
}

/** @param {Exception} exception */
export function exceptionWords(exception) {
  const days = exception.date.split("..").map((each) => day(each));
  return `${days.join(" to ")}: ${exception.workCentre ?? "whole shop"}, ${changeWords(exception)}`;
}
