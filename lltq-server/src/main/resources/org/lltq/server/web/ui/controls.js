// An input shows one key of a state object, and writes to that key whatever is typed.
import { focusOn, html, keyed, live, redraw, ref } from "./draw.js";

/**
 * @typedef {object} Control
 * @property {string} [id]
 * @property {string} [label] the name for screen readers, where no label is around the control
 * @property {boolean} [disabled]
 * @property {(before: string) => unknown} [changed] runs once the state has the new value
 *
 * @typedef {object} InputOnly
 * @property {string} [type]
 * @property {string} [name]
 * @property {string} [className]
 * @property {string} [placeholder]
 * @property {string} [autocomplete]
 * @property {string} [inputMode]
 * @property {string} [pattern]
 * @property {string} [list]
 * @property {string | number} [min]
 * @property {number} [max]
 * @property {number} [step]
 * @property {number} [maxLength]
 * @property {boolean} [required]
 * @property {boolean} [readOnly]
 * @property {boolean} [autofocus]
 * @property {string} [problem] why the value cannot be sent
 * @property {() => unknown} [focused]
 * @property {() => unknown} [committed] runs when the user leaves the input, or presses Enter
 *
 * @typedef {Control & InputOnly} Input
 * @typedef {{id?: string, className?: string, label?: string, disabled?: boolean}} Button
 */

/**
 * @template {string} K
 * @param {Record<K, string>} state
 * @param {K} key
 * @param {Control} options
 * @returns {(event: Fired<HTMLInputElement>) => void}
 */
const writeTo = (state, key, options) => (event) => {
  const before = state[key];
  state[key] = event.target.value;
  options.changed?.(before);
  redraw();
};

/** @type {<K extends string>(state: Record<NoInfer<K>, string>, key: K, options?: Input) => Content} */
export function input(state, key, options = {}) {
  /** @param {Element} [control] */
  const validate = (control) => control instanceof HTMLInputElement && control.setCustomValidity(options.problem ?? "");
  return keyed(
    options.id,
    html`<input id=${options.id} type=${options.type ?? "text"} name=${options.name}
    class=${options.className} aria-label=${options.label} placeholder=${options.placeholder} list=${options.list}
    autocomplete=${options.autocomplete} inputmode=${options.inputMode} pattern=${options.pattern}
    min=${options.min} max=${options.max} step=${options.step ?? (options.type === "number" && "any")}
    maxlength=${options.maxLength} ?required=${options.required} ?readonly=${options.readOnly}
    ?disabled=${options.disabled} ?autofocus=${options.autofocus} .value=${live(state[key])} ${ref(validate)}
    @input=${writeTo(state, key, options)} @change=${options.committed} @focus=${options.focused}>`,
  );
}

/** @type {typeof input} */
export const numberInput = (state, key, options) => input(state, key, { type: "number", min: 0, ...options });

/** @type {typeof input} */
export const dateInput = (state, key, options) => input(state, key, { type: "date", ...options });

/** @type {<K extends string>(state: Record<NoInfer<K>, string>, key: K) => Content} */
export const textArea = (state, key) =>
  html`<textarea id=${key} maxlength="2000" .value=${live(state[key])} @input=${writeTo(state, key, {})}></textarea>`;

/**
 * @template {string} K
 * @param {Record<NoInfer<K>, string>} state
 * @param {K} key
 * @param {Choice[]} choices
 * @param {Control} options
 */
export function select(state, key, choices, options = {}) {
  /** @param {Choice} choice */
  const option = ([value, label]) =>
    html`<option value=${value} .selected=${live(value === state[key])}>${label}</option>`;
  return keyed(
    options.id,
    html`<select id=${options.id} aria-label=${options.label} ?disabled=${options.disabled}
    @input=${writeTo(state, key, options)}>${choices.map(option)}</select>`,
  );
}

/** @type {(checked: boolean, set: (checked: boolean) => unknown, options: Omit<Control, "changed">) => Content} */
export function checkbox(checked, set, { id, label }) {
  /** @param {Fired<HTMLInputElement>} event */
  function toggle(event) {
    set(event.target.checked);
    redraw();
  }
  return html`<input id=${id} type="checkbox" aria-label=${label} .checked=${live(checked)} @input=${toggle}>`;
}

/** @type {(label: Content, act: (pressed: Element) => unknown, options?: Button) => Content} */
export function button(label, act, options = {}) {
  /** @param {MouseEvent & Fired<Element>} click */
  function press(click) {
    // The second half of a double click lands on whichever button has taken the first one's place.
    if (click.detail < 2) act(click.target);
    redraw();
  }
  return keyed(
    options.id,
    html`<button type="button" id=${options.id} class=${options.className}
    aria-label=${options.label} ?disabled=${options.disabled} @click=${press}>${label}</button>`,
  );
}

/**
 * A button that changes what its form holds, which counts as typing in that form.
 * @type {typeof button}
 */
export function editButton(label, act, options) {
  /** @param {Element} pressed */
  function edit(pressed) {
    act(pressed);
    pressed.dispatchEvent(new Event("input", { bubbles: true }));
  }
  return button(label, edit, { className: "quiet", ...options });
}

/** @type {(label: string, id?: string, className?: string) => Content} */
export const submit = (label, id, className = "primary") => html`<button id=${id} class=${className}>${label}</button>`;

/**
 * @param {object} options
 * @param {string} [options.id]
 * @param {string} [options.className]
 * @param {Draft} [options.draft] counts the edits made in the form
 * @param {(id: string) => unknown} [options.edited] is told the id of the control
 * @param {() => unknown} options.send
 * @param {Content[]} children
 */
export function form({ id, className, draft, edited, send }, ...children) {
  /** @param {Fired<Element>} event */
  function edit(event) {
    if (draft) draft.edits++;
    edited?.(event.target.id);
    redraw();
  }
  /** @param {Event} event */
  function sendForm(event) {
    event.preventDefault();
    send();
    redraw();
  }
  return html`<form id=${id} class=${className} @input=${edit} @submit=${sendForm}>${children}</form>`;
}

/**
 * Waits for a request that saves a draft. The draft then counts as saved, unless it was edited meanwhile.
 * @type {<T>(draft: Draft, request: Promise<T>) => Promise<T>}
 */
export async function saving(draft, request) {
  const sent = draft.edits;
  const answer = await request;
  if (draft.edits === sent) draft.edits = 0;
  return answer;
}

/**
 * Details that open and close. They open by themselves to show an input that is invalid.
 * @template {string} K
 * @param {Record<NoInfer<K>, boolean>} state
 * @param {K} key
 * @param {{id?: string, className?: string, title: string}} options
 * @param {Content[]} children
 */
export function fold(state, key, { id, className, title }, ...children) {
  /** @param {Fired<HTMLDetailsElement>} event */
  function toggled(event) {
    state[key] = event.target.open;
    redraw();
  }
  /** @param {{currentTarget: HTMLDetailsElement}} event */
  const reveal = (event) => (event.currentTarget.open = true);
  return html`<details id=${id} class=${className} ?open=${state[key]} @toggle=${toggled}
    @invalid=${{ handleEvent: reveal, capture: true }}><summary>${title}</summary>${children}</details>`;
}

/**
 * Rows of inputs that can be added and removed.
 * @template T
 * @param {T[]} rows
 * @param {{id: string, className: string, titles: string[], addLabel: string, blank: () => T}} options
 * @param {(row: T) => Content} controls
 */
export function rowList(rows, { id, className, titles, addLabel, blank }, controls) {
  function add() {
    rows.push(blank());
    focusOn(`#${id} .row:last-child :is(input, select)`);
  }
  /** @type {(row: T, at: number) => Content} */
  function drawRow(row, at) {
    function remove() {
      rows.splice(at, 1);
      focusOn(`#${id}-add`);
    }
    const cross = editButton("✕", remove, { label: "Remove this row" });
    return html`<div class="row ${className}">${controls(row)}${cross}</div>`;
  }
  const headings = titles.map((title) => html`<span>${title}</span>`);
  return [
    rows.length > 0 && html`<div class="row titles ${className}" aria-hidden="true">${headings}</div>`,
    html`<div id=${id}>${rows.map(drawRow)}</div>`,
    editButton(addLabel, add, { id: `${id}-add` }),
  ];
}
