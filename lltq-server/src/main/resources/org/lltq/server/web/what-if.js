import { call } from "./api.js";
import { button, element, fill, input, select, statusLine } from "./dom.js";
import { actions, card, field, fields, head, small, table } from "./components.js";
import { money, number, percent } from "./words.js";

const figures = [
  ["Profit per inquiry", (side) => money(side.profitPerArrival)],
  ["Win rate", (side) => percent(side.winRate)],
  ["On time", (side) => percent(side.onTimeRate)],
  ["Mean lead time", (side) => `${number(side.meanLeadDays)} days`],
];

export function whatIfView(root, shop) {
  const status = statusLine("what-if-status");
  const summary = element("div", {});
  const maps = ["map-current", "map-changed"].map((id) => element("div", { id, className: "chart" }));
  const customer = select("what-if-customer", shop.customers.map((name) => [name, name]), "", { onchange: update });
  /** Levers that were moved. The others keep the shop's exact value, which a slider would round. */
  const moved = new Set();
  let stale = false;

  const levers = [
    ["scale", "demand", "Inquiries", 1, 0.5, 2, 0.05], ["scale", "leadTimeSensitivity", "Customers' impatience", 1, 0, 3, 0.1],
    ["scale", "reputationSensitivity", "How much lateness deters", 1, 0, 3, 0.1], ["scale", "penalty", "Cost of a day late", 1, 0, 5, 0.1],
    ["set", "reputation.smoothing", "Weight of the latest order", shop.smoothing, 0, 1, 0.01], ["set", "serviceLevel", "Least chance on time", shop.serviceLevel, 0, 1, 0.01],
  ].map(([part, name, label, usual, min, max, step]) => {
    const lever = { part, name, usual, shown: element("output", {}) };
    lever.control = input("", "range", usual, { name, min, max, step, ariaLabel: label, oninput: () => [moved.add(lever), update()] });
    return Object.assign(lever, { node: field([label, lever.shown], lever.control) });
  });

  /** One request at a time; moves made meanwhile are sent together afterwards. */
  function update() {
    for (const { part, control, shown } of levers) shown.value = part === "scale" ? `× ${control.value}` : percent(control.valueAsNumber);
    stale = true;
    status.attempt("Working it out…", async () => {
      while (stale) await solve();
    });
  }

  async function solve() {
    stale = false;
    const request = { scale: {}, set: {}, customer: customer.value };
    for (const { part, name, control } of moved) request[part][name] = control.valueAsNumber;
    const { arrivals, pooled, current, changed } = await call("POST", "what-if", request);
    fill(summary, table("figures", [["", ([label]) => label], ["Now", ([, show]) => show(current), "figure"], ["What-if", ([, show]) => show(changed), "figure"]], figures),
      small(`Over ${arrivals} inquiries, from an empty shop${pooled ? ", with all machines pooled as one" : ""}. These are the model's figures, and not measured ones.`));
    [current, changed].forEach((side, at) => drawChart(maps[at], side.heatMap));
  }

  function reset() {
    levers.forEach(({ control, usual }) => (control.value = usual));
    moved.clear();
    update();
  }

  const split = (...cards) => element("div", { className: "split" }, cards);
  fill(root, head("What-if"),
    split(card("If the market changed", fields(levers.map(({ node }) => node), shop.customers.length > 1 && field("Lead times for", customer)), actions(button("Reset", reset, { id: "reset" }))), card("What would follow", summary, status.line)),
    split(card("Lead time now, with a clean record", maps[0]), card("Lead time then; blank is declined", maps[1])));
  update();
}
