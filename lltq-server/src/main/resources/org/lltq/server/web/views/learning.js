// What the desk has learned of its customers, and its stated against real wins.
import { day, monthOf } from "../logic/dates.js";
import { count, number, percent } from "../logic/words.js";
import { monthlyShares } from "../ui/chart.js";
import { card, figures, small, span, table, text } from "../ui/layout.js";

/** @typedef {Reply<"GET", "learning">} Learning */

export const MONTHS_SHOWN = 24;

/** @param {Learning} all */
export const learningCards = (all) => [customersCard(all), winsCard(all)];

/** @param {Learning} all */
function basis({ learning, assumed, quotes, won, through, marketChangedAround }) {
  if (!learning) {
    const why = "The desk does not change them, since the scenario does not switch learning on.";
    return text(`These figures are your scenario's. ${why}`, "faint");
  }
  if (assumed) {
    const until = "Until it has, these figures are assumed, or are those that the desk was set up with.";
    return text(
      `The book has too few won and lost quotes to learn from (${number(quotes)} of 30). ${until}`,
      "warning",
    );
  }
  return text(
    [
      `From ${count(quotes, "quote")} through ${day(through)}, of which ${number(won)} were won.`,
      " The desk looks again each week.",
      marketChangedAround &&
        ` Customers began to behave otherwise around ${day(marketChangedAround)}, so the quotes since then count most.`,
    ],
    "faint",
  );
}

/** @param {Learning} all */
function leavingOf({ leaving, leavingAssumed, lossAfterLateOrder }) {
  const share = percent(lossAfterLateOrder);
  const less = share === "0%" ? "no less" : `about ${share} less for a while`;
  const loss = `After one late delivery, a customer orders ${less}.`;
  const source = leavingAssumed
    ? "That is mostly assumed, since the book cannot tell yet."
    : "That is learned from your own customers.";
  return leaving && text(`${loss} ${source}`, "", "leaving");
}

/** @param {Learning} all */
function customersCard(all) {
  /** @type {Column<Learning["customers"][number]>[]} */
  const byLeadTime = all.leadDays.map((days, at) => [
    count(days, "day"),
    (customer) => percent(customer.winProbabilities[at] ?? null),
    "figure",
  ]);
  return card(
    "What your customers do",
    all.problem && text(all.problem, "error"),
    basis(all),
    leavingOf(all),
    figures(
      "tiles",
      ["Inquiries a week", number(all.inquiriesPerWeek, 1)],
      all.learning && [
        "Figures last changed",
        span("learned-on", all.changedOn ? day(all.changedOn) : "Not since set-up"),
      ],
    ),
    table(
      "learned",
      all.customers,
      ["Customer", (customer) => customer.name, "text"],
      all.learning && ["Quotes", (customer) => number(customer.quotes), "figure"],
      ...byLeadTime,
      ["Lost by a day's lateness", (customer) => percent(customer.lossPerLateDay), "figure"],
    ),
    small([
      "The chance of winning with a promise of so many working days, while your record is clean.",
      " The last column is the share of orders that you lose while your deliveries run a day late.",
    ]),
  );
}

/** @param {Learning} all */
function winsCard(all) {
  const months = all.months.filter(({ quotes }) => quotes).slice(-MONTHS_SHOWN);
  const label = "Quotes won by month; the table below has the figures";
  return (
    months.length > 0 &&
    card(
      "Quotes won, month by month",
      monthlyShares({ id: "wins-over-time", label, y: "% won", from: [all] }, months, {
        Won: (month) => month.winRate,
        "Chance given": (month) => month.statedWinRate,
      }),
      table(
        "wins",
        months.toReversed(),
        ["Month", ({ month }) => monthOf(month), "tight"],
        ["Answered", (month) => number(month.quotes), "figure"],
        ["Still open", (month) => number(month.open), "figure"],
        ["Chance given", (month) => percent(month.statedWinRate), "figure"],
        ["Won", (month) => percent(month.winRate), "figure"],
      ),
    )
  );
}
