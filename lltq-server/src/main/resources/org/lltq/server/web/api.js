import { byId, element } from "./dom.js";
import { plain } from "./words.js";

/** Calls the desk, and throws an error that a person can read. */
async function send(method, path, body) {
  const token = sessionStorage.getItem("token");
  const headers = token ? { Authorization: `Bearer ${token}` } : {};
  const isJson = body !== undefined && !(body instanceof File);
  if (isJson) headers["Content-Type"] = "application/json";
  const response = await fetch(`api/${path}`, { method, headers, body: isJson ? JSON.stringify(body) : body }).catch(() => {
    throw new Error("The desk cannot be reached. Check that it is running, then try again.");
  });
  if (response.status === 401) {
    byId("token-form").hidden = false;
    byId("token").focus();
    throw new Error(token ? "That token is wrong." : "Enter the token to go on.");
  }
  if (!response.ok) {
    const problem = await response.json().catch(() => ({ detail: `The desk answered ${response.status}.` }));
    throw Object.assign(new Error(plain(problem.detail)), { status: response.status });
  }
  return response;
}

export const call = async (method, path, body) => (await send(method, path, body)).json();

/** Leaves out what is empty; a list repeats its name. */
export const query = (values) =>
  new URLSearchParams(Object.entries(values).flatMap(([name, value]) => [value].flat().filter((each) => (each ?? "") !== "").map((each) => [name, each])));

export async function download(path, name) {
  const href = URL.createObjectURL(await (await send("GET", path)).blob());
  element("a", { href, download: name }).click();
  URL.revokeObjectURL(href);
}
