export const byId = (id) => document.getElementById(id);

const shown = (children) => children.flat(Infinity).filter((child) => child || child === 0);

/** Makes an element. Strings become text nodes, so nothing a user typed can become markup. */
export function element(tag, properties, ...children) {
  const made = document.createElement(tag);
  made.append(...shown(children));
  return Object.assign(made, properties);
}

/** Replaces an element's content, and keeps the focus on whatever has the same id. */
export function fill(parent, ...children) {
  const focused = parent.contains(document.activeElement) && document.activeElement.id;
  parent.replaceChildren(...shown(children));
  if (focused) byId(focused)?.focus({ preventScroll: true });
}

/** A line that says what is under way, and then how it ended. */
export function statusLine(id) {
  const line = element("p", { id, role: "status", tabIndex: -1 });
  let busy = false;
  const say = (text, kind = "") => Object.assign(line, { textContent: text, className: kind });
  /** Ignores a second request while the first is under way. */
  async function attempt(waiting, work) {
    if (busy) return;
    busy = true;
    say(waiting);
    try {
      await work();
      if (line.textContent === waiting) say("");
    } catch (error) {
      say(error.message, "error");
      line.scrollIntoView({ block: "nearest" });
    } finally {
      busy = false;
    }
  }
  return { line, say, attempt };
}

export function form(properties, submit, ...children) {
  const onsubmit = (event) => {
    event.preventDefault();
    submit();
  };
  const made = element("form", { ...properties, onsubmit }, children);
  made.addEventListener("input", () => (made.dataset.typed = ""));
  return made;
}

/** A form counts as typed in from its first input until it is saved. */
export const hasTyping = (node) => node.matches("[data-typed], :has([data-typed])");
export const saved = (node) => delete node.dataset.typed;

/** The second half of a double click lands on whichever button has taken the first one's place, so it is ignored. */
export const button = (label, act, properties = {}) =>
  element("button", { type: "button", onclick: (click) => click.detail < 2 && act(), ...properties }, label);

export const submit = (label, properties = {}) => element("button", { className: "primary", ...properties }, label);

export const input = (id, type, value, properties = {}) => element("input", { id, type, ...(type === "number" && { step: "any", min: 0 }), ...properties, value: value ?? "" });

export const select = (id, options, value, properties = {}) =>
  element("select", { id, ...properties }, options.map(([key, label]) => element("option", { value: key, selected: key === value }, label)));

export const numberIn = (control, scale = 1) => (control.value === "" ? null : control.valueAsNumber / scale);
