import { byId, element, fill, form, input, submit } from "./dom.js";
import { actions, badge, check, field, figures, group, riskColour, small, table, text } from "./components.js";
import { day, money, number, percent, promiseOf, shortDay } from "./words.js";

function choice(option, picked, pick) {
  const kind = riskColour(option.risk);
  const radio = input(`date-${option.promiseDate}`, "radio", option.promiseDate, { name: "date", checked: picked, onchange: () => pick(option.promiseDate) });
  const surcharge = option.surcharge < 0.005 ? "pays with no surcharge" : `pays with a surcharge of ${money(option.surcharge)}`;
  const remarks = [option.arrivalDate && `arrives ${day(option.arrivalDate)}`, `${percent(option.winProbability)} to win`, option.surcharge !== null && surcharge, !option.allowed && "not allowed by your settings"];
  return element("label", { className: `choice ${kind}` }, radio,
    element("span", {}, element("strong", {}, day(option.promiseDate)), " ", option.recommended && badge("Recommended", "info"), " ", option.wished && badge("Wished"), small(remarks.filter(Boolean).join(" · "))),
    badge(`${percent(option.onTimeProbability)} on time`, kind));
}

export function showAnswer(answer, best, shown, pick, record) {
  const date = shown.promiseDate;
  const risky = shown.risk === "atRisk";
  const headline = element("h2", { id: "promise", tabIndex: -1, className: risky ? "bad-text" : "" }, date ? `${shown.turnAway ? "Turn away, or promise" : "Promise"} ${promiseOf(shown)}` : "Decline this order");
  headline.dataset.seen = `${date} ${percent(shown.onTimeProbability)}`;
  const other = input("other-date", "date", byId("other-date")?.value, { min: shown.state.on });
  const alsoOffered = best.menu.filter((option) => option.promiseDate !== date)
    .map(({ promiseDate }) => input(`also-${promiseDate}`, "checkbox", promiseDate, { checked: byId(`also-${promiseDate}`)?.checked }));
  const curve = element("div", { id: "curve", className: "chart" });
  const details = element("details", { id: "profit", open: byId("profit")?.open, ontoggle: () => details.open && drawCurve(curve, best.curve, date, pick) }, element("summary", {}, "Expected profit by date"), curve);
  fill(answer, headline,
    date && figures("tiles", shown.arrivalDate && (shown.promised === "arrival" ? ["Ship on", shortDay(date)] : ["Arrives", shortDay(shown.arrivalDate)]),
      ["Chance on time", element("span", { id: "on-time", className: risky ? "bad-text" : "" }, percent(shown.onTimeProbability))], ["Chance of winning", percent(shown.winProbability)],
      ["Order by", element("span", { id: "order-by" }, shortDay(shown.orderBy))],
      shown.noteCodes.includes("longOnPurpose") && ["Earliest safe date", element("span", { id: "earliest-safe" }, shortDay(shown.earliestSafeDate))]),
    risky && text("This date will probably be missed.", "error"),
    element("p", { id: "reason" }, shown.reason),
    shown.notes.map((note) => text(note, "warning")),
    best.byQuantity && quantityTable(best.byQuantity),
    form({}, () => record(alsoOffered.filter(({ checked }) => checked).map(({ value }) => value)),
      group(`${shown.arrivalDate ? "Days to ship" : "Dates to offer"}${best.byQuantity ? `, for ${number(best.byQuantity[0].quantity, 6)}` : ""}`, best.menu.map((option) => choice(option, option.promiseDate === date, pick))),
      date && element("details", { id: "also-offer", open: byId("also-offer")?.open }, element("summary", {}, "Let the customer choose between dates"), alsoOffered.map((box) => check(`Also offer ${day(box.value)}`, box))),
      actions(submit(date ? `Record quote for ${shortDay(date)}` : "Record as declined", { id: "record" }))),
    form({}, () => pick(other.value), actions(field("Another date", other), element("button", { id: "try-date" }, "Try it"))),
    details);
}

function quantityTable(answers) {
  return table("by-quantity", [
    ["Quantity", ({ quantity }) => number(quantity, 6)],
    ["Promise", (answer) => (answer.promiseDate ? promiseOf(answer) : "Decline")],
    ["On time", ({ onTimeProbability }) => percent(onTimeProbability), "figure"],
  ], answers);
}

function drawCurve(place, curve, picked, pick) {
  const chart = drawChart(place, {
    kind: "choices",
    y: "expected profit",
    categories: curve.map((point) => shortDay(point.promiseDate)),
    values: curve.map((point) => point.gain),
    hints: curve.map((point) => `${day(point.promiseDate)}\nprofit ${money(point.gain)}, win ${percent(point.winProbability)}, on time ${percent(point.onTimeProbability)}`),
    faint: curve.map((point) => !point.allowed),
    picked: curve.findIndex((point) => point.promiseDate === picked),
  });
  chart.getZr().off("click");
  chart.getZr().on("click", ({ offsetX, offsetY }) => {
    if (chart.containPixel("grid", [offsetX, offsetY])) pick(curve[chart.convertFromPixel("grid", [offsetX, offsetY])[0]].promiseDate);
  });
}
