// The cards of the order view that hold nothing typed.
import { day } from "../logic/dates.js";
import { TEXT_FIELDS } from "../logic/fields.js";
import { lineOf, materialOf } from "../logic/item.js";
import { awaitsAnswer } from "../logic/statuses.js";
import { isPositive } from "../logic/values.js";
import { count, customerOf, hours, money, number, percent, promiseOf } from "../logic/words.js";
import { button } from "../ui/controls.js";
import { badge, card, figures, small, span, subheading, text } from "../ui/layout.js";
import { RISK_COLOURS, riskBadge } from "../ui/orders.js";

/**
 * @import { Changes } from "../logic/order.js"
 * @typedef {(quote: Schema["Quote"], change: (changes: Changes) => unknown) => Content} OrderCard
 */

/** @type {(quote: Schema["Quote"], tellNewDate: (date: string) => unknown) => Content} */
export function outlook({ projection, promiseDate, onHold }, tellNewDate) {
  if (!projection) return null;
  const { finish, safeDate, inDanger } = projection;
  return card(
    [onHold ? "If work went on today " : "Outlook ", riskBadge(projection)],
    figures("tiles", ["Projected finish", day(finish)], ["Nine times in ten by", day(safeDate)]),
    inDanger &&
      promiseDate &&
      safeDate > promiseDate &&
      button(`Promise ${day(safeDate)}, and write to the customer`, () => tellNewDate(safeDate), { id: "repromise" }),
  );
}

/** @type {OrderCard} */
export function chanceToday({ today, promiseDate, status, options }, change) {
  if (!today) return null;
  const { freshDate, onTimeProbability, risk } = today;
  const advice = freshDate
    ? `Asked today, lltq would recommend ${day(freshDate)}.`
    : "Asked today, lltq would decline it.";
  return card(
    ["As of today ", span("chance-today", badge(`${percent(onTimeProbability)} on time`, RISK_COLOURS[risk]))],
    text(freshDate === promiseDate ? "This is still the date that lltq would recommend." : advice, "faint"),
    freshDate &&
      (freshDate !== promiseDate || status === "expired" || options.length > 1) &&
      button(
        options.length > 1 ? "Give all options fresh dates" : "Give it a fresh date",
        () => change({ freshDate: true }),
        { id: "fresh-date" },
      ),
  );
}

/** @type {(quote: Schema["Entry"], single: boolean) => (Figure | Absent)[]} */
function itemFacts(quote, single) {
  const { part, quantity, lines } = quote;
  if (lines.length)
    return lines.map((line, at) => [
      `Line ${at + 1}`,
      lineOf(line) || "–",
      small(materialOf(line) && `material ${materialOf(line)}`),
      small(isPositive(line.piecesDelivered) && `${number(line.piecesDelivered, 2)} delivered`),
    ]);
  return [
    part && ["Part", span("shown-part", part)],
    single && quantity !== null && ["Quantity", number(quantity, 6)],
    materialOf(quote) && ["Material arrives", materialOf(quote)],
  ];
}

/** @param {Schema["Quote"]} quote */
export function factsCard(quote) {
  // While there are several options, their card has the quantities, prices and dates.
  const single = !awaitsAnswer(quote) || quote.options.length < 2;
  const moved = quote.firstPromiseDate !== quote.promiseDate;
  const pieces = `${number(quote.piecesDelivered, 2)} of ${number(quote.quantity, 6)}`;
  const facts = figures(
    "facts",
    customerOf(quote) && ["Customer", customerOf(quote)],
    single && [
      "Promised",
      span("promised", promiseOf(quote)),
      small(moved && `first for ${day(quote.firstPromiseDate)}`),
    ],
    single &&
      quote.arrivalDate &&
      (quote.promised === "arrival" ? ["Ship on", day(quote.promiseDate)] : ["Arrives", day(quote.arrivalDate)]),
    ...itemFacts(quote, single),
    ...Object.entries(quote.attributes),
    single && [
      "Work",
      span("size", hours(quote.sizeHours || null)),
      small(isPositive(quote.hoursDelivered) && `${hours(quote.hoursDelivered)} delivered`),
    ],
    isPositive(quote.piecesDelivered) && ["Pieces delivered", span("pieces-delivered", pieces)],
    single && quote.price !== null && ["Price", money(quote.price)],
    ["Asked", day(quote.requestedOn)],
    quote.wishedDate && ["Wished", day(quote.wishedDate)],
    single && quote.statedOnTimeProbability !== null && ["Chance when quoted", percent(quote.statedOnTimeProbability)],
    awaitsAnswer(quote) && quote.validUntil && ["Stands until", day(quote.validUntil)],
    single && quote.status === "open" && quote.orderBy && ["Order by", day(quote.options[0]?.orderBy)],
    quote.wonOn && ["Won", day(quote.wonOn)],
    quote.deliveredOn && [
      "Delivered",
      day(quote.deliveredOn),
      small(isPositive(quote.daysLate) && `${count(quote.daysLate, "working day")} late`),
    ],
    ...TEXT_FIELDS.map(({ key, label }) => quote[key] && /** @type {Figure} */ ([label, quote[key]])),
  );
  const explained = quote.reason && quote.options.length < 2;
  return card("", facts, explained && [subheading("Why it got its first date"), text(quote.reason, "faint")]);
}
