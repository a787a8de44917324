import { call } from "./api.js";
import { element, fill } from "./dom.js";
import { showLearning } from "./learning.js";
import { card, figures, head, small, table, text } from "./components.js";
import { count, day, number, percent } from "./words.js";

const MONTHS = 24;

export async function reliabilityView(root) {
  const [body, learning] = [element("div", {}), element("div", {})];
  const refresh = () => Promise.all([showPromises(), showLearning(learning)]);
  async function showPromises() {
    const all = await call("GET", "reliability");
    if (!all.orders) return fill(body, card("", text("No promise has fallen due yet. This page fills as they do.", "empty")));
    const months = all.months.slice(-MONTHS);
    const name = (month) => day(`${month.month}-01`, { month: "short", year: "numeric" });
    const chart = element("div", { id: "over-time", className: "chart", role: "img", ariaLabel: "Promises kept by month; the table below has the figures" });
    fill(body,
      figures("tiles",
        ["Chance that we gave", element("span", { id: "stated" }, percent(all.statedChance)), small(`on ${count(all.statedOrders, "promise")} made here`)],
        ["Of those, kept", percent(all.statedKept)],
        ["All first promises kept", element("span", { id: "first-kept" }, percent(all.firstPromiseKept)), small(`of ${number(all.orders)}`)],
        ["Kept as last agreed", element("span", { id: "latest-kept" }, percent(all.latestPromiseKept))]),
      card("Month by month", chart, small("A promise counts in the month of its first date, once that has come. An order that is overdue counts as late.")),
      card("By the chance given", all.chances.length ? table("chances", [
        ["Chance", (band) => (band.from ? `${percent(band.from)} and up` : "Under 50%")], ["Promises", (band) => number(band.orders), "figure"],
        ["Given", (band) => percent(band.statedChance), "figure"], ["Kept", (band) => percent(band.statedKept), "figure"]], all.chances)
        : text("No promise made here has fallen due yet. Imported ones had no chance given.", "empty")),
      card("By month", table("months", [
        ["Month", name, "tight"], ["Promises", (month) => number(month.orders), "figure"], ["Chance given", (month) => percent(month.statedChance), "figure"],
        ["Kept", (month) => percent(month.firstPromiseKept), "figure"], ["As last agreed", (month) => percent(month.latestPromiseKept), "figure"]], months.toReversed())));
    const line = (label, key) => ({ name: label, values: months.map((month) => (month[key] === null ? null : Math.round(1000 * month[key]) / 10)) });
    drawChart(chart, { kind: "shares", y: "% on time", categories: months.map(name), series: [line("All kept", "firstPromiseKept"), line("Chance given", "statedChance"), line("Of those, kept", "statedKept")] });
  }
  fill(root, head("How true our chances were"), body, learning);
  await refresh();
  return refresh;
}
