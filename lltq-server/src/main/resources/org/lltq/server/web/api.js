import { queryString } from "./logic/values.js";
import { requireName, typedName } from "./ui/author.js";
import { focusOn } from "./ui/draw.js";

/** `needed` is set when the desk has asked for a token. */
export const access = { needed: false, token: "" };

/** The routes that change nothing in the book, whatever the method. */
const ONLY_ASKING = ["inquiries", "uploads", "worth", "erp/history", "erp/pass"];
/** What a proxy answers when the desk behind it is down or slow. */
const GATEWAY_FAILURES = [502, 503, 504];
const UNREACHABLE = "The desk cannot be reached. Check that it is running, then try again.";

/** The desk's refusal of a request, in words for the page. */
export class Refusal extends Error {
  /** @param {Partial<Schema["Problem"]>} problem @param {number} status */
  constructor(problem, status) {
    super(problem.text ?? (GATEWAY_FAILURES.includes(status) ? UNREACHABLE : `The desk answered ${status}.`));
    this.status = status;
    this.currentVersion = problem.currentVersion;
  }
}

/**
 * @param {Method} method
 * @param {string} route
 * @param {{id?: string | number, query?: object, body?: unknown}} request
 */
async function send(method, route, { id = "", query = {}, body } = {}) {
  const isPreview = "preview" in query && query.preview;
  if (method !== "GET" && !isPreview && !ONLY_ASKING.includes(route)) await requireName();
  const token = sessionStorage.getItem("token");
  const headers = new Headers(token ? { Authorization: `Bearer ${token}` } : {});
  if (typedName()) headers.set("Lltq-User", encodeURIComponent(typedName()));
  if (body !== undefined && !(body instanceof File)) headers.set("Content-Type", "application/json");
  const address = `api/${route.replace("{id}", encodeURIComponent(id))}${queryString(query)}`;
  const request = { method, headers, body: body instanceof File ? body : JSON.stringify(body) };
  const response = await fetch(address, request).catch(() => {
    throw new Error(UNREACHABLE);
  });
  if (response.status === 401) {
    access.needed = true;
    focusOn("#token");
    throw new Error(token ? "That token is wrong." : "Enter the token to go on.");
  }
  if (!response.ok) throw new Refusal(await response.json().catch(() => ({})), response.status);
  return response;
}

/**
 * Calls a route of openapi.json, and throws an error that a person can read.
 * @type {<M extends Method, R extends Route<M>>(method: M, route: R, request?: Sent<M, R>) => Promise<Reply<M, R>>}
 */
export const call = async (method, route, request) => (await send(method, route, request)).json();

/** @type {(content: Blob, name: string) => void} */
export function saveAs(content, name) {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

/** @type {(route: Route<"GET">, name: string, query?: object) => Promise<void>} */
export const download = async (route, name, query) => saveAs(await (await send("GET", route, { query })).blob(), name);
