import { call } from "../api.js";
import { money, number, percent } from "../logic/words.js";
import { chart } from "../ui/chart.js";
import { button, input, select } from "../ui/controls.js";
import { html, redraw } from "../ui/draw.js";
import { actions, box, card, field, fields, head, small, table } from "../ui/layout.js";
import { statusLine } from "../ui/status.js";

/** @typedef {Reply<"POST", "what-if">} Comparison */

/** @type {{title: string, of: (side: Schema["Figures"]) => string}[]} */
const FIGURES = [
  { title: "Profit per inquiry", of: (side) => money(side.profitPerArrival) },
  { title: "Win rate", of: (side) => percent(side.winRate) },
  { title: "On time", of: (side) => percent(side.onTimeRate) },
  { title: "Mean lead time", of: (side) => `${number(side.meanLeadDays)} days` },
];

/** @param {Shop} shop */
const leversOf = (shop) =>
  [
    { part: "scale", name: "demand", label: "Inquiries", usual: 1, min: 0.5, max: 2, step: 0.05 },
    { part: "scale", name: "leadTimeSensitivity", label: "Customers' impatience", usual: 1, min: 0, max: 3, step: 0.1 },
    {
      part: "scale",
      name: "reputationSensitivity",
      label: "How much lateness deters",
      usual: 1,
      min: 0,
      max: 3,
      step: 0.1,
    },
    { part: "scale", name: "penalty", label: "Cost of a day late", usual: 1, min: 0, max: 5, step: 0.1 },
    {
      part: "set",
      name: "reputation.smoothing",
      label: "Weight of the latest order",
      usual: shop.smoothing,
      min: 0,
      max: 1,
      step: 0.01,
    },
    {
      part: "set",
      name: "serviceLevel",
      label: "Least chance on time",
      usual: shop.serviceLevel,
      min: 0,
      max: 1,
      step: 0.01,
    },
  ].map((lever) => ({ ...lever, value: String(Number(lever.usual.toFixed(2))), moved: false }));

/** @type {OpenView} */
export async function whatIfView(shop) {
  const status = statusLine("what-if-status");
  const state = {
    levers: leversOf(shop),
    customer: shop.customers[0] ?? "",
    stale: false,
    comparison: /** @type {Comparison | null} */ (null),
  };
  /** @type {Choice[]} */
  const customers = shop.customers.map((name) => [name, name]);

  /**
   * Only levers that were moved are sent. The others keep the shop's exact value, which a slider would round.
   * @param {string} wanted
   */
  const moves = (wanted) =>
    Object.fromEntries(
      state.levers
        .filter(({ part, moved }) => moved && part === wanted)
        .map(({ name, value }) => [name, Number(value)]),
    );

  /** Sends one request at a time; moves made meanwhile are sent together afterwards. */
  function update() {
    state.stale = true;
    status.attempt("Working it out…", async () => {
      while (state.stale) {
        state.stale = false;
        state.comparison = await call("POST", "what-if", {
          body: { scale: moves("scale"), set: moves("set"), customer: state.customer },
        });
        redraw();
      }
    });
  }

  function reset() {
    state.levers = leversOf(shop);
    update();
  }

  /** @param {ReturnType<typeof leversOf>[number]} lever */
  function slider(lever) {
    const { part, name, label, min, max, step, value } = lever;
    function changed() {
      lever.moved = true;
      update();
    }
    const shown = html`<output>${part === "scale" ? `× ${value}` : percent(Number(value))}</output>`;
    return field([label, shown], input(lever, "value", { type: "range", name, label, min, max, step, changed }));
  }

  /** @param {"current" | "changed"} side */
  const heatMap = (side) =>
    chart({ id: `map-${side}`, from: [state.comparison] }, () =>
      state.comparison ? { ...state.comparison[side].heatMap, kind: "heat" } : undefined,
    );

  const draw = () => [
    head("What-if"),
    box(
      "split",
      card(
        "If the market changed",
        fields(
          state.levers.map(slider),
          customers.length > 1 &&
            field("Lead times for", select(state, "customer", customers, { id: "what-if-customer", changed: update })),
        ),
        actions(button("Reset", reset, { id: "reset" })),
      ),
      card("What would follow", state.comparison && summary(state.comparison), status.draw()),
    ),
    box(
      "split",
      card("Lead time now, with a clean record", heatMap("current")),
      card("Lead time then; blank is declined", heatMap("changed")),
    ),
  ];

  update();
  return { draw };
}

/** @param {Comparison} comparison */
function summary({ arrivals, pooled, current, changed }) {
  const basis = `Over ${arrivals} inquiries, from an empty shop${pooled ? ", with all machines pooled as one" : ""}.`;
  return [
    table(
      "figures",
      FIGURES,
      ["", ({ title }) => title],
      ["Now", ({ of }) => of(current), "figure"],
      ["What-if", ({ of }) => of(changed), "figure"],
    ),
    small(`${basis} These are the model's figures, and not measured ones.`),
  ];
}
