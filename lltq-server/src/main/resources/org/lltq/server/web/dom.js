export const byId = (id) => document.getElementById(id);

/** Makes an element. Strings become text nodes, so nothing a user typed can become markup. */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function say(id, text, kind = "") {
  Object.assign(byId(id), { textContent: text, className: kind });
}

/** Shows that work is under way, and then its error if it fails. */
export async function attempt(statusId, waiting, work) {
  say(statusId, waiting);
  try {
    await work();
    if (byId(statusId).textContent === waiting) say(statusId, "");
  } catch (error) {
    say(statusId, error.message, "error");
  }
}

/** Handles a form, and ignores a second submission while the first is under way. */
export function onSubmit(formId, handler) {
  let busy = false;
  byId(formId).addEventListener("submit", async (event) => {
    event.preventDefault();
    if (busy) return;
    busy = true;
    await handler().finally(() => (busy = false));
  });
}

export const number = (value, digits = 1) => (value === null ? "–" : value.toLocaleString("en", { maximumFractionDigits: digits }));
export const money = (value) => number(value, Math.abs(value) < 100 ? 2 : 0);
/** A doubt is never rounded up to 100%. */
export const percent = (value) => (value === null ? "–" : `${Math.min(Math.round(100 * value), value < 1 - 1e-9 ? 99 : 100)}%`);

export function day(iso, parts = { weekday: "short", day: "numeric", month: "short", year: "numeric" }) {
  return iso ? new Date(iso).toLocaleDateString("en-GB", { ...parts, timeZone: "UTC" }) : "–";
}
