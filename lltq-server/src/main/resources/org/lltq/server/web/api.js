import { byId } from "./dom.js";

/** Calls the desk, and throws an error that a person can read. */
export async function send(method, path, body) {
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
    throw Object.assign(new Error(problem.detail.replace(/^the request, line \d+: /, "")), { status: response.status });
  }
  return response;
}

export const call = async (method, path, body) => (await send(method, path, body)).json();

/** Tells the page that the book has changed. */
export const announceChange = () => document.dispatchEvent(new Event("book-changed"));
