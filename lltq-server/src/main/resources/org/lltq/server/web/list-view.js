import { call, query } from "./api.js";
import { button, element, fill, form, hasTyping, input, saved, statusLine, submit } from "./dom.js";
import { actions, card, confirmed, field, fields, head, pager, table, text } from "./components.js";

const PAGE = 50;

/** The list of parts or of customers, beside a form for one of them. `editor` returns that form's nodes, and how to read them.
 * `above` fills a node over the list, and is given the way to open a record. */
export async function listView(root, { list, one, title, other, columns, editor, above }) {
  const status = statusLine("list-status");
  const [rows, editing, first] = [element("div", {}), element("div", {}), element("div", {})];
  const search = input("search", "search", "", { autofocus: true, oninput: () => show(0) });
  let [offset, latest] = [0, 0];

  const name = (record) => button(record.name, () => edit(record), { className: "link" });
  const refresh = () => Promise.all([showRows(), above?.(first, name)]);

  async function showRows() {
    const request = ++latest;
    const found = await call("GET", `${list}?${query({ q: search.value, offset, limit: PAGE })}`);
    if (request !== latest) return;
    fill(rows, found.total ? [table(list, [["Name", name, "text"], ...columns], found[list]), pager({ offset, size: PAGE, total: found.total }, one, show)]
      : text(search.value ? "Nothing matches." : `The book names no ${one} yet.`, "empty"));
  }

  function show(from) {
    offset = from;
    showRows().catch((error) => status.say(error.message, "error"));
  }

  async function edit(record) {
    if (hasTyping(editing) && !(await confirmed("Leave what you typed?", text("It has not been saved."), "Drop it"))) return;
    const name = input("list-name", "text", record.name, { required: true, maxLength: 200, readOnly: Boolean(record.name) });
    const questions = editor(record);
    const send = (done, ...request) => status.attempt("Saving…", async () => {
      await call(...request);
      saved(page);
      fill(editing);
      await refresh();
      status.say(`${name.value} is ${done}.`, "done");
    });
    const page = form({ id: "list-form", className: "card narrow" }, () => send("saved", "PUT", list, { name: name.value, ...questions.read() }),
      element("h2", { tabIndex: -1 }, record.name ?? `A new ${one}`), !record.name && fields(field("Name", name)), questions.nodes,
      actions(submit("Save", { id: "save" }), button("Close", () => fill(editing)),
        record.saved && button("Forget what was saved", () => send("as its quotes have it", "DELETE", `${list}?${query({ name: record.name })}`), { id: "forget", className: "quiet" })));
    fill(editing, page);
    page.querySelector(record.name ? "h2" : "input").focus();
  }

  fill(root, head(title, element("a", { href: `#${other.toLowerCase()}`, className: "button" }, other), button(`Add a ${one}`, () => edit({}), { id: "add" })),
    status.line, editing, first, card("", fields(field("Search", search, "", "double")), rows));
  await refresh();
  return refresh;
}
