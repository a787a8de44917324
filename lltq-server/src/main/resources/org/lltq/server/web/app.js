import { call } from "./api.js";
import { attempt, byId, element, number, onSubmit } from "./dom.js";
import { showBook } from "./book.js";
import { showQuote } from "./quote.js";
import { showWhatIf } from "./what-if.js";

const views = { quote: showQuote, book: showBook, "what-if": showWhatIf };

async function showStanding() {
  const state = await call("GET", "state");
  byId("shop-name").textContent = state.name;
  byId("backlog").textContent = `${number(state.backlogHours)} h · ${number(state.backlogDays)} days`;
  byId("reputation").textContent = `${number(state.reputationDays, 2)} days late`;
  byId("late").textContent = `${number(state.lateOrders)} of ${number(state.openOrders)} in work`;
  byId("open-quotes").textContent = `${number(state.openQuotes)} · ${number(state.openQuoteHours)} h`;
  for (const list of [byId("customer"), byId("what-if-customer")].filter((select) => !select.length)) {
    list.append(...state.customers.map((name) => element("option", { value: name }, name)));
  }
  return state;
}

function route() {
  const current = Object.keys(views).find((name) => location.hash === `#${name}`) ?? "quote";
  for (const name of Object.keys(views)) {
    byId(`${name}-view`).hidden = name !== current;
    document.querySelector(`nav a[href="#${name}"]`).ariaCurrent = name === current ? "page" : null;
  }
  return attempt("standing-status", "", async () => views[current](await showStanding()));
}

onSubmit("token-form", () => {
  sessionStorage.setItem("token", byId("token").value);
  byId("token-form").hidden = true;
  return route();
});
document.addEventListener("book-changed", () => attempt("standing-status", "", showStanding));
window.addEventListener("hashchange", route);
route();
