import { button, element } from "./dom.js";
import { count, customerOf, day, nameOf, number, percent, sentence } from "./words.js";

export const head = (title, ...more) => element("div", { className: "head" }, element("h1", { tabIndex: -1 }, title), more.length > 0 && actions(more));
export const card = (title, ...children) => element("section", { className: "card" }, title && element("h2", { tabIndex: -1 }, title), children);
export const actions = (...children) => element("div", { className: "actions" }, children);
export const fields = (...children) => element("div", { className: "fields" }, children);
export const text = (words, className = "") => element("p", { className }, words);
export const small = (words) => words && element("small", {}, words);
export const badge = (words, kind = "") => element("span", { className: `badge ${kind}` }, words);
export const field = (label, control, hint, width = "") => element("label", { className: `field ${width}` }, element("span", {}, label), control, small(hint));
export const check = (label, control) => element("label", { className: "check" }, control, label);
export const group = (title, ...children) => element("fieldset", {}, element("legend", {}, title), children);

/** What to correct comes first and stands out, and the details are folded away. */
export function messageList(messages) {
  const [act, look, detail] = ["act", "check", "detail"].map((kind) => messages.filter(({ severity }) => severity === kind).map((each) => sentence(each.text)));
  return [act.map((words) => text(words, "warning")), look.length > 0 && element("ul", { className: "notes" }, look.map((words) => element("li", {}, words))),
    detail.length > 0 && element("details", {}, element("summary", {}, "Details"), detail.map((words) => text(words, "faint")))];
}

/** Takes [name, value] pairs, and passes over false ones. */
export const figures = (className, ...pairs) =>
  element("dl", { className }, pairs.filter(Boolean).map(([name, ...value]) => element("div", {}, element("dt", {}, name), element("dd", {}, value))));

/** A column is [title, cell, className, heading's properties]. On a phone each row becomes a card. */
export function table(id, columns, rows) {
  const cell = (row) => ([title, content, className = ""], at) => {
    const made = element("td", { className }, content(row));
    if (at > 0 && title) made.dataset.label = title.textContent ?? title;
    return made;
  };
  return element("div", { className: "scroll" }, element("table", { id, className: "list" },
    element("thead", {}, element("tr", {}, columns.map(([title, , className = "", properties]) => element("th", { className, ...properties }, title)))),
    element("tbody", {}, rows.map((row) => element("tr", {}, columns.map(cell(row)))))));
}

/** Says which rows of a long list are shown, and offers to `go` to another offset. */
export const pager = ({ offset, size, total }, one, go) => actions(
  element("span", { id: "total", className: "faint" }, total > size ? `${number(offset + 1)} to ${number(Math.min(total, offset + size))} of ${number(total)}` : count(total, one)),
  offset > 0 && button("Previous", () => go(offset - size), { id: "previous" }),
  offset + size < total && button("Next", () => go(offset + size), { id: "next" }));

/** Rows of inputs that can be added and removed. `make` returns a row's inputs, and how to read them. */
export function rowList(id, className, titles, items, make, addLabel) {
  const rows = new Map();
  const heading = element("div", { className: `row titles ${className}`, ariaHidden: "true" }, titles.map((title) => element("span", {}, title)));
  const list = element("div", { id });
  const changed = () => list.dispatchEvent(new Event("input", { bubbles: true }));
  const adder = button(addLabel, () => [add({}).querySelector("input, select").focus(), changed()], { id: `${id}-add`, className: "quiet" });
  function add(item) {
    const { controls, read } = make(item);
    controls.forEach((control, at) => (control.ariaLabel ??= titles[at]));
    const remove = () => {
      rows.delete(row);
      row.remove();
      heading.hidden = !rows.size;
      adder.focus();
      changed();
    };
    const row = element("div", { className: `row ${className}` }, controls, button("✕", remove, { className: "quiet", ariaLabel: "Remove this row" }));
    rows.set(row, read);
    heading.hidden = false;
    return list.appendChild(row);
  }
  function set(all) {
    rows.clear();
    list.replaceChildren();
    heading.hidden = true;
    all.forEach(add);
  }
  set(items);
  return { nodes: [heading, list, adder], set, read: () => [...rows.values()].map((read) => read()) };
}

const risks = { overdue: ["Overdue", "bad"], atRisk: ["At risk", "bad"], tight: ["Tight", "warn"], safe: ["On course", "good"] };
export const riskColour = (risk) => risks[risk][1];
export const riskBadge = ({ risk, onTimeProbability }) =>
  badge(risks[risk][0] + (risk === "overdue" || onTimeProbability === null ? "" : ` · ${percent(onTimeProbability)}`), risks[risk][1]);

export const nameLink = (quote, id = "") => element("a", { id, href: `#order/${quote.id}` }, nameOf(quote));
export const orderLink = (quote, list = "link") => [nameLink(quote, `${list}-${quote.id}`), quote.rush && [" ", badge("Rush", "info")], small(customerOf(quote))];

export function effectsOf({ saved, broken, moved, orders }) {
  if (!moved) return text("No order in work is affected.", "done");
  const others = moved - saved - broken;
  const verdict = saved || broken ? `This saves ${count(saved, "promise")} and breaks ${broken ? number(broken) : "none"}.` : "This neither saves nor breaks a promise.";
  const outcomes = { saved: ["Saved", "good"], broken: ["Broken", "bad"], moved: ["Moves"] };
  return [
    text(`${verdict}${others ? ` ${count(others, "order only moves", "orders only move")}.` : ""}`, broken ? "error" : "done"),
    table("effects", [
      ["Order", (order) => orderLink(order, "effect"), "text"],
      ["Promised", (order) => day(order.promiseDate), "tight"],
      ["Promise", (order) => badge(...outcomes[order.outcome])],
      ["Finish now", ({ before }) => [day(before.finish), small(`${percent(before.onTimeProbability)} on time`)], "tight"],
      ["Finish then", ({ after }) => [day(after.finish), small(`${percent(after.onTimeProbability)} on time`)], "tight"],
    ], orders),
  ];
}

/** Shows what a step would do, and tells whether to take it. */
export function confirmed(title, content, label) {
  return new Promise((resolve) => {
    const dialog = element("dialog", { ariaLabel: title }, element("h2", { tabIndex: -1, autofocus: true }, title), content,
      actions(button(label, () => dialog.close("yes"), { id: "confirm", className: "primary" }), button("Leave it", () => dialog.close(), { id: "dismiss" })));
    dialog.onclick = ({ target }) => target.closest("a") && dialog.close();
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    };
    document.body.appendChild(dialog).showModal();
  });
}
