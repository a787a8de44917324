// Draws the frame of the page, opens the view at the address, and follows what others do.
import { access, call } from "./api.js";
import { erpBrief } from "./logic/connection.js";
import { day } from "./logic/dates.js";
import { sentence } from "./logic/words.js";
import { drawAuthor, followDesk } from "./ui/author.js";
import { form, input, submit } from "./ui/controls.js";
import { drawDialog } from "./ui/dialog.js";
import { drawn, focusOn, html, keyed, mount, redraw } from "./ui/draw.js";
import { actions, field, link, text } from "./ui/layout.js";
import { statusLine } from "./ui/status.js";
import { VIEWS } from "./views.js";
import { setUpView } from "./views/set-up.js";

/** @typedef {{address: string, view: View, seen: Desk}} Opened a view on show, and the desk as it last saw it */

const POLL_MILLISECONDS = 2000;

const connection = statusLine("connection");
const page = {
  name: "Quote desk",
  tab: "",
  desk: /** @type {Desk | null} */ (null),
  open: /** @type {Opened | null} */ (null),
  routing: /** @type {"underWay" | "done" | "failed"} */ ("underWay"),
  /** Counts the changes of address, so that a view that loads slowly cannot replace a later one. */
  turn: 0,
  /** Views that were left with something typed in them, by address. They come back as they were. */
  kept: /** @type {Map<string, View>} */ (new Map()),
};

function drawPage() {
  const { desk, open } = page;
  const erp = desk?.setUp && desk.erp && erpBrief(desk.erp);
  /** @param {ViewEntry} entry */
  const tabLink = ({ name, tab, icon }) =>
    tab &&
    html`<a href="#${name}" aria-current=${name === page.tab && "page"}>
      <svg viewBox="0 0 24 24"><path d=${icon} /></svg>${tab}
    </a>`;
  return html`<header id="side">
    <div id="brand">
      <img src="icon.svg" alt="" width="28" height="28">
      <div>
        <strong id="shop-name">${page.name}</strong>
        <span id="today">${desk && [day(desk.on), desk.rehearsal && " (rehearsal)"]}</span>
        ${drawAuthor()}
        ${erp && link(erp.words, "#erp", { id: "erp-brief", className: erp.inTrouble ? "trouble" : "" })}
      </div>
    </div>
    <nav id="views" aria-label="Views" ?hidden=${!desk?.setUp}>${VIEWS.map(tabLink)}</nav>
  </header>
  <main>
    ${connection.draw()}
    ${desk?.warnings.map((warning) => text(sentence(warning), "warning screen"))}
    ${access.needed && tokenForm()}
    <div id="view">${open && keyed(open.view, html`<div>${open.view.draw()}</div>`)}</div>
  </main>
  ${drawDialog()}`;
}

function tokenForm() {
  function send() {
    sessionStorage.setItem("token", access.token);
    access.needed = false;
    guarded(route);
  }
  const token = input(access, "token", {
    id: "token",
    type: "password",
    autocomplete: "current-password",
    pattern: "[!-~]+",
    required: true,
  });
  return form(
    { id: "token-form", className: "card narrow", send },
    field("This desk needs a token", token),
    actions(submit("Sign in")),
  );
}

/**
 * Returns the shop, or null if the desk is not set up yet.
 * @param {Desk} desk
 */
async function loadShop(desk) {
  const shop = desk.setUp ? { ...(await call("GET", "state")), ...desk } : null;
  page.desk = desk;
  followDesk(desk);
  page.name = shop?.name ?? "Quote desk";
  return shop;
}

/** @param {Opened | null} next */
function show(next) {
  const { open, kept } = page;
  if (open?.seen.setUp && open.view.hasTyping?.()) kept.set(open.address, open.view);
  if (next) kept.delete(next.address);
  page.open = next;
}

async function route() {
  const turn = ++page.turn;
  const [asked, argument = ""] = location.hash.slice(1).split("/");
  const entry = VIEWS.find(({ name }) => name === asked) ?? VIEWS[0];
  const address = `${entry.name}/${argument}`;
  page.routing = "underWay";
  try {
    const desk = await call("GET", "desk");
    const shop = await loadShop(desk);
    if (turn !== page.turn) return;
    show(null);
    page.tab = entry.under ?? entry.name;
    redraw();
    const earlier = shop && page.kept.get(address);
    if (earlier) await earlier.refresh?.(shop);
    const view = earlier ?? (shop ? await entry.open(shop, argument) : setUpView(desk));
    if (turn !== page.turn) return;
    show({ address, view, seen: desk });
    page.routing = "done";
  } catch (error) {
    if (turn === page.turn) page.routing = "failed";
    throw error;
  }
  document.title = `${(await drawn("h1"))?.textContent} · ${page.name}`;
  await focusOn(document.querySelector("#view [autofocus]") ? "#view [autofocus]" : "h1");
}

async function poll() {
  const { open, turn } = page;
  const desk = await call("GET", "desk");
  if (turn !== page.turn || page.routing === "underWay") return;
  if (!open || page.routing === "failed" || desk.setUp !== open.seen.setUp) return route();
  if (JSON.stringify(desk) === JSON.stringify(open.seen)) return;
  const bookChanged = desk.revision !== open.seen.revision;
  const shop = await loadShop(desk);
  if (shop && (bookChanged || open.view.followsStatus)) await open.view.refresh?.(shop);
  open.seen = desk;
}

/** @param {() => Promise<void>} work */
const guarded = (work) => work().then(() => connection.say(""), connection.fail);

async function keepPolling() {
  if (!document.hidden && !access.needed) await guarded(poll);
  setTimeout(keepPolling, POLL_MILLISECONDS);
}

window.addEventListener("beforeunload", (event) => {
  if (page.kept.size || page.open?.view.hasTyping?.()) event.preventDefault();
});
window.addEventListener("hashchange", () => guarded(route));
mount(drawPage);
guarded(route).then(() => setTimeout(keepPolling, POLL_MILLISECONDS));
