import { Refusal, call } from "../api.js";
import { linesEditor } from "../forms/lines.js";
import { findCustomers, suggesting } from "../forms/suggest.js";
import { textInputs } from "../forms/texts.js";
import { customerRecord } from "../logic/customers.js";
import { day, monthOf } from "../logic/dates.js";
import { TEXT_FIELDS, textsOf } from "../logic/fields.js";
import { inquiryDraft, newRequestId, readInquiry, usualLastDay } from "../logic/inquiry.js";
import { partOf } from "../logic/item.js";
import { riskyAmong } from "../logic/options.js";
import { isPositive } from "../logic/values.js";
import { count, hours, kindName, money, nameOf, number, percent } from "../logic/words.js";
import { button, dateInput, fold, form, input, select, submit } from "../ui/controls.js";
import { confirmed } from "../ui/dialog.js";
import { focusOn, html, redraw } from "../ui/draw.js";
import { actions, badge, box, card, field, fields, head, link, small, table, text } from "../ui/layout.js";
import { nameLink } from "../ui/orders.js";
import { statusLine } from "../ui/status.js";
import { answerChoices, drawAnswer } from "./answer.js";

/** @typedef {RequestBody<"POST", "quotes">} Inquiry */

/** The inputs on which the answer does not depend. */
const DETAILS = ["valid-until", "reference", ...TEXT_FIELDS.map(({ key }) => key)];

/** @type {OpenView} */
export async function quoteView(shop) {
  const status = statusLine("quote-status");
  const state = {
    shop,
    draft: inquiryDraft(shop),
    termsOpen: false,
    /** The latest question. An answer to an earlier one is dropped. */
    asked: /** @type {{inquiry: Inquiry} | null} */ (null),
    answers: /** @type {import("./answer.js").Answers | null} */ (null),
    choices: answerChoices(),
  };

  function dropAnswer() {
    state.asked = state.answers = null;
    state.choices = answerChoices();
  }

  function startAgain() {
    state.draft = inquiryDraft(state.shop);
    dropAnswer();
    focusOn("#customer-name");
  }

  /** @type {(inquiry: Inquiry, picked?: string | null) => Promise<void>} */
  async function ask(inquiry, picked = null) {
    const asking = (state.asked = { inquiry });
    state.choices.picked = picked;
    const best = await call("POST", "inquiries", { body: { ...inquiry, menu: true, curve: true } });
    const shown =
      picked && picked !== best.promiseDate
        ? await call("POST", "inquiries", { body: { ...inquiry, promiseDate: picked } })
        : best;
    if (state.asked === asking) state.answers = { best, shown, quantity: inquiry.quantity };
    redraw();
  }

  /** @param {string | null} date */
  function pick(date) {
    if (!state.asked) return;
    ask(state.asked.inquiry, date).catch((error) => {
      state.choices.picked = state.answers?.shown.promiseDate ?? null;
      status.fail(error);
    });
    redraw();
  }

  const getDate = () =>
    status.attempt("", async () => {
      await ask(readInquiry(state.shop, state.draft));
      await focusOn("#promise");
    });

  /** @param {string[]} otherDates */
  async function record(otherDates) {
    const { asked, answers, draft } = state;
    if (!asked || !answers) return;
    const { promiseDate, onTimeProbability } = answers.shown;
    const risky = riskyAmong(answers.best, otherDates).map((choice) =>
      text(`${day(choice.promiseDate)} has only a ${percent(choice.onTimeProbability)} chance of holding.`, "warning"),
    );
    if (risky.length && !(await confirmed("Promise a risky date too?", () => risky, "Promise it even so"))) return;
    const quote = await call("POST", "quotes", {
      body: {
        ...asked.inquiry,
        otherDates,
        evenIfRisky: risky.length > 0,
        requestId: draft.requestId,
        reference: draft.reference,
        ...textsOf(draft),
        validUntil: (draft.validUntilTyped && draft.validUntil) || null,
        promiseDate,
        seenOnTimeProbability: promiseDate ? onTimeProbability : null,
      },
    }).catch(async (error) => {
      if (error instanceof Refusal && error.status === 409) await ask(asked.inquiry);
      throw error;
    });
    status.say(recorded(quote), quote.warnings?.length ? "warning" : "done");
    startAgain();
  }

  function inquiryForm() {
    const { shop, draft } = state;
    const { match } = draft.customer;
    /** @type {Choice[]} */
    const kinds = shop.customers.map((kind) => [kind, kindName(kind)]);
    const customer = suggesting(draft.customer, { id: "customer-name", find: findCustomers, autofocus: true });
    const validUntil = dateInput(draft, "validUntil", {
      id: "valid-until",
      min: shop.on,
      changed: () => (draft.validUntilTyped = true),
    });
    /** @param {string} id */
    function edited(id) {
      if (DETAILS.includes(id)) return;
      draft.requestId = newRequestId();
      dropAnswer();
    }

    function reset() {
      status.say("");
      state.termsOpen = false;
      startAgain();
    }
    return form(
      { id: "inquiry", className: "card", draft, send: getDate, edited },
      fields(
        field(
          "Customer",
          [customer, html`<small id="customer-record">${match && customerRecord(match)}</small>`],
          "",
          "wide",
        ),
      ),
      linesEditor(shop, draft.lines, true),
      fold(
        state,
        "termsOpen",
        { id: "more-terms", className: "fold", title: "Wished date, reference, note" },
        fields(
          field("Wished date", dateInput(draft, "wished", { id: "wished", min: shop.on })),
          field("Reference", input(draft, "reference", { id: "reference", maxLength: 200, placeholder: "optional" })),
          field("Quote stands until", validUntil),
          kinds.length > 1 &&
            field("Kind of customer", select(draft, "kind", [["", "Go by the name"], ...kinds], { id: "customer" })),
          textInputs(draft),
        ),
      ),
      actions(
        submit("Get a date", "get-date"),
        button("Start again", reset, { id: "start-again", className: "quiet" }),
      ),
    );
  }

  function draw() {
    const { answers, choices, draft } = state;
    const answer = answers
      ? drawAnswer(answers, choices, { pick, record: (dates) => status.attempt("Recording…", () => record(dates)) })
      : text("Enter the part or the work, and press Enter to get a date.", "empty");
    const repeats = draft.lines.map(({ part }) => part.match && lastOrders(part.match));
    return [
      head("Quote"),
      status.draw(),
      box(
        "split",
        inquiryForm(),
        html`<div>
        <section id="answer" class="card">${answer}</section>
        <div id="repeats">${repeats}</div>
      </div>`,
      ),
    ];
  }

  const offerOnShow = () =>
    state.answers && `${state.answers.shown.promiseDate} ${percent(state.answers.shown.onTimeProbability)}`;

  /** @param {Shop} now */
  async function refresh(now) {
    state.shop = now;
    if (!state.draft.validUntilTyped) state.draft.validUntil = usualLastDay(now);
    const before = offerOnShow();
    if (state.asked) await ask(state.asked.inquiry, state.choices.picked).catch(dropAnswer);
    if (before && state.answers && offerOnShow() !== before) {
      status.say(
        "The book has changed, and the dates and chances with it. Look them over before you record.",
        "warning",
      );
    }
  }

  return { draw, refresh, hasTyping: () => state.draft.edits > 0 };
}

/** @param {Schema["Quote"]} quote */
function recorded(quote) {
  const outcome = quote.promiseDate ? `to ship on ${day(quote.promiseDate)}` : "as declined";
  const facts =
    quote.options.length > 1
      ? [nameOf(quote), quote.part, `with ${count(quote.options.length, "option")}`]
      : [nameOf(quote), partOf(quote), isPositive(quote.sizeHours) && hours(quote.sizeHours), outcome];
  return [
    `Recorded ${facts.filter(Boolean).join(", ")}. `,
    quote.warnings?.map((warning) => `${warning} `),
    quote.promiseDate && [link("Print or copy it", `#letter/${quote.id}`, { id: "send" }), " · "],
    link("Open it", `#order/${quote.id}`, { id: "recorded" }),
  ];
}

/** @param {Schema["PartRecord"]["lastOrders"][number]} order */
function resultBadge({ inWork, daysLate, deliveredOn, promiseDate }) {
  if (inWork) return badge("In work", "info");
  if (!deliveredOn || !promiseDate) return badge("Delivered");
  return isPositive(daysLate) ? badge(`${count(daysLate, "day")} late`, "bad") : badge("On time", "good");
}

/** @param {Schema["PartRecord"]} part */
const lastOrders = (part) =>
  part.lastOrders.length > 0 &&
  card(
    `Last orders of ${part.name}`,
    table(
      undefined,
      part.lastOrders,
      ["Order", (order) => [nameLink(order), small(monthOf(order.requestedOn))], "text"],
      [
        "Pieces",
        ({ quantity, price }) => [number(quantity, 6), small(price !== null && `for ${money(price)}`)],
        "figure",
      ],
      ["Took", ({ daysTaken }) => (daysTaken === null ? "–" : count(daysTaken, "day")), "figure"],
      ["Promise", resultBadge],
    ),
  );
