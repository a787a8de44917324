// The cards of the order view that hold nothing typed.
import { day } from "../logic/dates.js";
import { lineOf, materialOf } from "../logic/item.js";
import { awaitsAnswer } from "../logic/statuses.js";
import { isPositive } from "../logic/values.js";
import { count, customerOf, hours, joined, money, number, percent, promiseOf } from "../logic/words.js";
import { button, checkbox } from "../ui/controls.js";
import { badge, card, check, figures, small, span, subheading, text } from "../ui/layout.js";
import { RISK_COLOURS, riskBadge } from "../ui/orders.js";

/**
 * @import { Changes } from "../logic/order.js"
 * @typedef {(quote: Schema["Quote"], change: (changes: Changes) => unknown) => Content} OrderCard
 */

/** @type {OrderCard} */
export function outlook({ projection, promiseDate }, change) {
  if (!projection) return null;
  const { finish, safeDate, inDanger } = projection;
  return card(
    ["Outlook ", riskBadge(projection)],
    figures("tiles", ["Projected finish", day(finish)], ["Nine times in ten by", day(safeDate)]),
    inDanger &&
      promiseDate &&
      safeDate > promiseDate &&
      button(`Move the promise to ${day(safeDate)}`, () => change({ promiseDate: safeDate }), { id: "repromise" }),
  );
}

/** @type {OrderCard} */
export function chanceToday({ today, promiseDate, status }, change) {
  if (!today) return null;
  const { freshDate, onTimeProbability, risk } = today;
  const advice = freshDate
    ? `Asked today, lltq would recommend ${day(freshDate)}.`
    : "Asked today, lltq would decline it.";
  return card(
    ["As of today ", span("chance-today", badge(`${percent(onTimeProbability)} on time`, RISK_COLOURS[risk]))],
    text(freshDate === promiseDate ? "This is still the date that lltq would recommend." : advice, "faint"),
    freshDate &&
      (freshDate !== promiseDate || status === "expired") &&
      button("Give it a fresh date", () => change({ freshDate: true }), { id: "fresh-date" }),
  );
}

/** @type {(quote: Schema["Entry"]) => (Figure | Absent)[]} */
function itemFacts(quote) {
  const { part, quantity, lines } = quote;
  if (lines.length)
    return lines.map((line, at) => [
      `Line ${at + 1}`,
      lineOf(line) || "–",
      small(materialOf(line) && `material ${materialOf(line)}`),
    ]);
  return [
    part && ["Part", span("shown-part", part)],
    quantity !== null && ["Quantity", number(quantity, 6)],
    materialOf(quote) && ["Material arrives", materialOf(quote)],
  ];
}

/** @param {Schema["Quote"]} quote */
export function factsCard(quote) {
  const moved = quote.firstPromiseDate !== quote.promiseDate;
  const pieces = `${number(quote.piecesDelivered, 2)} of ${number(quote.quantity, 6)}`;
  const facts = figures(
    "facts",
    customerOf(quote) && ["Customer", customerOf(quote)],
    ["Promised", span("promised", promiseOf(quote)), small(moved && `first for ${day(quote.firstPromiseDate)}`)],
    quote.arrivalDate &&
      (quote.promised === "arrival" ? ["Ship on", day(quote.promiseDate)] : ["Arrives", day(quote.arrivalDate)]),
    ...itemFacts(quote),
    ...Object.entries(quote.attributes),
    [
      "Work",
      span("size", hours(quote.sizeHours || null)),
      small(isPositive(quote.hoursDelivered) && `${hours(quote.hoursDelivered)} delivered`),
    ],
    isPositive(quote.piecesDelivered) && ["Pieces delivered", span("pieces-delivered", pieces)],
    quote.price !== null && ["Price", money(quote.price)],
    ["Asked", day(quote.requestedOn)],
    quote.wishedDate && ["Wished", day(quote.wishedDate)],
    quote.statedOnTimeProbability !== null && ["Chance when quoted", percent(quote.statedOnTimeProbability)],
    awaitsAnswer(quote) && quote.validUntil && ["Stands until", day(quote.validUntil)],
    quote.status === "open" && quote.orderBy && ["Order by", day(quote.orderBy)],
    quote.wonOn && ["Won", day(quote.wonOn)],
    quote.deliveredOn && [
      "Delivered",
      day(quote.deliveredOn),
      small(isPositive(quote.daysLate) && `${count(quote.daysLate, "working day")} late`),
    ],
    quote.note && ["Note", quote.note],
  );
  return card("", facts, quote.reason && [subheading("Why this date was given"), text(quote.reason, "faint")]);
}

/** @param {Partial<Schema["Operation"]>} operation */
const operationWords = ({ workCentre, description, sizeHours, outsideDays }) =>
  joined(
    workCentre,
    description,
    sizeHours && hours(sizeHours),
    typeof outsideDays === "number" && count(outsideDays, "day"),
  ) || "All the work";

/** @type {OrderCard} */
export function operationTicks(quote, change) {
  /** @type {(operations: Partial<Schema["Operation"]>[], done: number, line?: number) => Content} */
  const ticks = (operations, done, line) =>
    operations.map((operation, at) => {
      const toggle = () => change({ operationsDone: at < done ? at : at + 1, line });
      return check(
        operationWords(operation),
        checkbox(at < done, toggle, { id: `tick-${line ? `${line}-` : ""}${at}` }),
      );
    });
  if (quote.lines.length) {
    return quote.lines.map((line, at) => [
      subheading(lineOf(line) || `Line ${at + 1}`),
      ticks(line.operations, line.operationsDone, at),
    ]);
  }
  const whole = quote.sizeHours ? [{ description: "All the work", sizeHours: quote.sizeHours }] : [];
  return ticks(quote.operations.length ? quote.operations : whole, quote.operationsDone);
}
