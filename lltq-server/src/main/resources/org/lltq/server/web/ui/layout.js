import { count, number, sentence } from "../logic/words.js";
import { button } from "./controls.js";
import { html, repeat } from "./draw.js";

/** @type {(className: string, ...children: Content[]) => Content} */
export const box = (className, ...children) => html`<div class=${className}>${children}</div>`;

/** @type {(...children: Content[]) => Content} */
export const actions = (...children) => box("actions", children);

/** @type {(...children: Content[]) => Content} */
export const fields = (...children) => box("fields", children);

/** @type {(title: Content, ...buttons: Content[]) => Content} */
export const head = (title, ...buttons) =>
  box("head", html`<h1 tabindex="-1">${title}</h1>`, buttons.length > 0 && actions(buttons));

/** @type {(title: Content) => Content} */
export const heading = (title) => html`<h2 tabindex="-1">${title}</h2>`;

/** @type {(title: string) => Content} */
export const subheading = (title) => html`<h3>${title}</h3>`;

/** @type {(title: Content, ...children: Content[]) => Content} */
export const card = (title, ...children) => html`<section class="card">${title && heading(title)}${children}</section>`;

/** @type {(words: Content, className?: string, id?: string) => Content} */
export const text = (words, className, id) => html`<p id=${id} class=${className}>${words}</p>`;

/** @type {(id: string, words: Content, className?: string | false) => Content} */
export const span = (id, words, className) => html`<span id=${id} class=${className}>${words}</span>`;

/** @type {(words: Content) => Content} */
export const small = (words) => words && html`<small>${words}</small>`;

/** @type {(words: Content) => Content} */
export const strong = (words) => html`<strong>${words}</strong>`;

/** @type {(words: string, kind?: string) => Content} */
export const badge = (words, kind) => html`<span class="badge ${kind ?? ""}">${words}</span>`;

/** @param {MouseEvent} click the second half of a double click lands on whatever has taken a button's place */
function skipSecondClick(click) {
  if (click.detail > 1) click.preventDefault();
}

/** @type {(words: string, href: string, options?: {id?: string, className?: string}) => Content} */
export const link = (words, href, { id, className } = {}) =>
  html`<a id=${id} href=${href} class=${className} @click=${skipSecondClick}>${words}</a>`;

/** @type {(label: Content, control: Content, hint?: string, width?: "double" | "wide") => Content} */
export const field = (label, control, hint, width) =>
  html`<label class="field ${width ?? ""}"><span>${label}</span>${control}${small(hint)}</label>`;

/** @type {(label: string, control: Content) => Content} */
export const check = (label, control) => html`<label class="check">${control}${label}</label>`;

/** @type {(title: string, ...children: Content[]) => Content} */
export const group = (title, ...children) => html`<fieldset><legend>${title}</legend>${children}</fieldset>`;

/**
 * What to correct comes first and stands out, and the details are folded away.
 * @param {Schema["Messages"]} messages
 */
export function messageList(messages) {
  /** @param {Schema["Messages"][number]["severity"]} wanted */
  const texts = (wanted) => messages.filter(({ severity }) => severity === wanted).map((each) => sentence(each.text));
  const toCheck = texts("check").map((words) => html`<li>${words}</li>`);
  const details = texts("detail").map((words) => text(words, "faint"));
  return [
    texts("act").map((words) => text(words, "warning")),
    toCheck.length > 0 && html`<ul class="notes">${toCheck}</ul>`,
    details.length > 0 && html`<details><summary>Details</summary>${details}</details>`,
  ];
}

/** @type {(className: "tiles" | "facts", ...pairs: (Figure | Absent)[]) => Content} */
export function figures(className, ...pairs) {
  const items = pairs.map((pair) => pair && html`<div><dt>${pair[0]}</dt><dd>${pair.slice(1)}</dd></div>`);
  return html`<dl class=${className}>${items}</dl>`;
}

/**
 * On a phone each row becomes a card. A row that has an id keeps its elements when other rows come and go.
 * @template T
 * @param {string | undefined} id
 * @param {T[]} rows
 * @param {(Column<T> | Absent)[]} columns
 */
export function table(id, rows, ...columns) {
  /** @param {Column<T>} column */
  function titleCell([title, , className, sorting]) {
    const content = sorting ? button(title, sorting.sort, { id: sorting.id }) : title;
    return html`<th class=${className} aria-sort=${sorting?.order}>${content}</th>`;
  }
  /** @type {(row: T, at: number) => Content} */
  function drawRow(row, at) {
    // On a phone the first column heads its card, unless it is a bare date or count that needs its label.
    const first = columns.find(Boolean);
    const heading = first && first[2] !== "tight" && first;
    /** @param {Column<T>} column */
    const cell = (column) =>
      html`<td class=${column[2]} data-label=${(column !== heading && column[0]) || null}>${column[1](row, at)}</td>`;
    return html`<tr>${columns.map((column) => column && cell(column))}</tr>`;
  }
  /** @type {(row: T, at: number) => unknown} */
  const identity = (row, at) => (row instanceof Object && "id" in row && row.id) || `at ${at}`;
  const keys = rows.map(identity);
  const unique = new Set(keys).size === rows.length;
  return html`<div class="scroll"><table id=${id} class="list">
    <thead><tr>${columns.map((column) => column && titleCell(column))}</tr></thead>
    <tbody>${repeat(rows, (_, at) => (unique ? keys[at] : at), drawRow)}</tbody>
  </table></div>`;
}

/**
 * Says which rows of a long list are shown, and offers to `go` to another offset.
 * @param {{offset: number, size: number, total: number}} page
 * @param {string} noun
 * @param {(offset: number) => unknown} go
 */
export function pager({ offset, size, total }, noun, go) {
  const range = `${number(offset + 1)} to ${number(Math.min(total, offset + size))} of ${number(total)}`;
  return actions(
    span("total", total > size ? range : count(total, noun), "faint"),
    offset > 0 && button("Previous", () => go(offset - size), { id: "previous" }),
    offset + size < total && button("Next", () => go(offset + size), { id: "next" }),
  );
}
