import { call } from "./api.js";
import { byId, element, hasTyping, statusLine } from "./dom.js";
import { day } from "./words.js";
import { bookView } from "./book.js";
import { customersView } from "./customers.js";
import { erpBrief, erpView } from "./erp.js";
import { importView } from "./files.js";
import { floorView } from "./floor.js";
import { letterView } from "./letter.js";
import { orderView } from "./order.js";
import { partsView } from "./parts.js";
import { queuesView } from "./queues.js";
import { quoteView } from "./quote.js";
import { reliabilityView } from "./reliability.js";
import { settingsView, setUpView } from "./settings.js";
import { whatIfView } from "./what-if.js";

/** A view fills its element, and may return what to do when the book changes. */
const views = {
  quote: quoteView, floor: floorView, queues: queuesView, book: bookView, order: orderView, letter: letterView, import: importView, parts: partsView, customers: customersView,
  record: reliabilityView, "what-if": whatIfView, settings: settingsView, erp: erpView,
};
const tabs = { order: "book", letter: "book", import: "book", queues: "floor", customers: "parts", erp: "settings" };
const POLL_MILLISECONDS = 2000;

const connection = statusLine("connection");
byId("connection").replaceWith(connection.line);
let open = {};
/** Views that were left with something typed in them, by address. They come back as they were. */
const kept = new Map();

async function standing() {
  const desk = await call("GET", "desk");
  const state = desk.setUp ? await call("GET", "state") : { name: "Quote desk" };
  byId("shop-name").textContent = state.name;
  byId("today").textContent = day(desk.on) + (desk.rehearsal ? " (rehearsal)" : "");
  const [words, inTrouble] = desk.setUp && desk.erp ? erpBrief(desk.erp) : [""];
  Object.assign(byId("erp-brief"), { textContent: words, hidden: !words, className: inTrouble ? "trouble" : "" });
  byId("views").hidden = !desk.setUp;
  return { ...state, ...desk };
}

async function route() {
  if (open.setUp && hasTyping(open.root)) kept.set(open.address, open);
  const opening = (open = {});
  const shop = await standing();
  if (open !== opening) return;
  const [asked, argument] = location.hash.slice(1).split("/");
  const name = Object.hasOwn(views, asked) ? asked : "quote";
  for (const link of byId("views").children) link.ariaCurrent = link.hash === `#${tabs[name] ?? name}` ? "page" : null;
  const address = `${name}/${argument}`;
  const earlier = kept.get(address);
  const root = earlier?.root ?? element("div", {});
  kept.delete(address);
  Object.assign(opening, { root, address, refresh: earlier?.refresh, setUp: shop.setUp });
  byId("view").replaceChildren(root);
  if (earlier) await earlier.refresh?.(shop);
  else opening.refresh = await (shop.setUp ? views[name] : setUpView)(root, shop, argument);
  Object.assign(opening, { name, revision: shop.revision, erp: JSON.stringify(shop.erp) });
  document.title = `${root.querySelector("h1").textContent} · ${shop.name}`;
  if (!root.contains(document.activeElement)) (root.querySelector("[autofocus]") ?? root.querySelector("h1")).focus();
}

/** Follows what others do. */
async function poll() {
  const polling = open;
  const { revision, setUp, erp } = await call("GET", "desk");
  const passed = JSON.stringify(erp) !== open.erp;
  if (polling !== open || (revision === open.revision && !passed) || !(open.revision || connection.line.textContent)) return;
  if (setUp !== open.setUp) return route();
  const shop = await standing();
  if (shop.revision !== polling.revision || polling.name === "erp") await polling.refresh?.(shop);
  Object.assign(polling, { revision: shop.revision, erp: JSON.stringify(shop.erp) });
}

const guarded = (work) => work().then(() => connection.say(""), (error) => connection.say(error.message, "error"));

async function keepPolling() {
  if (!document.hidden && byId("token-form").hidden) await guarded(poll);
  setTimeout(keepPolling, POLL_MILLISECONDS);
}

byId("token-form").addEventListener("submit", (event) => {
  event.preventDefault();
  sessionStorage.setItem("token", byId("token").value);
  byId("token-form").hidden = true;
  guarded(route);
});
window.addEventListener("beforeunload", (event) => (kept.size || (open.root && hasTyping(open.root))) && event.preventDefault());
window.addEventListener("hashchange", () => guarded(route));
guarded(route).then(() => setTimeout(keepPolling, POLL_MILLISECONDS));
