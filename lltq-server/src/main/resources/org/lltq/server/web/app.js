import { call } from "./api.js";
import { byId, element, statusLine } from "./dom.js";
import { day } from "./words.js";
import { bookView } from "./book.js";
import { erpBrief, erpView } from "./erp.js";
import { importView } from "./files.js";
import { floorView } from "./floor.js";
import { orderView } from "./order.js";
import { quoteView } from "./quote.js";
import { reliabilityView } from "./reliability.js";
import { settingsView, setUpView } from "./settings.js";
import { whatIfView } from "./what-if.js";

/** A view fills its element, and may return what to do when the book changes. */
const views = { quote: quoteView, floor: floorView, book: bookView, order: orderView, import: importView, record: reliabilityView, "what-if": whatIfView, settings: settingsView, erp: erpView };
const POLL_MILLISECONDS = 2000;

const connection = statusLine("connection");
byId("connection").replaceWith(connection.line);
let open = {};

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
  const opening = (open = {});
  const shop = await standing();
  if (open !== opening) return;
  const [asked, argument] = location.hash.slice(1).split("/");
  const name = Object.hasOwn(views, asked) ? asked : "quote";
  const tab = { order: "book", import: "book", erp: "settings" }[name] ?? name;
  for (const link of byId("views").children) link.ariaCurrent = link.hash === `#${tab}` ? "page" : null;
  const root = element("div", {});
  byId("view").replaceChildren(root);
  opening.refresh = await (shop.setUp ? views[name] : setUpView)(root, shop, argument);
  Object.assign(opening, { name, revision: shop.revision, erp: JSON.stringify(shop.erp), setUp: shop.setUp });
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
window.addEventListener("hashchange", () => guarded(route));
guarded(route).then(() => setTimeout(keepPolling, POLL_MILLISECONDS));
