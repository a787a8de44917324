import { call, query } from "./api.js";
import { button, element, fill, input, statusLine } from "./dom.js";
import { actions, card, confirmed, head, table, text } from "./components.js";
import { columnEditor, dropZone } from "./sheet.js";
import { count, number } from "./words.js";

export function importView(root) {
  const status = statusLine("import-status");
  const body = element("div", {});

  async function chosen(upload, name) {
    const go = button("See what it changes", () => status.attempt("Comparing it with the book…", run), { id: "next", className: "primary" });
    const columns = await columnEditor(upload, (readable) => (go.disabled = !readable));
    async function run() {
      const refuse = new Set();
      const send = (preview) => call("POST", `import?${query({ ...columns.options(), upload, preview, refuse: [...refuse] })}`);
      if (!(await confirmed("What this file changes", changes(await send(true), refuse), "Import it"))) return;
      fill(body, card("Imported", changes(await send(false)), actions(element("a", { href: "#book", className: "button primary" }, "Back to the book"))));
      body.querySelector("h2").focus();
    }
    fill(body, card(`Which column is what in ${name}`, columns.node, actions(go)));
    body.querySelector("h2").focus();
  }

  fill(body, card("", text("New quotes are added, and those that the book has are brought up to date. You see the changes first.", "faint"), dropZone(status, chosen)));
  fill(root, head("Import a spreadsheet"), body, status.line);
}

/** A preview comes with the set of ids to `refuse`, which its boxes fill. */
function changes({ imported, known, updated, differing, changes, kept }, refuse) {
  const take = ({ id, name }) => input(`take-${id}`, "checkbox", "", { checked: true, ariaLabel: `Take the change to ${name}`, onchange: ({ target }) => (target.checked ? refuse.delete(id) : refuse.add(id)) });
  const list = (id, rows, total, ...more) => [table(id, [["Order", (row) => row.name, "text"], ["", (row) => row.words, "text"], ...more.filter(Boolean)], rows), total > rows.length && text(`And ${number(total - rows.length)} more.`, "faint")];
  const [adds, updates] = !refuse ? ["added", "updated"] : ["adds", "updates"];
  return [
    element("p", { id: "imported", className: "done" }, `This ${adds} ${count(imported, "quote")}, and ${updates} ${number(updated)} of the ${number(known)} that the book had.`),
    updated > 0 && list("changes", changes, updated, refuse && ["Take it", take]),
    differing > 0 && [element("h3", {}, "Kept as the book has them"), list("kept", kept, differing)],
  ];
}
