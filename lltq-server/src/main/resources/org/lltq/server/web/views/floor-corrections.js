// The two cards of the floor view on which a planner enters other hours, and corrects the work to do.
import { call } from "../api.js";
import { exceptionDraft, exceptionWords, readException, subjectOf } from "../logic/hours.js";
import { named } from "../logic/values.js";
import { number } from "../logic/words.js";
import { button, checkbox, dateInput, fold, form, numberInput, saving, select, submit } from "../ui/controls.js";
import { confirmed } from "../ui/dialog.js";
import { html } from "../ui/draw.js";
import { actions, card, check, field, fields, small, text } from "../ui/layout.js";
import { effectsOf } from "../ui/orders.js";
import { statusLine } from "../ui/status.js";

/**
 * Shows what a change would do, and makes it if the user agrees.
 * @type {<T extends {effects: Schema["Effects"], warnings?: string[]}>(send: (preview: boolean) => Promise<T>, draft?:
 *   Draft) => Promise<T | null>}
 */
async function afterPreview(send, draft) {
  const { effects, warnings = [] } = await send(true);
  const foreseen = () => [warnings.map((warning) => text(warning, "warning")), effectsOf(effects)];
  if (!(await confirmed("What this does to your promises", foreseen, "Save it"))) return null;
  return draft ? saving(draft, send(false)) : send(false);
}

/**
 * @type {(shop: Shop, refresh: () => Promise<unknown>) => {draft: Draft, draw: (entered: Exception[], today: string)
 *   => Content}}
 */
export function hoursCard(shop, refresh) {
  const status = statusLine("hours-status");
  const draft = exceptionDraft();
  const folds = { past: false };

  /** @type {(send: (preview: boolean) => Promise<Schema["Hours"]>, draft?: Draft) => unknown} */
  const change = (send, draft) =>
    status.attempt("Working out what it does…", async () => {
      if (!(await afterPreview(send, draft))) return;
      await refresh();
      status.say("It is saved.", "done");
    });

  function add() {
    const body = readException(shop, draft);
    change((preview) => call("POST", "exceptions", { query: { preview }, body }), draft);
  }

  /** @type {(entries: Exception[], id: string) => Content} */
  const list = (entries, id) =>
    entries.map((entry, at) => {
      const remove = () => change((preview) => call("DELETE", "exceptions", { query: { ...entry, preview } }));
      return actions(
        html`<span>${exceptionWords(entry)}</span>`,
        button("Remove", remove, { id: `${id}-${at}`, className: "quiet" }),
      );
    });

  return {
    draft,
    draw(entered, today) {
      const past = entered.filter(({ date }) => date.slice(-10) < today);
      return card(
        "Overtime, a breakdown or a delay",
        exceptionForm(shop, draft, add),
        status.draw(),
        list(
          entered.filter((entry) => !past.includes(entry)),
          "remove-hours",
        ),
        past.length > 0 &&
          fold(
            folds,
            "past",
            { id: "past-hours", title: "Entries for past days" },
            list(past.toReversed(), "remove-past"),
          ),
      );
    },
  };
}

/** @type {(shop: Shop, refresh: () => Promise<unknown>) => {draft: Draft, draw: (hours: number) => Content}} */
export function countCard(shop, refresh) {
  const status = statusLine("count-status");
  const draft = { edits: 0, centre: "", hours: "" };
  const inside = named(shop.workCentres.filter(({ outside }) => !outside));

  const send = () =>
    status.attempt("Working out what it does…", async () => {
      const body = { backlog: `${draft.centre && `${draft.centre}=`}${Number(draft.hours)}h` };
      const counted = await afterPreview((preview) => call("PATCH", "state", { query: { preview }, body }), draft);
      if (!counted) return;
      await refresh();
      status.say(`The shop now has ${number(counted.backlogHours)} hours to do after today.`, "done");
    });

  return {
    draft,
    draw: (hours) =>
      card(
        "Correct the work to do",
        form(
          { draft, send },
          text(
            [
              `lltq expects ${number(hours)} estimated hours to be left at the end of today.`,
              " If you count more or less, enter that.",
            ],
            "faint",
          ),
          fields(
            inside.length > 0 &&
              field("Where", select(draft, "centre", [["", "The whole shop"], ...inside], { id: "count-centre" })),
            field("Hours left after today", numberInput(draft, "hours", { id: "counted", required: true })),
          ),
          actions(submit("See what it does", "try-count", "")),
          status.draw(),
        ),
      ),
  };
}

/** @type {(shop: Shop, draft: import("../logic/hours.js").ExceptionDraft, send: () => unknown) => Content} */
function exceptionForm(shop, draft, send) {
  const centres = named(shop.workCentres);
  const { centre, kind } = subjectOf(shop, draft);
  const { label, hint } = {
    hours: {
      label: centres.length ? "Each machine's hours" : "Hours worked",
      hint: "on each day in all; 0 for a breakdown",
    },
    machines: { label: "How many are down", hint: `of ${centre?.machines}` },
    daysLate: { label: "Working days late", hint: "for whatever is there on those days" },
  }[kind];
  const limits = kind === "machines" && { step: 1, max: centre?.machines };
  /** @type {Choice[]} */
  const kinds = [
    ["hours", "Other hours"],
    ["machines", "Machines are down"],
  ];
  return form(
    { draft, send },
    fields(
      field("Day", dateInput(draft, "from", { id: "hours-from", required: true })),
      field("Through", dateInput(draft, "to", { id: "hours-to" }), "optional"),
      centres.length > 0 &&
        field("Where", select(draft, "centre", [["", "The whole shop"], ...centres], { id: "hours-centre" })),
      centre && !centre.outside && field("What", select(draft, "what", kinds, { id: "hours-what" })),
      field(label, numberInput(draft, "amount", { id: "hours-worked", required: true, ...limits }), hint),
    ),
    kind === "hours" &&
      draft.to &&
      check(
        "On weekends and holidays too",
        checkbox(draft.everyDay, (on) => (draft.everyDay = on), { id: "hours-every-day" }),
      ),
    small("A closure or a breakdown always outweighs overtime on the same day."),
    actions(submit("See what it does", "try-hours", "")),
  );
}
