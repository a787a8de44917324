import { call } from "../api.js";
import { day, moment } from "../logic/dates.js";
import { button } from "./controls.js";
import { confirmed } from "./dialog.js";
import { html, loader } from "./draw.js";
import { card, small, text } from "./layout.js";
import { statusLine } from "./status.js";

/** @param {(string | null)[]} parts */
const listed = (...parts) => parts.filter(Boolean).join(", ");

/**
 * @param {string} words the change that would be taken back
 * @param {string[]} effects what that would do to the quotes
 */
export const confirmUndo = (words, effects = []) =>
  confirmed("Take this change back?", () => [text(words, "warning"), effects.map((effect) => text(effect))], "Undo it");

/**
 * @template {{on: string, at: string | null, by: string | null, words: string, undone: boolean}} T
 * @param {string} id
 * @param {T[]} newestFirst
 * @param {(step: T) => Content} [beside]
 */
export function historyList(id, newestFirst, beside) {
  /** @param {T} step */
  const item = (step) =>
    html`<li class=${step.undone && "undone"}>
      ${small(listed(step.at ? moment(step.at) : day(step.on), step.by))}<span>${step.words}</span> ${beside?.(step)}
    </li>`;
  return html`<ol id=${id} class="history">${newestFirst.map(item)}</ol>`;
}

/**
 * The latest changes of the floor, the lists, the settings or the imports, each with its Undo.
 * @param {Query<"GET", "changes">["area"]} area
 * @param {() => Promise<unknown>} undone reloads the view
 */
export function recentChanges(area, undone) {
  const status = statusLine("changes-status");
  const state = { changes: /** @type {Schema["Changes"]["changes"]} */ ([]) };

  /** @param {(typeof state.changes)[number]} change */
  function undoButton({ id, words, canUndo, undoing }) {
    if (undoing?.at) return small(listed(`Taken back on ${moment(undoing.at)}`, undoing.by));
    async function undo() {
      const { effects } = await call("POST", "changes/{id}/undo", { id, query: { preview: true } });
      if (!(await confirmUndo(words, effects))) return;
      await call("POST", "changes/{id}/undo", { id }).finally(undone);
      status.say("It is taken back.", "done");
    }
    return canUndo && button("Undo", () => status.attempt("Saving…", undo), { id: `undo-${id}`, className: "quiet" });
  }

  return {
    refresh: loader(
      () => call("GET", "changes", { query: { area } }),
      ({ changes }) => (state.changes = changes),
    ),
    draw: () =>
      state.changes.length > 0 &&
      card(
        "Latest changes",
        status.draw(),
        historyList(area === "imports" ? "imports" : "changes", state.changes, undoButton),
      ),
  };
}
