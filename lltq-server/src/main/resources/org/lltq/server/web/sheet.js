import { call, query } from "./api.js";
import { button, element, fill, input, select, statusLine } from "./dom.js";
import { actions, field, fields, group, messageList, table, text } from "./components.js";
import { count, number, sentence } from "./words.js";

const RARE_ROLES = ["leadTime", "expires", "replaces", "deliveryStatus", "materialDate"];
const MEANINGS = [["won", "Won"], ["delivered", "Delivered"], ["lost", "Lost"], ["open", "Not decided yet"], ["void", "Withdrawn, or never quoted"]];

/** A place to drop a spreadsheet; `chosen` gets the upload's id and the file's name. */
export function dropZone(status, chosen) {
  const take = (file) => file && status.attempt("Reading the file…", async () => chosen((await call("POST", "uploads", file)).upload, file.name));
  const chooser = element("input", { id: "file", type: "file", onchange: () => take(chooser.files[0]) });
  const hover = (over) => (event) => {
    event.preventDefault();
    zone.classList.toggle("over", over);
    if (event.type === "drop") take(event.dataTransfer.files[0]);
  };
  const zone = element("label", { className: "drop", ondragover: hover(true), ondragleave: hover(false), ondrop: hover(false) },
    element("strong", {}, "Drop a spreadsheet of quotes or orders here"), element("small", {}, "Excel, OpenDocument or CSV, as your system exports it"), chooser);
  return zone;
}

/** Shows which column is what, and takes corrections. `changed` is told whether the file can be read. */
export async function columnEditor(upload, changed) {
  const status = statusLine("sheet-status");
  const node = element("div", {});
  const chosen = { map: {}, words: new Map(), options: {} };
  const editor = { node, reading: null, options };
  let looking = Promise.resolve();

  function options() {
    const words = MEANINGS.map(([meaning]) => [meaning, [...chosen.words].filter(([, means]) => means === meaning).map(([word]) => word)]);
    return { ...chosen.options, ...Object.fromEntries(words), map: Object.entries(chosen.map).map(([role, heading]) => `${role}=${heading}`) };
  }

  async function look() {
    changed(false);
    const reading = (editor.reading = await call("GET", `uploads/${upload}?${query(options())}`));
    const [rare, usual] = [true, false].map((wanted) => reading.roles.filter(({ role }) => (RARE_ROLES.includes(role) && !reading.mapping[role]) === wanted));
    fill(node, status.line, account(reading), questions(reading), element("h3", {}, "The columns"),
      fields(usual.map((role) => roleField(role, reading))),
      reading.outcomes.length > 0 && group("What the words for won or lost mean", fields(reading.outcomes.map(wordField))),
      element("details", { id: "more-reading", open: node.querySelector("#more-reading")?.open || /day first|decimal/.test(reading.problem) },
        element("summary", {}, "More columns, dates and numbers"), fields(rare.map((role) => roleField(role, reading)), optionFields())));
    status.say("");
    changed(!reading.problem);
  }

  const choose = (change) => ({ target }) => {
    change(target.value);
    looking = looking.then(look).catch((error) => status.say(error.message, "error"));
  };

  function assign(role, heading) {
    for (const other of Object.keys(chosen.map)) if (heading && chosen.map[other] === heading) chosen.map[other] = "";
    chosen.map[role] = heading;
  }

  /** Takes one of the answers that a message offers. */
  function answer({ option, value }) {
    if (option === "map") assign(value.slice(0, value.indexOf("=")), value.slice(value.indexOf("=") + 1));
    else if (MEANINGS.some(([meaning]) => meaning === option)) chosen.words.set(value, option);
    else chosen.options[option] = value;
  }

  /** Asks what the reader is unsure of, over the first rows of the columns in question. */
  function questions({ messages, refusal = [], columns, mapping }) {
    const asked = [...refusal, ...messages].filter(({ choices }) => choices.length > 0);
    const shown = columns.filter(({ heading }) => Object.values(mapping).includes(heading) || asked.some((each) => each.text.includes(`'${heading}'`)));
    return [
      asked.map((question, at) => element("div", { className: "question warning" }, text(sentence(question.text)),
        actions(question.choices.map((choice, each) => button(sentence(choice.label).slice(0, -1), choose(() => answer(choice)), { id: `answer-${at}-${each}` }))))),
      asked.length > 0 && shown.length > 0 && table("sample-rows", shown.map(({ heading, firstRows }) => [heading, (row) => firstRows[row].slice(0, 30), "tight"]), [...shown[0].firstRows.keys()]),
      messageList(messages.filter(({ choices }) => !choices.length)),
    ];
  }

  function roleField({ role, label }, { columns, mapping }) {
    const onchange = choose((heading) => assign(role, heading));
    const choice = select(`role-${role}`, [["", "No such column"], ...columns.map(({ heading }) => [heading, heading])], mapping[role] ?? "", { onchange });
    const examples = columns.find(({ heading }) => heading === mapping[role])?.examples.slice(0, 2).map((cell) => cell.slice(0, 24));
    return field(sentence(label.replace(/^the /, "")).slice(0, -1), choice, examples?.join(" · "));
  }

  const wordField = ({ word, usual }, at) =>
    field(word.slice(0, 40), select(`word-${at}`, [["", usual ? "As it says" : "Choose…"], ...MEANINGS], chosen.words.get(word) ?? "", { onchange: choose((meaning) => chosen.words.set(word, meaning)) }));

  function optionFields() {
    const set = (key) => ({ onchange: choose((value) => (chosen.options[key] = value)) });
    const list = (key, ...choices) => select(key, [["", "Work it out"], ...choices], chosen.options[key], set(key));
    const typed = (key, type, placeholder) => input(key, type, chosen.options[key], { placeholder, ...set(key) });
    return [
      field("Order of day and month", list("dateFormat", ["dmy", "Day first"], ["mdy", "Month first"], ["ymd", "Year first"])),
      field("Decimal mark", list("decimal", ["point", "Point"], ["comma", "Comma"])),
      field("A row is", list("rows", ["orders", "An order"], ["lines", "A line of an order"], ["events", "A step of an order"], ["repeats", "A line, listed several times"])),
      field("Hours per piece", typed("hoursPerPiece", "number", "if it counts pieces")),
      field("Attributes", typed("attributes", "text", "headings, or none")),
      field("Worksheet's name", typed("sheet", "text", "the one that fits")),
      field("Character set", typed("encoding", "text", "if names look wrong")),
    ];
  }

  await look();
  return editor;
}

function account({ problem, refusal, rows, overview, profile, attributes, attributesLeftOut }) {
  if (problem) return !refusal[0]?.choices.length && element("p", { id: "reading", className: "error" }, sentence(problem));
  return [
    element("p", { id: "reading", className: "done" }, `Read ${count(rows.read, "row")}${profile ? `, exported from ${profile}` : ""}, and found ${count(rows.quotes, "quote")}.`),
    element("p", { id: "overview" }, overview.join(" ")),
    attributes.length > 0 && element("p", { id: "attributes-taken" }, `Orders are also compared by: ${attributes.join(", ")}.`),
    attributesLeftOut.length > 0 && element("details", { id: "attributes-left-out" }, element("summary", {}, `${count(attributesLeftOut.length, "other column")} left out`),
      attributesLeftOut.map(({ heading, reason }) => text(`${heading} (${reason})`, "faint"))),
    rows.leftOut.map((left) => text(`${number(left.count)} left out, from line ${left.lines[0]} on: ${left.reason}.`, "warning")),
  ];
}
