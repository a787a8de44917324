import { button, form, input, submit } from "../ui/controls.js";
import { confirmed } from "../ui/dialog.js";
import { focusOn, keyed, loader } from "../ui/draw.js";
import { recentChanges } from "../ui/history.js";
import { actions, card, field, fields, head, heading, link, pager, table, text } from "../ui/layout.js";
import { guardedWrite } from "../ui/overwrite.js";
import { statusLine } from "../ui/status.js";

/**
 * @typedef {object} Editor the inputs for one record
 * @property {() => Content} draw
 * @property {(name: string, seenVersion: string) => Promise<unknown>} save
 */

const PAGE = 50;

/**
 * The list of parts or of customers, with a form for one of them.
 * @template {{name: string, saved: boolean, version: string}} T
 * @param {object} list
 * @param {"parts" | "customers"} list.id
 * @param {string} list.noun
 * @param {string} list.title
 * @param {[label: string, href: string]} list.other links to the other list
 * @param {(query: {q: string, offset: number, limit: number}) => Promise<{records: T[], total: number}>} list.find
 * @param {(name: string) => Promise<unknown>} list.forget
 * @param {(Column<T> | Absent)[]} list.columns
 * @param {(record?: T) => Editor} list.editor
 * @param {{refresh: () => Promise<void>, draw: (name: (record: T) => Content) => Content}} [list.above]
 * @returns {Promise<View>}
 */
export async function listView({ id, noun, title, other, find, forget, columns, editor, above }) {
  const status = statusLine("list-status");
  const state = {
    q: "",
    offset: 0,
    found: { records: /** @type {T[]} */ ([]), total: 0 },
    editing: /** @type {{edits: number, name: string, record?: T, editor: Editor} | null} */ (null),
  };
  const loadRows = loader(
    () => find({ q: state.q, offset: state.offset, limit: PAGE }),
    (found) => (state.found = found),
  );
  /** @type {() => Promise<unknown>} */
  const refresh = () => Promise.all([loadRows(), above?.refresh(), changes.refresh()]);
  const changes = recentChanges("lists", refresh);
  const hasTyping = () => Boolean(state.editing?.edits);

  function showFrom(offset = 0) {
    state.offset = offset;
    loadRows().catch(status.fail);
  }

  /** @param {T} [record] */
  async function edit(record) {
    if (hasTyping() && !(await confirmed("Leave what you typed?", () => text("It has not been saved."), "Drop it")))
      return;
    state.editing = { edits: 0, name: record?.name ?? "", record, editor: editor(record) };
    focusOn(record ? "#list-form h2" : "#list-name");
  }

  /** @param {T} record */
  const nameButton = (record) => button(record.name, () => edit(record), { className: "link" });

  /** @param {NonNullable<typeof state.editing>} draft */
  function recordForm(draft) {
    const { record } = draft;
    /** @param {string} name */
    const save = (name) => guardedWrite(record?.version ?? "none", (seen) => draft.editor.save(name, seen));
    /** @type {(request: (name: string) => Promise<unknown>, done: string) => unknown} */
    const finish = (request, done) =>
      status.attempt("Saving…", async () => {
        if (!(await request(draft.name))) return;
        state.editing = null;
        await refresh();
        status.say(`${draft.name} is ${done}.`, "done");
      });
    return form(
      { id: "list-form", className: "card narrow", draft, send: () => finish(save, "saved") },
      heading(record?.name ?? `A new ${noun}`),
      !record && fields(field("Name", input(draft, "name", { id: "list-name", required: true, maxLength: 200 }))),
      draft.editor.draw(),
      actions(
        submit("Save", "save"),
        button("Close", () => (state.editing = null)),
        record?.saved &&
          button("Forget what was saved", () => finish(forget, "as its quotes have it"), {
            id: "forget",
            className: "quiet",
          }),
      ),
    );
  }

  function draw() {
    const { records, total } = state.found;
    const search = input(state, "q", { id: "search", type: "search", autofocus: true, changed: () => showFrom() });
    const rows = total
      ? [
          table(id, records, ["Name", nameButton, "text"], ...columns),
          pager({ offset: state.offset, size: PAGE, total }, noun, showFrom),
        ]
      : text(state.q ? "Nothing matches." : `The book names no ${noun} yet.`, "empty");
    return [
      head(
        title,
        link(...other, { className: "button" }),
        button(`Add a ${noun}`, () => edit(), { id: "add" }),
      ),
      status.draw(),
      state.editing && keyed(state.editing, recordForm(state.editing)),
      above?.draw(nameButton),
      card("", fields(field("Search", search, "", "double")), rows),
      changes.draw(),
    ];
  }

  await refresh();
  return { draw, refresh, hasTyping };
}
