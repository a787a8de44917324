import { call } from "../api.js";
import { orderForm, startOrderDraft } from "../forms/order.js";
import { optionsDraft, readOptions } from "../logic/options.js";
import { changesOf, conflicts } from "../logic/order.js";
import { STEPS, awaitsAnswer } from "../logic/statuses.js";
import { asText } from "../logic/values.js";
import { nameOf } from "../logic/words.js";
import { button, form, input, saving, submit } from "../ui/controls.js";
import { confirmed } from "../ui/dialog.js";
import { loader } from "../ui/draw.js";
import { confirmUndo, historyList } from "../ui/history.js";
import { actions, box, card, field, head, link } from "../ui/layout.js";
import { effectsOf, statusBadge } from "../ui/orders.js";
import { guardedWrite } from "../ui/overwrite.js";
import { statusLine } from "../ui/status.js";
import { marking, optionsCard } from "./options.js";
import { chanceToday, factsCard, outlook } from "./order-cards.js";
import { progressCard } from "./order-progress.js";

/** @import { Changes } from "../logic/order.js" */

/** @type {OpenView} */
export async function orderView(shop, id) {
  const status = statusLine("order-status");
  const load = () => Promise.all([call("GET", "quotes/{id}", { id }), call("GET", "quotes/{id}/history", { id })]);
  const [quote, past] = await load();
  const state = {
    quote,
    past,
    draft: startOrderDraft(shop, quote),
    options: optionsDraft(quote),
    shipped: { edits: 0, amount: "", line: "" },
    lost: { edits: 0, reason: asText(quote.lostReason) },
  };

  // A form follows the order until somebody types in it.
  const refresh = loader(load, ([quote, past]) => {
    Object.assign(state, { quote, past });
    if (!state.draft.edits && state.draft.given.version !== quote.version)
      state.draft = startOrderDraft(shop, quote, state.draft);
    if (!state.options.edits) Object.assign(state.options, optionsDraft(quote, state.options.open));
    if (!state.shipped.edits) state.shipped.amount = "";
    if (!state.lost.edits) state.lost.reason = asText(quote.lostReason);
  });

  /** @type {(request: () => Promise<Schema["Quote"] | null>, done?: string) => Promise<void>} */
  const act = (request, done = "Saved.") =>
    status.attempt("Saving…", async () => {
      const result = await request().finally(refresh);
      if (!result) return;
      const { warnings = [] } = result;
      status.say([done, ...warnings].join(" "), warnings.length ? "warning" : "done");
      // The button that was pressed may be gone, such as "Won" on an order that is now won.
      if (warnings.length || !document.activeElement?.closest("#view")) status.focus();
    });

  /**
   * With `showEffects`, a change that touches other orders is confirmed first. It may come from a `draft`.
   * @type {(changes: Changes, seenVersion: number, options?: {showEffects?: boolean, draft?: Draft}) =>
   *   Promise<Schema["Quote"] | null>}
   */
  async function send(changes, seenVersion, { showEffects, draft } = {}) {
    const body = { ...changes, seenVersion };
    if (showEffects) {
      const { effects } = await call("PATCH", "quotes/{id}", { id, body, query: { preview: true } });
      const matters = effects && ("rush" in changes || effects.orders.some((order) => order.id !== quote.id));
      if (matters && !(await confirmed("What this does to your promises", () => effectsOf(effects), "Go ahead")))
        return null;
    }
    const request = call("PATCH", "quotes/{id}", { id, body });
    return draft ? saving(draft, request) : request;
  }

  /** @type {(changes: Changes, options?: Parameters<typeof send>[2]) => Promise<void>} */
  const change = (changes, options) => act(() => send(changes, state.quote.version, options));

  function save() {
    const { draft } = state;
    const { changes, movesWork } = changesOf(shop, draft);
    if (!Object.keys(changes).length) return saving(draft, Promise.resolve(status.say("Nothing has changed.", "done")));
    const all = { ...changes, ...(changes.deliveredOn && { status: /** @type {const} */ ("delivered") }) };
    const showEffects = Boolean(state.quote.projection) && movesWork;
    return act(async () => {
      // A colleague's change of other fields stays as it is, and is no reason to ask.
      const fresh = await call("GET", "quotes/{id}", { id });
      const { version } = conflicts(changes, draft.given, fresh) ? draft.given : fresh;
      return guardedWrite(String(version), (seen) => send(all, Number(seen), { showEffects, draft }));
    });
  }

  function saveOptions() {
    const draft = state.options;
    return act(() =>
      guardedWrite(String(draft.seenVersion), (seen) => send({ options: readOptions(draft) }, Number(seen), { draft })),
    );
  }

  /** @param {Schema["Status"]} to */
  function mark(to) {
    const { quote } = state;
    return act(async () => {
      const changes = await marking(quote, to);
      return changes && send(changes, quote.version);
    });
  }

  /** @param {string} promiseDate */
  const tellNewDate = (promiseDate) =>
    act(async () => {
      const moved = await send({ promiseDate }, state.quote.version);
      location.hash = `#letter/${quote.id}`;
      return moved;
    });

  function top() {
    const { quote } = state;
    return head(
      [nameOf(quote), " ", statusBadge(quote)],
      STEPS[quote.status].map(({ label, to, usual }, at) =>
        button(label, () => mark(to), { id: `mark-${to}`, className: usual && !at ? "primary" : "" }),
      ),
      quote.promiseDate &&
        (awaitsAnswer(quote) || quote.status === "won") &&
        link("Print or copy", `#letter/${quote.id}`, { id: "send", className: "button" }),
      quote.projection &&
        !quote.onHold &&
        button(
          quote.rush ? "No longer first" : "Put first",
          () => change({ rush: !quote.rush }, { showEffects: true }),
          { id: "rush" },
        ),
      quote.status === "won" &&
        button(
          quote.onHold ? "Take off hold" : "Put on hold",
          () => change({ onHold: !quote.onHold }, { showEffects: quote.onHold }),
          { id: "hold" },
        ),
    );
  }

  function lostReason() {
    const draft = state.lost;
    const why = input(draft, "reason", {
      id: "lost-reason",
      maxLength: 200,
      placeholder: "price, date, went elsewhere…",
    });
    return form(
      { className: "card", draft, send: () => change({ lostReason: draft.reason }, { draft }) },
      actions(field("Why was it lost?", why), submit("Save the reason", "save-reason", "")),
    );
  }

  function history() {
    const { quote, past } = state;
    const takeBack = async () =>
      (await confirmUndo(past.undoes ?? ""))
        ? call("POST", "quotes/{id}/undo", { id, body: { seenVersion: quote.version } })
        : null;
    return card(
      "History",
      historyList("history", past.history.toReversed()),
      past.canUndo &&
        button("Undo the last change", () => act(takeBack, "The last change is taken back."), { id: "undo" }),
    );
  }

  function draw() {
    const { quote, draft, lost } = state;
    const cards = [
      outlook(quote, tellNewDate),
      awaitsAnswer(quote) && quote.options.length > 0 && optionsCard(quote, state.options, saveOptions),
      chanceToday(quote, change),
      factsCard(quote),
      (["lost", "expired"].includes(quote.status) || lost.edits > 0) && lostReason(),
      quote.status === "won" && progressCard(quote, state.shipped, change),
      history(),
    ];
    const drop = () => (state.draft = startOrderDraft(shop, quote, draft));
    return [top(), status.draw(), box("split", box("", cards), box("", orderForm(shop, draft, save, drop)))];
  }

  return {
    draw,
    refresh,
    hasTyping: () => [state.draft, state.options, state.shipped, state.lost].some(({ edits }) => edits > 0),
  };
}
