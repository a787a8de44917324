import { call } from "../api.js";
import { dropZone } from "../forms/drop-zone.js";
import { columnEditor } from "../forms/sheet.js";
import { count, number } from "../logic/words.js";
import { button, checkbox } from "../ui/controls.js";
import { confirmed } from "../ui/dialog.js";
import { focusOn } from "../ui/draw.js";
import { actions, card, head, link, subheading, table, text } from "../ui/layout.js";
import { statusLine } from "../ui/status.js";

/**
 * @typedef {Awaited<ReturnType<typeof columnEditor>>} Columns
 * @typedef {Schema["Imported"]["changes"][number]} Change
 */

/** @type {OpenView} */
export async function importView() {
  const status = statusLine("import-status");
  const state = {
    file: /** @type {{name: string, columns: Columns} | null} */ (null),
    imported: /** @type {Schema["Imported"] | null} */ (null),
  };
  const drawDropZone = dropZone(status, async (upload, name) => {
    state.file = { name, columns: await columnEditor(upload) };
    focusOn("#view h2");
  });

  /** @param {Columns} columns */
  async function run(columns) {
    /** @type {Set<number>} */
    const refused = new Set();
    /** @param {boolean} preview */
    const send = (preview) => call("POST", "import", { query: { ...columns.query(), preview, refuse: [...refused] } });
    const foreseen = await send(true);
    if (!(await confirmed("What this file changes", () => changeLists(foreseen, refused), "Import it"))) return;
    state.imported = await send(false);
    focusOn("#view h2");
  }

  function step() {
    const { file, imported } = state;
    if (imported)
      return card(
        "Imported",
        changeLists(imported),
        actions(link("Back to the book", "#book", { className: "button primary" })),
      );
    if (!file) {
      const what =
        "New quotes are added, and those that the book has are brought up to date. You see the changes first.";
      return card("", text(what, "faint"), drawDropZone());
    }
    const compare = () => status.attempt("Comparing it with the book…", () => run(file.columns));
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

  return { draw: () => [head("Import a spreadsheet"), step(), status.draw()] };
}

/** @type {(id: string, rows: Change[], total: number, refused?: Set<number>) => Content} */
function changeList(id, rows, total, refused) {
  /** @param {Change} change */
  const tick = ({ id, name }) =>
    checkbox(!refused?.has(id), (taken) => (taken ? refused?.delete(id) : refused?.add(id)), {
      id: `take-${id}`,
      label: `Take the change to ${name}`,
    });
  return [
    table(
      id,
      rows,
      ["Order", (row) => row.name, "text"],
      ["", (row) => row.words, "text"],
      refused && ["Take it", tick],
    ),
    total > rows.length && text(`And ${number(total - rows.length)} more.`, "faint"),
  ];
}

/**
 * Only a preview has `refused`, the ids of the changes that the user has unticked.
 * @type {(result: Schema["Imported"], refused?: Set<number>) => Content}
 */
function changeLists({ imported, known, updated, differing, changes, kept }, refused) {
  const [adds, updates] = refused ? ["adds", "updates"] : ["added", "updated"];
  const share = `${number(updated)} of the ${number(known)} that the book had`;
  return [
    text(`This ${adds} ${count(imported, "quote")}, and ${updates} ${share}.`, "done", "imported"),
    updated > 0 && changeList("changes", changes, updated, refused),
    differing > 0 && [subheading("Kept as the book has them"), changeList("kept", kept, differing)],
  ];
}
