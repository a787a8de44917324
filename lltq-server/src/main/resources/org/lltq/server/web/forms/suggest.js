import { call } from "../api.js";
import { input } from "../ui/controls.js";
import { html, redraw } from "../ui/draw.js";

const MOST_SUGGESTED = 8;

/** @param {string} q */
export const findParts = async (q) => (await call("GET", "parts", { query: { q, limit: MOST_SUGGESTED } })).parts;

/** @param {string} q */
export const findCustomers = async (q) =>
  (await call("GET", "customers", { query: { q, limit: MOST_SUGGESTED } })).customers;

/**
 * Fetches the suggestions for the name typed, and notes the record that has this very name.
 * @template {{name: string}} T
 * @param {Suggested<T>} state
 * @param {(typed: string) => Promise<T[]>} find
 * @param {() => unknown} [matched]
 */
export async function lookUp(state, find, matched) {
  const typed = state.text.trim();
  const found = await find(typed).catch(() => []);
  if (typed !== state.text.trim()) return;
  state.found = found;
  state.match = found.find(({ name }) => name.toLowerCase() === typed.toLowerCase());
  matched?.();
  redraw();
}

/**
 * An input that suggests the names in one of the book's lists.
 * @template {{name: string, description?: string}} T
 * @param {Suggested<T>} state
 * @param {{id: string, find: (typed: string) => Promise<T[]>, matched?: () => unknown, autofocus?: boolean}} options
 */
export function suggesting(state, { id, find, matched, autofocus }) {
  const changed = () => lookUp(state, find, matched);
  const focused = () => state.found.length || changed();
  const list = `${id}-options`;
  const options = state.found.map(({ name, description }) => html`<option value=${name}>${description}</option>`);
  return [
    input(state, "text", { id, list, maxLength: 200, autocomplete: "off", autofocus, changed, focused }),
    html`<datalist id=${list}>${options}</datalist>`,
  ];
}
