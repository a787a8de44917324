// The desk's answer to an inquiry, beside the quote view's form.
import { day, shortDay } from "../logic/dates.js";
import { amount, joined, money, number, percent, promiseOf } from "../logic/words.js";
import { chart } from "../ui/chart.js";
import { checkbox, dateInput, fold, form, submit } from "../ui/controls.js";
import { html, live, repeat } from "../ui/draw.js";
import { actions, badge, check, field, figures, group, small, span, strong, table, text } from "../ui/layout.js";
import { RISK_COLOURS } from "../ui/orders.js";

/**
 * @typedef {object} Answers
 * @property {Schema["Answer"]} best the recommendation, with the other dates to offer
 * @property {Schema["Answer"]} shown the answer for the date that was picked, or else the recommendation
 * @property {number | null} [quantity] the first of several, which both are for
 *
 * @typedef {ReturnType<typeof answerChoices>} AnswerChoices
 * @typedef {(date: string | null) => unknown} PickDate
 */

/** What the user sets within the answer. */
export const answerChoices = () => ({
  picked: /** @type {string | null} */ (null),
  otherDate: "",
  alsoOffered: /** @type {Set<string>} */ (new Set()),
  alsoOpen: false,
  profitOpen: false,
});

/**
 * @param {Answers} answers
 * @param {AnswerChoices} choices
 * @param {{pick: PickDate, record: (otherDates: string[]) => unknown}} acts
 */
export function drawAnswer({ best, shown, quantity }, choices, { pick, record }) {
  const date = shown.promiseDate;
  const risky = shown.risk === "atRisk";
  const headline = date
    ? `${shown.turnAway ? "Turn away, or promise" : "Promise"} ${promiseOf(shown)}`
    : "Decline this order";
  const otherDates = best.menu.flatMap(({ promiseDate }) => (promiseDate && promiseDate !== date ? [promiseDate] : []));
  const firstQuantity = best.byQuantity && quantity;
  const title =
    (shown.arrivalDate ? "Days to ship" : "Dates to offer") +
    (firstQuantity ? `, for ${number(firstQuantity, 6)}` : "");
  return [
    html`<h2 id="promise" tabindex="-1" class=${risky && "bad-text"}>${headline}</h2>`,
    date && tiles(shown),
    risky && text("This date will probably be missed.", "error"),
    text(shown.reason, "", "reason"),
    shown.notes.map((note) => text(note, "warning")),
    shown.expressReason && expressOffer(shown),
    shown.byQuantity && quantityTable(shown.byQuantity),
    form(
      { send: () => record(otherDates.filter((each) => choices.alsoOffered.has(each))) },
      group(
        title,
        repeat(
          best.menu,
          (option) => option.promiseDate,
          (option) => choice(option, choices.picked ?? date, pick),
        ),
      ),
      date && alsoOffer(otherDates, choices),
      actions(submit(date ? `Record quote for ${shortDay(date)}` : "Record as declined", "record")),
    ),
    form(
      { send: () => pick(choices.otherDate || null) },
      actions(
        field("Another date", dateInput(choices, "otherDate", { id: "other-date", min: shown.state.on })),
        submit("Try it", "try-date", ""),
      ),
    ),
    fold(
      choices,
      "profitOpen",
      { id: "profit", title: "Expected profit by date" },
      choices.profitOpen && profitCurve(best.curve, date, pick),
    ),
  ];
}

/** @param {Schema["Answer"]} shown */
const tiles = (shown) =>
  figures(
    "tiles",
    shown.arrivalDate &&
      (shown.promised === "arrival"
        ? ["Ship on", shortDay(shown.promiseDate)]
        : ["Arrives", shortDay(shown.arrivalDate)]),
    ["Chance on time", span("on-time", percent(shown.onTimeProbability), shown.risk === "atRisk" && "bad-text")],
    ["Chance of winning", percent(shown.winProbability)],
    ["Order by", span("order-by", shortDay(shown.orderBy))],
    shown.noteCodes.includes("longOnPurpose") && [
      "Earliest safe date",
      span("earliest-safe", shortDay(shown.earliestSafeDate)),
    ],
  );

/** @param {Schema["Answer"]} shown */
function expressOffer({ express, expressReason }) {
  const offer = express && [
    strong(`Express: ship on ${day(express.promiseDate)}, for ${amount(express.surcharge)} more. `),
    `It is safe if they order by ${day(express.orderBy)}.`,
    ` Whenever they answer, its chance is ${percent(express.onTimeProbability)}.`,
  ];
  return html`<div id="express">${offer && text(offer, "done")}${text(expressReason, "faint")}</div>`;
}

/** @type {(option: Schema["Answer"]["menu"][number], picked: string | null, pick: PickDate) => Content} */
function choice(option, picked, pick) {
  const { promiseDate, arrivalDate } = option;
  const colour = option.risk ? RISK_COLOURS[option.risk] : "";
  const remarks = joined(
    arrivalDate && `arrives ${day(arrivalDate)}`,
    `${percent(option.winProbability)} to win`,

    !option.allowed && "not allowed by your settings",
  );
  // Rounded up, a forbidden date's chance could seem to meet the rule that forbids it.
  const chance = option.allowed ? option.onTimeProbability : Math.floor(100 * (option.onTimeProbability ?? 0)) / 100;
  const marks = [option.recommended && badge("Recommended", "info"), " ", option.wished && badge("Wished")];
  return html`<label class="choice ${colour}">
    <input id="date-${promiseDate}" type="radio" name="date" value=${promiseDate}
      .checked=${live(promiseDate === picked)} @input=${() => pick(promiseDate)}>
    <span>${strong(day(promiseDate))} ${marks}${small(remarks)}</span>
    ${badge(`${percent(chance)} on time`, colour)}
  </label>`;
}

/** @type {(dates: string[], choices: AnswerChoices) => Content} */
function alsoOffer(dates, choices) {
  const { alsoOffered } = choices;
  /** @param {string} date */
  const tick = (date) =>
    checkbox(alsoOffered.has(date), (on) => (on ? alsoOffered.add(date) : alsoOffered.delete(date)), {
      id: `also-${date}`,
    });
  const ticks = dates.map((date) => check(`Also offer ${day(date)}`, tick(date)));
  return fold(choices, "alsoOpen", { id: "also-offer", title: "Let the customer choose between dates" }, ticks);
}

/** @param {Schema["Answer"]["byQuantity"]} answers */
const quantityTable = (answers) =>
  table(
    "by-quantity",
    answers,
    ["Quantity", ({ quantity }) => number(quantity, 6)],
    answers.some(({ price }) => price !== null) && ["Price", ({ price }) => money(price), "figure"],
    ["Promise", (answer) => (answer.promiseDate ? promiseOf(answer) : "Decline")],
    ["On time", ({ onTimeProbability }) => percent(onTimeProbability), "figure"],
  );

/** @type {(curve: Schema["Alternative"][], date: string | null, pick: PickDate) => Content} */
function profitCurve(curve, date, pick) {
  /** @param {Schema["Alternative"]} point */
  const hint = ({ promiseDate, gain, winProbability, onTimeProbability }) =>
    `${day(promiseDate)}\nprofit ${money(gain)}, win ${percent(winProbability)}, on time ${percent(onTimeProbability)}`;
  return chart({ id: "curve", from: [curve, date], picked: (at) => pick(curve[at]?.promiseDate ?? null) }, () => ({
    kind: "choices",
    y: "expected profit",
    categories: curve.map((point) => shortDay(point.promiseDate)),
    values: curve.map((point) => point.gain),
    hints: curve.map(hint),
    faint: curve.map((point) => !point.allowed),
    picked: curve.findIndex((point) => point.promiseDate === date),
  }));
}
