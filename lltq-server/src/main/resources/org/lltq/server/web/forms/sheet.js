import { call } from "../api.js";
import { MEANINGS, assign, columnChoices, readingQuery, takeAnswer } from "../logic/columns.js";
import { capitalised, count, joined, number, sentence } from "../logic/words.js";
import { fold, input, numberInput, select } from "../ui/controls.js";
import { html, loader } from "../ui/draw.js";
import { field, fields, group, subheading, text } from "../ui/layout.js";
import { statusLine } from "../ui/status.js";
import { advice, firstQuestion } from "./questions.js";

/** @typedef {Reply<"GET", "uploads/{id}">} Reading */

/**
 * The desk names a role as a sentence would, with its article. That name is the title of any role not listed here.
 * @type {Record<string, string>}
 */
const ROLE_TITLES = {
  id: "Reference",
  requested: "Day asked",
  size: "Hours of work",
  promised: "Promised date",
  leadTime: "Days quoted",
  outcome: "Won or lost",
  delivered: "Day delivered",
  price: "Price",
  decided: "Day answered",
  workCentre: "Work centre",
  expires: "Expiry date",
  replaces: "Quote it revises",
  deliveryStatus: "Delivery status",
  part: "Part",
  quantity: "Quantity",
  materialDate: "Day the material comes",
  customer: "Customer",
};
const RARE_ROLES = ["leadTime", "expires", "replaces", "deliveryStatus", "materialDate"];

/**
 * Shows which column of an upload is what, and takes corrections.
 * @param {string} upload
 */
export async function columnEditor(upload) {
  const status = statusLine("sheet-status");
  const choices = columnChoices();
  const read = () => call("GET", "uploads/{id}", { id: upload, query: readingQuery(choices) });
  const state = { reading: await read(), stale: false, moreOpen: false };
  keep(state.reading);

  /** @param {Reading} reading */
  function keep(reading) {
    state.reading = reading;
    state.stale = false;

    status.say("");
  }

  const load = loader(read, keep);
  function readAgain() {
    state.stale = true;
    load().catch(status.fail);
  }

  /** @type {import("./questions.js").Take} */
  function take(answers) {
    for (const answer of answers) takeAnswer(choices, answer);
    readAgain();
  }

  function sheetField() {
    const { sheets } = state.reading;
    const chosen = { sheet: choices.options.sheet };
    const changed = () => take([{ option: "sheet", value: chosen.sheet }]);
    /** @type {Choice[]} */
    const names = sheets.map((name) => [name, name]);
    return (
      sheets.length > 1 &&
      field("Sheet", select(chosen, "sheet", [["", "Work it out"], ...names], { id: "sheet", changed }))
    );
  }

  /** @param {Reading["roles"][number]} column */
  function roleField({ role, label }) {
    const { columns, mapping } = state.reading;
    const chosen = { heading: (state.stale ? choices.headings.get(role) : undefined) ?? mapping[role] ?? "" };
    function changed() {
      assign(choices, role, chosen.heading);
      readAgain();
    }
    /** @type {Choice[]} */
    const headings = columns.map(({ heading }) => [heading, heading]);
    const examples = columns.find(({ heading }) => heading === mapping[role])?.examples.slice(0, 2) ?? [];
    return field(
      ROLE_TITLES[role] ?? capitalised(label),
      select(chosen, "heading", [["", "No such column"], ...headings], { id: `role-${role}`, changed }),
      joined(...examples.map((cell) => cell.slice(0, 24))),
    );
  }

  /** @type {(outcome: Reading["outcomes"][number], at: number) => Content} */
  function wordField({ word, usual, meaning }, at) {
    const chosen = { meaning: choices.meanings.get(word) ?? meaning ?? "" };
    function changed() {
      choices.meanings.set(word, chosen.meaning);
      readAgain();
    }
    return field(
      word.slice(0, 40),
      select(chosen, "meaning", [["", usual ? "As it says" : "Choose…"], ...MEANINGS], { id: `word-${at}`, changed }),
    );
  }

  function optionFields() {
    const { options } = choices;
    /** @type {(key: keyof typeof options, ...answers: Choice[]) => Content} */
    const list = (key, ...answers) =>
      select(options, key, [["", "Work it out"], ...answers], { id: key, changed: readAgain });
    /** @type {(key: keyof typeof options, placeholder: string, control?: typeof input) => Content} */
    const typed = (key, placeholder, control = input) =>
      control(options, key, { id: key, placeholder, committed: readAgain });
    return [
      field(
        "Order of day and month",
        list("dateFormat", ["dmy", "Day first"], ["mdy", "Month first"], ["ymd", "Year first"]),
      ),
      field("Decimal mark", list("decimal", ["point", "Point"], ["comma", "Comma"])),
      field(
        "A row is",
        list(
          "rows",
          ["orders", "An order"],
          ["lines", "A line of an order"],
          ["events", "A step of an order"],
          ["repeats", "A line, listed several times"],
        ),
      ),
      field("Hours per piece", typed("hoursPerPiece", "if it counts pieces", numberInput)),
      field("Attributes", typed("attributes", "headings, or none")),

      field("Character set", typed("encoding", "if names look wrong")),
    ];
  }

  function draw() {
    const { roles, mapping, outcomes } = state.reading;
    /** @param {boolean} rare */
    const roleFields = (rare) =>
      roles.map((each) => (RARE_ROLES.includes(each.role) && !mapping[each.role]) === rare && roleField(each));
    return html`<div id="columns" aria-busy=${String(state.stale)}>${[
      status.draw(),
      firstQuestion(state.reading, take),
      account(state.reading),
      advice(state.reading, take),
      subheading("The columns"),
      fields(sheetField(), roleFields(false)),
      outcomes.length > 0 && group("What the words for won or lost mean", fields(outcomes.map(wordField))),
      fold(
        state,
        "moreOpen",
        { id: "more-reading", title: "More columns, dates and numbers" },
        fields(roleFields(true), optionFields()),
      ),
    ]}</div>`;
  }

  return {
    draw,
    query: () => ({ ...readingQuery(choices), upload }),
    reading: () => state.reading,
    isReadable: () => !state.stale && !state.reading.problem && !state.reading.unconfirmed,
  };
}

/** @param {Reading} reading */
function account({ problem, unconfirmed, rows, overview, profile, attributes, attributesLeftOut }) {
  if (problem) return !unconfirmed && text(sentence(problem), "error", "reading");
  const source = profile ? `, exported from ${profile}` : "";
  const leftOut = attributesLeftOut.map(({ heading, reason }) => text(`${heading} (${reason})`, "faint"));
  return [
    text(
      `Read ${count(rows.read, "row")}${source}, and found ${count(rows.quotes, "quote")}.`,
      unconfirmed ? "" : "done",
      "reading",
    ),
    text(overview.join(" "), "", "overview"),
    attributes.length > 0 && text(`Orders are also compared by: ${attributes.join(", ")}.`, "", "attributes-taken"),
    leftOut.length > 0 &&
      html`<details id="attributes-left-out">
      <summary>${count(leftOut.length, "other column")} left out</summary>${leftOut}
    </details>`,
    rows.leftOut.map((left) =>
      text(`${number(left.count)} left out, from line ${left.lines[0]} on: ${left.reason}.`, "warning"),
    ),
  ];
}
