import { call } from "../api.js";
import { orderForm, startOrderDraft } from "../forms/order.js";
import { day } from "../logic/dates.js";
import { changesOf, conflicts } from "../logic/order.js";
import { STEPS, awaitsAnswer } from "../logic/statuses.js";
import { asText, isPositive } from "../logic/values.js";
import { nameOf } from "../logic/words.js";
import { button, form, input, numberInput, saving, submit } from "../ui/controls.js";
import { confirmed } from "../ui/dialog.js";
import { html, loader } from "../ui/draw.js";
import { actions, box, card, field, head, link, small, text } from "../ui/layout.js";
import { effectsOf, statusBadge } from "../ui/orders.js";
import { statusLine } from "../ui/status.js";
import { chanceToday, factsCard, operationTicks, outlook } from "./order-cards.js";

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
    shipped: { edits: 0, amount: "" },
    lost: { edits: 0, reason: asText(quote.lostReason) },
  };

  // A form follows the order until somebody types in it.
  const refresh = loader(load, ([quote, past]) => {
    state.quote = quote;
    state.past = past;
    if (!state.draft.edits && state.draft.given.version !== quote.version)
      state.draft = startOrderDraft(shop, quote, state.draft);
    if (!state.shipped.edits) state.shipped.amount = "";
    if (!state.lost.edits) state.lost.reason = asText(quote.lostReason);
  });

  /** @type {(request: () => Promise<Schema["Quote"] | null>, done: string) => Promise<void>} */
  const act = (request, done) =>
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
   * @type {(changes: Changes, options?: {showEffects?: boolean, draft?: Draft}) => Promise<void>}
   */
  const change = (changes, { showEffects, draft } = {}) =>
    act(async () => {
      const body = { seenVersion: state.quote.version, ...changes };
      if (showEffects) {
        const { effects } = await call("PATCH", "quotes/{id}", { id, body, query: { preview: true } });
        const matters = effects && ("rush" in changes || effects.orders.some((order) => order.id !== quote.id));
        if (matters && !(await confirmed("What this does to your promises", () => effectsOf(effects), "Go ahead")))
          return null;
      }
      const request = call("PATCH", "quotes/{id}", { id, body });
      return draft ? saving(draft, request) : request;
    }, "Saved.");

  async function save() {
    const { draft } = state;
    const { changes, movesWork } = changesOf(shop, draft);
    const fresh = await call("GET", "quotes/{id}", { id }).catch(() => draft.seen);
    const contested = conflicts(changes, draft.seen, fresh).join(" and ");
    draft.seen = fresh;
    if (contested) {
      const advice = "Save again to put yours in place.";
      status.say(`While you typed, ${contested} of this order changed, as its history shows. ${advice}`, "warning");
      return status.focus();
    }
    return change(
      {
        note: fresh.note ?? "",
        ...changes,
        ...(changes.deliveredOn && { status: "delivered" }),
        seenVersion: fresh.version,
      },
      { showEffects: Boolean(fresh.projection) && movesWork, draft },
    );
  }

  function top() {
    const { quote } = state;
    const putFirst = () => change({ rush: !quote.rush }, { showEffects: true });
    return head(
      [nameOf(quote), " ", statusBadge(quote)],
      STEPS[quote.status].map(({ label, to, usual }, at) =>
        button(label, () => change({ status: to }), { id: `mark-${to}`, className: usual && !at ? "primary" : "" }),
      ),
      quote.promiseDate &&
        awaitsAnswer(quote) &&
        link("Print or copy", `#letter/${quote.id}`, { id: "send", className: "button" }),
      quote.projection && button(quote.rush ? "No longer first" : "Put first", putFirst, { id: "rush" }),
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

  function partDelivery() {
    const { quote, shipped: draft } = state;
    if (!quote.quantity && !isPositive(quote.sizeHours))
      return text("Give the order a quantity or hours to deliver it in parts.", "faint");
    const amount = Number(draft.amount);
    const send = () => change(quote.quantity ? { deliverPieces: amount } : { deliverPart: `${amount}h` }, { draft });
    const control = numberInput(draft, "amount", { id: "part", required: true, min: 0.01 });
    return form(
      { draft, send },
      actions(
        field(quote.quantity ? "Pieces shipped today" : "Hours' worth shipped", control),
        submit("Deliver in part", "deliver-part", ""),
      ),
    );
  }

  function history() {
    const steps = state.past.history.map(
      ({ on, words, undone }) => html`<li class=${undone && "undone"}>${small(day(on))}<span>${words}</span></li>`,
    );
    const takeBack = () => call("POST", "quotes/{id}/undo", { id, body: { seenVersion: state.quote.version } });
    const undo = () => act(takeBack, "The last change is taken back.");
    return card(
      "History",
      html`<ol id="history" class="history">${steps.toReversed()}</ol>`,
      state.past.canUndo && button("Undo the last change", undo, { id: "undo" }),
    );
  }

  function draw() {
    const { quote, draft, lost } = state;
    const cards = [
      outlook(quote, change),
      chanceToday(quote, change),
      factsCard(quote),
      (["lost", "expired"].includes(quote.status) || lost.edits > 0) && lostReason(),
      quote.status === "won" && card("Progress", operationTicks(quote, change), partDelivery()),
      history(),
    ];
    return [top(), status.draw(), box("split", box("", cards), box("", orderForm(shop, draft, save)))];
  }

  return { draw, refresh, hasTyping: () => [state.draft, state.shipped, state.lost].some(({ edits }) => edits > 0) };
}
