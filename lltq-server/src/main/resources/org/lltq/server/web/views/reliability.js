import { call } from "../api.js";
import { monthOf } from "../logic/dates.js";
import { bandName, count, number, percent } from "../logic/words.js";
import { monthlyShares } from "../ui/chart.js";
import { loader } from "../ui/draw.js";
import { card, figures, head, small, span, table, text } from "../ui/layout.js";
import { MONTHS_SHOWN, learningCards } from "./learning.js";

/** @typedef {Reply<"GET", "reliability">} Reliability */

/** @type {OpenView} */
export async function reliabilityView() {
  const load = () => Promise.all([call("GET", "reliability"), call("GET", "learning")]);
  const state = { record: await load() };
  return {
    draw: () => [head("How true our chances were"), promiseCards(state.record[0]), learningCards(state.record[1])],
    refresh: loader(load, (record) => (state.record = record)),
  };
}

/** @param {Reliability} all */
function promiseCards(all) {
  if (!all.orders) return card("", text("No promise has fallen due yet. This page fills as they do.", "empty"));
  const months = all.months.slice(-MONTHS_SHOWN);
  const label = "Promises kept by month; the table below has the figures";
  return [
    figures(
      "tiles",
      [
        "Chance that we gave",
        span("stated", percent(all.statedChance)),
        small(`on ${count(all.statedOrders, "promise")} made here`),
      ],
      ["Of those, kept", percent(all.statedKept)],
      ["All first promises kept", span("first-kept", percent(all.firstPromiseKept)), small(`of ${number(all.orders)}`)],
      ["Kept as last agreed", span("latest-kept", percent(all.latestPromiseKept))],
    ),
    card(
      "Month by month",
      monthlyShares({ id: "over-time", label, y: "% on time", from: [all] }, months, {
        "All kept": (month) => month.firstPromiseKept,
        "Chance given": (month) => month.statedChance,
        "Of those, kept": (month) => month.statedKept,
      }),
      small(
        "A promise counts in the month of its first date, once that has come. An order that is overdue counts as late.",
      ),
    ),
    card("By the chance given", chanceTable(all.chances)),
    card(
      "By month",
      table(
        "months",
        months.toReversed(),
        ["Month", ({ month }) => monthOf(month), "tight"],
        ["Promises", (month) => number(month.orders), "figure"],
        ["Chance given", (month) => percent(month.statedChance), "figure"],
        ["Kept", (month) => percent(month.firstPromiseKept), "figure"],
        ["As last agreed", (month) => percent(month.latestPromiseKept), "figure"],
      ),
    ),
  ];
}

/** @param {Reliability["chances"]} bands */
function chanceTable(bands) {
  if (!bands.length)
    return text("No promise made here has fallen due yet. Imported ones had no chance given.", "empty");
  return table(
    "chances",
    bands,
    ["Chance", ({ from }) => bandName(from)],
    ["Promises", (band) => number(band.orders), "figure"],
    ["Given", (band) => percent(band.statedChance), "figure"],
    ["Kept", (band) => percent(band.statedKept), "figure"],
  );
}
