// What another target, machine or shift would be worth, by a replay of the book.
import { call } from "../api.js";
import { day } from "../logic/dates.js";
import { asPercent, numberIn } from "../logic/values.js";
import { count, number, percent, sentence } from "../logic/words.js";
import { button, form, numberInput, submit } from "../ui/controls.js";
import { html, loader } from "../ui/draw.js";
import { actions, badge, card, field, head, link, messageList, small, table, text } from "../ui/layout.js";
import { statusLine } from "../ui/status.js";
import { stageList } from "./set-up.js";

/** @typedef {Schema["WorthRow"]} Row */

const FOLLOW_MILLISECONDS = 400;

/**
 * Three digits are more than any of these sums can vouch for.
 * @type {(value: number | null, signed?: boolean) => string}
 */
function rounded(value, signed) {
  if (value === null) return "–";
  const signDisplay = signed ? "exceptZero" : "auto";
  return Math.round(value).toLocaleString("en", { maximumSignificantDigits: 3, signDisplay });
}

/** @type {(sum: Schema["WorthSum"] | null, signed?: boolean) => Content} */
const withRange = (sum, signed) =>
  sum ? [rounded(sum.value, signed), small(`${rounded(sum.low, signed)} to ${rounded(sum.high, signed)}`)] : "–";

/** @type {(winsAssumed: boolean) => Column<Omit<Schema["WorthFigures"], "profit"> & {name: string}>[]} */
const figureColumns = (winsAssumed) => [
  ["", (row) => row.name, "text"],
  ["Lead time", (row) => `${number(row.leadDays)} days`, "figure"],
  [winsAssumed ? "Won (assumed)" : "Won", (row) => percent(row.shareWon), "figure"],
  ["Promises kept", (row) => percent(row.promisesKept), "figure"],
];

/** @type {(worth: Schema["Worth"]) => Column<Row>} */
const profitColumn = ({ margin }) => [
  margin === null ? "Sales less penalties" : "Profit a year",
  (row) => withRange(row.profit),
  "figure",
];

/**
 * With the argument "set-up", it is the last step of that.
 * @type {OpenView}
 */
export async function worthView(_shop, argument) {
  const status = statusLine("worth-status");
  const saved = statusLine("target-status");
  const [replay, settings] = await Promise.all([call("GET", "worth"), call("GET", "settings")]);
  const state = { replay, settings, margin: asPercent(replay.worth?.margin ?? settings.settings?.margin) };
  const refresh = loader(
    () => Promise.all([call("GET", "worth"), call("GET", "settings")]),
    ([replay, settings]) => Object.assign(state, { replay, settings }),
  );

  /** Follows a replay while this view is on show. The replay goes on without it. */
  const follow = () =>
    status.attempt("", async () => {
      do {
        await new Promise((done) => setTimeout(done, FOLLOW_MILLISECONDS));
        await refresh();
      } while (state.replay.status === "running" && location.hash.startsWith("#worth"));
    });

  async function start() {
    try {
      await call("POST", "worth", { body: { margin: numberIn(state.margin, 100) } });
      await refresh();
      follow();
    } catch (error) {
      status.fail(error);
    }
  }

  const cancel = () => call("DELETE", "worth").then(refresh, status.fail);

  /** @type {(row: Row, margin: number | null) => unknown} */
  const choose = ({ onTimeTarget }, margin) =>
    saved.attempt("Saving…", async () => {
      const { settings, version } = await call("GET", "settings");
      // A margin that was not typed here may be the mean of several classes' own.
      const typed = state.margin !== "" && margin !== null && { margin };
      await call("PUT", "settings", {
        body: { settings: { ...settings, ...typed, onTimeTarget }, seenVersion: version },
      });
      await refresh();
      const kept = typed ? ` The margin of ${percent(margin)} is saved too.` : "";
      saved.say(`lltq now aims to keep ${percent(onTimeTarget)} of your promises.${kept}`, "done");
    });

  function question() {
    const { status: stage, progress, outdated, problem } = state.replay;
    const margin = numberInput(state, "margin", { id: "margin", min: 0.1, max: 100 });
    return card(
      "",
      text("lltq sends your past inquiries through your floor again, once with your dates and then with its own."),
      form(
        { send: start },
        actions(
          field("Your margin, in %", margin),
          submit(stage === "done" ? "Replay again" : "Replay", "replay", ""),
          stage === "running" && button("Cancel", cancel, { id: "cancel" }),
        ),
        small("The margin is what is left of a price after material and the order's other costs."),
      ),
      stage === "running" && html`<progress aria-label="Replaying your orders" value=${progress}></progress>`,
      stage === "cancelled" && text("The replay was cancelled.", "faint", "cancelled"),
      stage === "done" && outdated && text("The book or the settings have changed since this replay.", "faint"),
      problem && text(sentence(problem), "warning", "no-figures"),
      status.draw(),
    );
  }

  /** @type {(worth: Schema["Worth"], today: Row) => Content} */
  function targets(worth, today) {
    const { editable, settings } = state.settings;
    /** @param {Row} row */
    function choice(row) {
      if (row.onTimeTarget === null) return null;
      if (row.onTimeTarget === (settings?.onTimeTarget ?? worth.onTimeTarget)) return badge("Your setting", "info");
      const id = `choose-${Math.round(100 * row.onTimeTarget)}`;
      return editable && button("Choose", () => choose(row, worth.margin), { id, label: `Choose ${row.name}` });
    }
    return card(
      "How reliable to be",
      worth.check.verdict === "rough" && text(worth.check.text, "warning"),
      worth.winCurveAssumed &&
        text("Your history does not show what a shorter date wins. Every gain rests on a guess at that.", "warning"),
      table(
        "targets",
        [today, ...worth.targets],
        ...figureColumns(worth.winCurveAssumed),
        profitColumn(worth),
        ["Against today", (row) => row !== today && withRange(row.gainOverToday, true), "figure"],
        ["", choice, "figure"],
      ),
      small(
        "Sums are for a year. A range holds the long-run figure 19 times in 20, if the replay is true of your shop.",
      ),
      !editable && small("This desk takes its target from a scenario file."),
      saved.draw(),
    );
  }

  function draw() {
    const { worth } = state.replay;
    const settingUp = argument === "set-up";
    return [
      head(
        "What it is worth",
        ...(settingUp ? [link("Start quoting", "#quote", { id: "to-quotes", className: "button primary" })] : []),
      ),
      settingUp && stageList("What it is worth"),
      question(),
      worth?.today && [targets(worth, worth.today), changes(worth)],
      worth && check(worth),
    ];
  }

  if (replay.status === "none") await start();
  else if (replay.status === "running") follow();
  return { draw, refresh };
}

/** @param {Schema["Worth"]} worth */
const changes = (worth) =>
  card(
    "If the shop changed",
    table("changes", worth.changes, ...figureColumns(worth.winCurveAssumed), profitColumn(worth), [
      "Gain a year",
      (row) => withRange(row.gainOverPresent, true),
      "figure",
    ]),
    small(`Each is against lltq at a target of ${percent(worth.onTimeTarget)}, and before what the change costs.`),
  );

/** @param {Schema["Worth"]} worth */
function check({ from, to, orders, check: { logged, replayed, verdict, text: words }, findings }) {
  const rows = [
    { ...logged, name: "As it happened" },
    { ...replayed, name: "As replayed" },
  ];
  return card(
    "Is the replay true of your shop?",
    text(`Today's way of quoting, over ${count(orders, "order")} from ${day(from)} to ${day(to)}.`, "faint"),
    table("check", rows, ...figureColumns(false), ["Revenue a year", (row) => rounded(row.revenue), "figure"]),
    text(words, verdict === "agrees" ? "done" : "warning", "verdict"),
    messageList(findings),
  );
}
