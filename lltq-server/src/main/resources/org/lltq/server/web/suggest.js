import { call, query } from "./api.js";
import { element, fill, input } from "./dom.js";

const MOST_SUGGESTED = 8;

/** An input that suggests the names in one of the book's lists. `matched` is told the record of the name typed, or nothing for a new one. */
export function suggesting(id, list, value, matched, properties = {}) {
  const control = input(id, "text", value, { maxLength: 200, autocomplete: "off", ...properties });
  const options = element("datalist", { id: `${id}-options` });
  control.setAttribute("list", options.id);
  let latest = 0;
  async function look() {
    const [request, typed] = [++latest, control.value.trim()];
    const found = (await call("GET", `${list}?${query({ q: typed, limit: MOST_SUGGESTED })}`).catch(() => ({ [list]: [] })))[list];
    if (request !== latest) return;
    fill(options, found.map(({ name, description }) => element("option", { value: name }, description)));
    matched(found.find(({ name }) => name.toLowerCase() === typed.toLowerCase()));
  }
  control.addEventListener("input", look);
  control.addEventListener("focus", () => options.children.length || look());
  if (value) look();
  return { control, nodes: [control, options] };
}
