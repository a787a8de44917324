import { call, download, query } from "./api.js";
import { button, element, fill, form, input, saved, statusLine, submit } from "./dom.js";
import { connectionForm, systemName } from "./erp.js";
import { actions, card, check, confirmed, effectsOf, figures, head, messageList, small, table, text } from "./components.js";
import { columnEditor, dropZone } from "./sheet.js";
import { shopForm } from "./shop-form.js";
import { count, day, hours, money, number, percent, sentence } from "./words.js";

const STEPS = ["Your history", "Reading it", "Your shop", "Check"];
/** With fewer, the desk goes by the planner's own figures. */
const FEWEST_QUOTES = 30;

export function setUpView(root, desk) {
  const status = statusLine("set-up-status");
  const body = element("div", { className: "narrow" });
  fill(root, head("Set up your quote desk"), body);

  function step(at, ...content) {
    status.say("");
    fill(body, element("ol", { className: "steps" }, STEPS.map((name, each) => element("li", { ariaCurrent: each === at ? "step" : null }, name))), content, status.line);
    body.querySelector("h2").focus();
    scrollTo(0, 0);
  }
  const back = (to) => button("Back", to, { id: "back" });

  function history() {
    const without = (label, id, sketched) => button(label, () => status.attempt("", () => shop({}, [], sketched, history)), { id });
    step(0, card("Start from your past quotes", text("lltq learns from them how long your orders take, and what a longer promise costs in lost orders. The file goes no further than this desk.", "faint"),
      dropZone(status, columns), actions(desk.erp?.kind !== "folder" && button(desk.erp ? `Use the orders in ${systemName(desk.erp.kind)}` : "Connect my ERP", () => status.attempt("", erp), { id: "from-erp" }),
        desk.hasQuotes && without("Use the quotes in this book", "from-book", false), without("I have no spreadsheet", "no-log", true))));
  }

  const centresOf = ({ workCentres = [] }) => workCentres.map(({ name, outside }) => (outside ? { name, outsideDays: 3 } : { name }));

  async function erp() {
    const known = await call("GET", "erp");
    const questions = known.editable && connectionForm(known);
    const read = () => status.attempt("Reading your orders; this can take a minute…", async () => {
      const { warnings } = questions ? await questions.save() : known;
      const found = await call("POST", "erp/history", { timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone });
      const source = found.quotes ? { upload: found.upload } : {};
      const notes = [text(`Found ${count(found.quotes, "quote")} in your ERP.`, "done"), [...warnings, ...found.warnings].map((warning) => text(sentence(warning), "warning"))];
      await shop(source, found.quotes ? centresOf(await call("GET", `uploads/${found.upload}`)) : [], found.quotes < FEWEST_QUOTES, show, notes);
    });
    const page = form({}, read, questions ? questions.nodes : card("Your ERP", text(`The desk will read the orders at ${known.connection.url}.`)), actions(back(history), submit("Next", { id: "next" })));
    const show = () => step(1, page);
    show();
  }

  async function columns(upload, name) {
    const next = button("Next", () => status.attempt("", () => shop({ ...editor.options(), upload }, centresOf(editor.reading), false, show)), { id: "next", className: "primary" });
    const editor = await columnEditor(upload, (readable) => (next.disabled = !readable));
    const show = () => step(1, card(`Which column is what in ${name}`, editor.node), actions(back(history), next));
    show();
  }

  async function shop(source, workCentres, sketched, previous, notes) {
    const questions = await shopForm({ workCentres }, sketched);
    const send = (preview) => call("PUT", `settings?${query({ ...source, preview })}`, { settings: questions.read() });
    const start = () => status.attempt("Saving…", async () => {
      await send(false);
      location.hash = location.hash === "#quote" ? "" : "#quote";
    });
    const review = () => status.attempt("Learning from your shop; this can take a minute…", async () =>
      step(3, card("What lltq makes of your shop", findings(await send(true))), actions(back(show), button("Start quoting", start, { id: "start", className: "primary" }))));
    const page = form({}, review, notes, questions.nodes, actions(back(previous), submit("Next", { id: "next" })));
    const show = () => step(2, page);
    show();
  }

  history();
}

export async function settingsView(root, shop) {
  const status = statusLine("settings-status");
  const { editable, settings, version } = await call("GET", "settings");
  const questions = await shopForm(settings, Boolean(settings.sketch), shop);
  const alsoPast = input("also-past", "checkbox", "");
  let seenVersion = version;

  const change = (refit) => page.reportValidity() && status.attempt(refit ? "Learning from the book; this can take a minute…" : "Working out what it does…", async () => {
    const send = (preview) => call("PUT", `settings?${query({ preview })}`, { settings: questions.read(), refit, alsoPast: alsoPast.checked, seenVersion });
    if (!(await confirmed("What these settings would do", findings(await send(true)), "Save them"))) return;
    await send(false);
    seenVersion = (await call("GET", "settings")).version;
    questions.saved();
    saved(page);
    status.say("The settings are saved.", "done");
  });

  const page = form({ className: "narrow" }, () => change(false), element("fieldset", { disabled: !editable }, questions.nodes), editable && [
    check("The machines and hours were entered wrongly before, so correct the past too", alsoPast),
    actions(submit("See what it does", { id: "try-settings" }), shop.hasQuotes && button("Learn again from the book", () => change(true), { id: "refit" }))], status.line);
  fill(root, head("Settings", button("ERP connection", () => (location.hash = "#erp"), { id: "open-erp" }), button("Save as a scenario file", () => status.attempt("Saving…", () => download("scenario", "shop.yaml")), { id: "save-scenario" })),
    !editable && text("This desk was started with a scenario file, and takes its settings from there.", "warning"), page);
}

function findings({ learned, backtest, findings: found, usualOrder, serviceLevel, onTimeTarget, effects }) {
  const offer = (title, given) => given && [title, given.promiseDate ? day(given.promiseDate) : "Declined", small(`${percent(given.onTimeProbability)} on time, ${percent(given.winProbability)} to win`)];
  return [
    onTimeTarget > 0 && element("p", { id: "target" }, `lltq will aim to keep ${percent(onTimeTarget)} of your promises.`),
    learned?.quotes > 0 && figures("tiles", ["Past quotes", number(learned.quotes), small(`${number(learned.inquiriesPerWeek)} a week`)],
      learned.winRate !== null && ["Won", percent(learned.winRate)], learned.onTimeRate !== null && ["Delivered on time", percent(learned.onTimeRate)],
      learned.overrun !== null && ["An estimated hour takes", hours(learned.overrun)], ["A late day costs", money(learned.penaltyPerDay)]),
    backtest ? backtestTable(backtest) : learned?.quotes > 0 && text("There are too few deliveries to try lltq's dates on your past.", "faint"),
    element("h3", {}, `A usual order of ${hours(usualOrder.sizeHours)}, asked for today`),
    figures("tiles", offer("As it is", usualOrder.before), offer(usualOrder.before ? "With these settings" : "Would be promised for", usualOrder.after)),
    text(`No date is recommended with less than a ${percent(serviceLevel)} chance of being on time.`, "faint"),
    effects && [element("h3", {}, "Orders in work"), effectsOf(effects)],
    found.length > 0 && [element("h3", {}, "Worth knowing"), messageList(found)],
  ];
}

function backtestTable({ orders, levels, ownPromises }) {
  const rows = [...levels.map((level) => ({ ...level, name: `lltq's, given a ${percent(level.level)} chance` })), ownPromises && { ...ownPromises, name: "Your own promises" }].filter(Boolean);
  return [
    element("h3", {}, "Would its dates have held?"),
    text(`Tried on ${count(orders, "past order")}, each from what was known on its day.`, "faint"),
    table("backtest", [["Dates", (row) => row.name], ["Held", (row) => percent(row.coverage), "figure"], ["Mean lead time", (row) => `${number(row.meanLeadTimeDays)} days`, "figure"]], rows),
  ];
}
