import { call } from "../api.js";
import { dropZone } from "../forms/drop-zone.js";
import { columnEditor } from "../forms/sheet.js";
import { day } from "../logic/dates.js";
import { capitalised, count, joined, number } from "../logic/words.js";
import { button, checkbox } from "../ui/controls.js";
import { confirmed } from "../ui/dialog.js";
import { focusOn } from "../ui/draw.js";
import { recentChanges } from "../ui/history.js";
import { actions, card, check, head, link, subheading, table, text } from "../ui/layout.js";
import { statusLine } from "../ui/status.js";

/**
 * @typedef {Awaited<ReturnType<typeof columnEditor>>} Columns
 * @typedef {{id: number, name: string, words: string}} Row
 */

const ROWS_AT_ONCE = 200;

/** @type {OpenView} */
export async function importView() {
  const status = statusLine("import-status");
  const state = {
    file: /** @type {{name: string, columns: Columns} | null} */ (null),
    imported: /** @type {ReturnType<typeof importLists> | null} */ (null),
  };
  const changes = recentChanges("imports", () => {
    Object.assign(state, { file: null, imported: null });
    return changes.refresh();
  });
  await changes.refresh();
  const drawDropZone = dropZone(status, async (upload, name) => {
    state.file = { name, columns: await columnEditor(upload) };
    focusOn("#view h2");
  });

  /** @type {(name: string, columns: Columns) => Promise<void>} */
  async function run(name, columns) {
    const query = { ...columns.query(), name };
    const preview = importLists(await call("POST", "import", { query: { ...query, preview: true } }), true);
    if (!(await confirmed("What this file changes", preview.draw, "Import it"))) return;
    state.imported = importLists(await call("POST", "import", { query, body: preview.refused() }), false);
    await changes.refresh();
    focusOn("#view h2");
  }

  function step() {
    const { file, imported } = state;
    if (imported)
      return card(
        "Imported",
        imported.draw(),
        actions(link("Back to the book", "#book", { className: "button primary" })),
      );
    if (!file) {
      const what =
        "New quotes are added, and those that the book has are brought up to date. You see the changes first.";
      return card("", text(what, "faint"), drawDropZone());
    }
    const compare = () => status.attempt("Comparing it with the book…", () => run(file.name, file.columns));
    return card(
      `Which column is what in ${file.name}`,
      file.columns.draw(),
      actions(
        button("See what it changes", compare, {
          id: "next",
          className: "primary",
          disabled: !file.columns.isReadable(),
        }),
      ),
    );
  }

  return {
    draw: () => [head("Import a spreadsheet"), step(), status.draw(), changes.draw()],
    refresh: changes.refresh,
  };
}

/**
 * A list that is drawn a part at a time. With a `tickName`, each row can be refused.
 * @param {{id: string, title: string, rows: Row[], tickName?: string | false}} list
 */
function longList({ id, title, rows, tickName }) {
  const state = { shown: ROWS_AT_ONCE, refused: /** @type {Set<number>} */ (new Set()) };
  /** @param {Row} row */
  const tick = (row) =>
    checkbox(
      !state.refused.has(row.id),
      (taken) => (taken ? state.refused.delete(row.id) : state.refused.add(row.id)),
      {
        id: `${tickName}-${row.id}`,
        label: `Take ${row.name}`,
      },
    );
  const tickAll = () =>
    checkbox(state.refused.size === 0, (taken) => (state.refused = new Set(taken ? [] : rows.map((row) => row.id))), {
      id: `${tickName}-all`,
    });
  const more = () => `Show more (${number(rows.length - state.shown)} left)`;
  const draw = () =>
    rows.length > 0 && [
      subheading(title),
      tickName && rows.length > 1 && check(`Take all ${number(rows.length)}`, tickAll()),
      table(
        id,
        rows.slice(0, state.shown),
        ["Order", (row) => row.name, "text"],
        ["", (row) => row.words, "text"],
        tickName && ["Take it", tick],
      ),
      rows.length > state.shown && button(more(), () => (state.shown += ROWS_AT_ONCE), { id: `${id}-more` }),
    ];
  return { draw, refused: () => [...state.refused] };
}

/** @type {(addition: Schema["Imported"]["additions"][number]) => Row} */
const additionRow = ({ line, name, customer, part, promiseDate, status, onHold }) => ({
  id: line,
  name: name || `Line ${line}`,
  words: joined(onHold ? "On hold" : capitalised(status), customer, part, promiseDate ? `due ${day(promiseDate)}` : ""),
});

/** @param {Schema["Imported"]} result @param {boolean} preview */
function importLists({ imported, known, updated, changes, additions, kept }, preview) {
  const [adds, updates] = preview ? ["adds", "updates"] : ["added", "updated"];
  const share = `${number(updated)} of the ${number(known)} that the book had`;
  const changed = longList({ id: "changes", title: "Changed", rows: changes, tickName: preview && "take" });
  const title = imported > additions.length ? `The first ${number(additions.length)} new ones` : "New";
  const added = longList({ id: "additions", title, rows: additions.map(additionRow), tickName: preview && "add" });
  const left = longList({ id: "kept", title: "Kept as the book has them", rows: kept });
  return {
    draw: () => [
      text(`This ${adds} ${count(imported, "quote")}, and ${updates} ${share}.`, "done", "imported"),
      [changed, added, left].map((list) => list.draw()),
    ],
    refused: () => ({ refuse: changed.refused(), refuseLines: added.refused() }),
  };
}
