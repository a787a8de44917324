import { call } from "./api.js";
import { attempt, byId, element, money, number, percent } from "./dom.js";

const levers = [...document.querySelectorAll("#levers input")];
const figures = [
  ["Profit per inquiry", (side) => money(side.profitPerArrival)],
  ["Win rate", (side) => percent(side.winRate)],
  ["On time", (side) => percent(side.onTimeRate)],
  ["Mean lead time", (side) => `${number(side.meanLeadDays)} days`],
];

/** Levers that were moved. The others keep the scenario's exact value, which a slider would round. */
const moved = new Set();
let running = false;
let stale = false;

export function showWhatIf(state) {
  byId("levers").elements["reputation.smoothing"].defaultValue = state.smoothing;
  byId("levers").elements.serviceLevel.defaultValue = state.serviceLevel;
  update();
}

/** One request at a time; moves made meanwhile are sent together afterwards. */
async function update() {
  for (const lever of levers) {
    lever.previousElementSibling.value = "scales" in lever.dataset ? `× ${lever.value}` : percent(lever.valueAsNumber);
    lever.ariaLabel = lever.parentElement.firstChild.textContent;
  }
  stale = true;
  if (running) return;
  running = true;
  while (stale) {
    stale = false;
    await attempt("what-if-status", "Solving…", solve);
  }
  running = false;
}

async function solve() {
  const request = { scale: {}, set: {}, customer: byId("what-if-customer").value };
  for (const lever of moved) request["scales" in lever.dataset ? "scale" : "set"][lever.name] = lever.valueAsNumber;
  const { arrivals, pooled, current, changed } = await call("POST", "what-if", request);
  byId("what-if-result").hidden = false;
  byId("figures-span").textContent = `Over ${arrivals} inquiries, from an empty shop${pooled ? ", with all machines pooled as one" : ""}`;
  byId("figures").tBodies[0].replaceChildren(
    ...figures.map(([label, show]) =>
      element("tr", {}, element("td", { className: "words" }, label), element("td", {}, show(current)), element("td", {}, show(changed))),
    ),
  );
  drawChart(byId("map-current"), current.heatMap);
  drawChart(byId("map-changed"), changed.heatMap);
}

byId("levers").addEventListener("input", ({ target }) => {
  if (levers.includes(target)) moved.add(target);
  update();
});

byId("reset").addEventListener("click", () => {
  levers.forEach((lever) => (lever.value = lever.defaultValue));
  moved.clear();
  update();
});
