// The page is a function of its state. A change of state calls `redraw`, and lit-html changes only what differs.
import { html as litHtml, nothing, render } from "../lit-html/lit-html.js";

export { guard } from "../lit-html/directives/guard.js";
export { keyed } from "../lit-html/directives/keyed.js";
export { live } from "../lit-html/directives/live.js";
export { ref } from "../lit-html/directives/ref.js";
export { repeat } from "../lit-html/directives/repeat.js";

/** @type {(value: unknown) => unknown} */
const shown = (value) => (Array.isArray(value) ? value.map(shown) : value === false ? nothing : (value ?? nothing));

/**
 * A template in which false, null and undefined draw nothing, and leave an attribute out. Values never become markup.
 * The items of an array are matched by position, so an optional one stays in place as `condition && item`.
 * @type {(strings: TemplateStringsArray, ...values: unknown[]) => Content}
 */
export const html = (strings, ...values) => litHtml(strings, ...values.map(shown));

/** @type {() => Content} */
let drawPage = () => null;
/** @type {Promise<void> | null} */
let pending = null;

/** @param {() => Content} page */
export function mount(page) {
  drawPage = page;
  redraw();
}

/** Draws the page once the running code has ended, however often that code asks. */
export function redraw() {
  return (pending ??= Promise.resolve().then(() => {
    pending = null;
    render(drawPage(), document.body);
  }));
}

/**
 * Draws the page, and returns an element of it.
 * @param {string} selector
 */
export async function drawn(selector) {
  await redraw();
  return /** @type {HTMLElement | null} */ (document.querySelector(selector));
}

/**
 * Leads the keyboard to the next step of a job.
 * @param {string} selector
 */
export const focusOn = async (selector) => (await drawn(selector))?.focus();

/**
 * Returns a function that fetches, keeps and draws. An answer is dropped if a later request has been made.
 * @template T
 * @param {() => Promise<T>} request
 * @param {(answer: T) => unknown} keep
 */
export function loader(request, keep) {
  let latest = 0;
  return async () => {
    const turn = ++latest;
    const answer = await request();
    if (turn === latest) keep(answer);
    await redraw();
  };
}
