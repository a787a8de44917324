// What the desk makes of a shop's settings, before they are saved.
import { day } from "../logic/dates.js";
import { count, hours, money, number, percent } from "../logic/words.js";
import { figures, messageList, small, subheading, table, text } from "../ui/layout.js";
import { effectsOf } from "../ui/orders.js";

/** @typedef {Reply<"PUT", "settings">} Preview */

/** @param {Preview} preview */
export function findings({ learned, backtest, findings: found, usualOrder, serviceLevel, onTimeTarget, effects }) {
  const hasHistory = learned && learned.quotes > 0;
  return [
    onTimeTarget > 0 && text(`lltq will aim to keep ${percent(onTimeTarget)} of your promises.`, "", "target"),
    hasHistory && learnedTiles(learned),
    backtest
      ? backtestTable(backtest)
      : hasHistory && text("There are too few deliveries to try lltq's dates on your past.", "faint"),
    subheading(`A usual order of ${hours(usualOrder.sizeHours)}, asked for today`),
    figures(
      "tiles",
      offer("As it is", usualOrder.before),
      offer(usualOrder.before ? "With these settings" : "Would be promised for", usualOrder.after),
    ),
    text(`No date is recommended with less than a ${percent(serviceLevel)} chance of being on time.`, "faint"),
    effects && [subheading("Orders in work"), effectsOf(effects)],
    found.length > 0 && [subheading("Worth knowing"), messageList(found)],
  ];
}

/** @param {NonNullable<Preview["learned"]>} learned */
const learnedTiles = ({ quotes, quotesPerWeek, winRate, onTimeRate, overrun, penaltyPerDay }) =>
  figures(
    "tiles",
    [winRate === null ? "Past orders" : "Past quotes", number(quotes), small(`${number(quotesPerWeek)} a week`)],
    winRate !== null && ["Won", percent(winRate)],
    onTimeRate !== null && ["Delivered on time", percent(onTimeRate)],
    overrun !== null && ["An estimated hour takes", hours(overrun)],
    ["A late day costs", money(penaltyPerDay)],
  );

/** @type {(title: string, given: Schema["UsualOffer"] | null) => Figure | null} */
const offer = (title, given) =>
  given && [
    title,
    given.promiseDate ? day(given.promiseDate) : "Declined",
    small(`${percent(given.onTimeProbability)} on time, ${percent(given.winProbability)} to win`),
  ];

/** @param {NonNullable<Preview["backtest"]>} backtest */
function backtestTable({ orders, levels, ownPromises }) {
  const rows = [
    ...levels.map((level) => ({ ...level, name: `lltq's, given a ${percent(level.level)} chance` })),
    ...(ownPromises ? [{ ...ownPromises, name: "Your own promises" }] : []),
  ];
  return [
    subheading("Would its dates have held?"),
    text(`Tried on ${count(orders, "past order")}, each from what was known on its day.`, "faint"),
    table(
      "backtest",
      rows,
      ["Dates", (row) => row.name],
      ["Held", (row) => percent(row.coverage), "figure"],
      ["Mean lead time", (row) => `${number(row.meanLeadTimeDays)} days`, "figure"],
    ),
  ];
}
