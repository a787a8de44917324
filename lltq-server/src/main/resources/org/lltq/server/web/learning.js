import { call } from "./api.js";
import { element, fill } from "./dom.js";
import { card, figures, small, table, text } from "./components.js";
import { count, day, number, percent } from "./words.js";

const MONTHS = 24;

function basis({ learning, assumed, quotes, won, through, marketChangedAround }) {
  if (!learning) return text("These figures are your scenario's. The desk does not change them, since the scenario does not switch learning on.", "faint");
  if (assumed) return text(`The book has too few won and lost quotes to learn from (${number(quotes)} of 30). Until it has, these figures are assumed, or are those that the desk was set up with.`, "warning");
  const change = marketChangedAround ? ` Customers began to behave otherwise around ${day(marketChangedAround)}, so the quotes since then count most.` : "";
  return text(`From ${count(quotes, "quote")} through ${day(through)}, of which ${number(won)} were won. The desk looks again each week.${change}`, "faint");
}

function leavingOf({ leaving, leavingAssumed, lossAfterLateOrder }) {
  const source = leavingAssumed ? "That is mostly assumed, since the book cannot tell yet." : "That is learned from your own customers.";
  return leaving && element("p", { id: "leaving" }, `After one late delivery, a customer orders about ${percent(lossAfterLateOrder)} less for a while. ${source}`);
}

/** What the desk has learned of its customers, and its stated against real wins. */
export async function showLearning(root) {
  const all = await call("GET", "learning");
  const months = all.months.filter(({ quotes }) => quotes).slice(-MONTHS);
  const name = ({ month }) => day(`${month}-01`, { month: "short", year: "numeric" });
  const chart = element("div", { id: "wins-over-time", className: "chart", role: "img", ariaLabel: "Quotes won by month; the table below has the figures" });
  fill(root,
    card("What your customers do", all.problem && text(all.problem, "error"), basis(all), leavingOf(all),
      figures("tiles",
        ["Inquiries a week", number(all.inquiriesPerWeek, 1)],
        all.learning && ["Figures last changed", element("span", { id: "learned-on" }, all.changedOn ? day(all.changedOn) : "Not since set-up")]),
      table("learned", [
        ["Customer", (customer) => customer.name, "text"],
        all.learning && ["Quotes", (customer) => number(customer.quotes), "figure"],
        ...all.leadDays.map((days, at) => [count(days, "day"), (customer) => percent(customer.winProbabilities[at]), "figure"]),
        ["Lost by a day's lateness", (customer) => percent(customer.lossPerLateDay), "figure"]].filter(Boolean), all.customers),
      small("The chance of winning with a promise of so many working days, while your record is clean. The last column is the share of orders that you lose while your deliveries run a day late.")),
    months.length > 0 && card("Quotes won, month by month", chart, table("wins", [
      ["Month", name, "tight"], ["Answered", (month) => number(month.quotes), "figure"], ["Still open", (month) => number(month.open), "figure"],
      ["Chance given", (month) => percent(month.statedWinRate), "figure"], ["Won", (month) => percent(month.winRate), "figure"]], months.toReversed())));
  const line = (label, key) => ({ name: label, values: months.map((month) => Math.round(1000 * month[key]) / 10) });
  if (months.length) drawChart(chart, { kind: "shares", y: "% won", categories: months.map(name), series: [line("Won", "winRate"), line("Chance given", "statedWinRate")] });
}
