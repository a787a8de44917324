import { call } from "../api.js";
import { day, shortDay } from "../logic/dates.js";
import { exceptionDraft, exceptionWords, readException, subjectOf } from "../logic/hours.js";
import { named } from "../logic/values.js";
import { count, number, percent } from "../logic/words.js";
import { button, dateInput, form, numberInput, saving, select, submit } from "../ui/controls.js";
import { confirmed } from "../ui/dialog.js";
import { guard, html, loader } from "../ui/draw.js";
import {
  actions,
  box,
  card,
  field,
  fields,
  figures,
  head,
  link,
  small,
  span,
  strong,
  table,
  text,
} from "../ui/layout.js";
import { effectsOf, orderLink, riskBadge } from "../ui/orders.js";
import { statusLine } from "../ui/status.js";

/** @typedef {Reply<"GET", "floor">} Floor */

const PAGE = 50;
const MOST_SHOWN = 10000;
/** From this share of its hours on, a week is drawn as full. */
const FULL = 0.95;

/** @type {OpenView} */
export async function floorView(shop) {
  const hoursStatus = statusLine("hours-status");
  const countStatus = statusLine("count-status");
  const exception = exceptionDraft();
  const counted = { edits: 0, centre: "", hours: "" };
  const state = {
    limit: PAGE,
    totals: /** @type {Schema["State"]} */ (shop),
    floor: await call("GET", "floor", { query: { limit: PAGE } }),
  };
  const refresh = loader(
    () => Promise.all([call("GET", "state"), call("GET", "floor", { query: { limit: state.limit } })]),
    ([totals, floor]) => Object.assign(state, { totals, floor }),
  );

  /** @type {(send: (preview: boolean) => Promise<Schema["Hours"]>, draft?: Draft) => unknown} */
  const changeHours = (send, draft) =>
    hoursStatus.attempt("Working out what it does…", async () => {
      const { effects } = await send(true);
      if (!(await confirmed("What this does to your promises", () => effectsOf(effects), "Save it"))) return;
      await (draft ? saving(draft, send(false)) : send(false));
      await refresh();
      hoursStatus.say("It is saved.", "done");
    });

  function addException() {
    const body = readException(shop, exception);
    changeHours((preview) => call("POST", "exceptions", { query: { preview }, body }), exception);
  }

  /** @type {(entered: Exception, at: number) => Content} */
  function enteredException(entered, at) {
    const remove = () => changeHours((preview) => call("DELETE", "exceptions", { query: { ...entered, preview } }));
    return actions(
      html`<span>${exceptionWords(entered)}</span>`,
      button("Remove", remove, { id: `remove-hours-${at}`, className: "quiet" }),
    );
  }

  const correctCount = () =>
    countStatus.attempt("Saving…", async () => {
      const backlog = `${counted.centre && `${counted.centre}=`}${Number(counted.hours)}h`;
      const { backlogHours } = await saving(counted, call("PATCH", "state", { body: { backlog } }));
      await refresh();
      countStatus.say(`The shop now has ${number(backlogHours)} hours to do.`, "done");
    });

  function countForm() {
    const inside = named(shop.workCentres.filter(({ outside }) => !outside));
    return form(
      { draft: counted, send: correctCount },
      text("If the floor holds more or less than shown, enter the estimated hours that you count there.", "faint"),
      fields(
        inside.length > 0 &&
          field("Where", select(counted, "centre", [["", "The whole shop"], ...inside], { id: "count-centre" })),
        field("Hours still to do", numberInput(counted, "hours", { id: "counted", required: true })),
      ),
      actions(submit("Correct it", undefined, "")),
      countStatus.draw(),
    );
  }

  function showMore() {
    state.limit = Math.min(MOST_SHOWN, 2 * state.limit);
    refresh().catch(hoursStatus.fail);
  }

  function draw() {
    const { totals, floor, limit } = state;
    const more =
      floor.openOrders > limit && limit < MOST_SHOWN && actions(button("Show more", showMore, { id: "more" }));
    const risky = floor.orders.filter(({ projection }) => projection.inDanger);
    const others = floor.orders.filter(({ projection }) => !projection.inDanger);
    const coming = floor.exceptions.filter(({ date }) => date.slice(-10) >= totals.on);
    // The lists can hold thousands of orders, so a key pressed in a form does not draw them again.
    /** @type {(id: "risky" | "in-work", orders: Floor["orders"]) => Content} */
    const list = (id, orders) => guard([floor], () => orderTable(id, orders));
    return [
      head("Floor", link("What to run next", "#queues", { id: "open-queues", className: "button" })),
      tiles(totals, floor),
      risky.length > 0 && card("Promises at risk", list("risky", risky), !others.length && more),
      card(
        "Load in the coming weeks",
        loadTable(floor),
        small("The share of each week's hours that the orders already won will take."),
      ),
      box(
        "split",
        card(
          "Overtime, a breakdown or a delay",
          exceptionForm(shop, exception, addException),
          hoursStatus.draw(),
          coming.map(enteredException),
        ),
        card("Correct the work to do", countForm()),
      ),
      (others.length > 0 || !risky.length) &&
        card(
          "Orders in work, by projected finish",
          others.length ? list("in-work", others) : text("Nothing is in work. Mark a quote won in the book.", "empty"),
          more,
        ),
    ];
  }

  return { draw, refresh, hasTyping: () => exception.edits > 0 || counted.edits > 0 };
}

/** @type {(totals: Schema["State"], floor: Floor) => Content} */
function tiles(totals, { openOrders, countedHours, atRisk }) {
  const counted = countedHours >= 0.5 ? `, and ${number(countedHours)} h that you counted` : "";
  return figures(
    "tiles",
    ["Work to do", span("backlog", `${number(totals.backlogHours)} h`), small(count(openOrders, "order") + counted)],
    ["Promises at risk", span("at-risk", number(atRisk), atRisk > 0 && "bad-text")],
    ["Open quotes", number(totals.openQuotes), small(`${number(totals.openQuoteHours)} h`)],
    [
      "Recent lateness",
      span("reputation", `${number(totals.reputationDays, 2)} days`),
      small("as customers remember it"),
    ],
  );
}

/** @type {(id: "risky" | "in-work", orders: Floor["orders"]) => Content} */
const orderTable = (id, orders) =>
  table(
    id,
    orders,
    ["Order", (order) => orderLink(order), "text"],
    ["Promised", (order) => day(order.promiseDate), "tight"],
    ["Promise", ({ projection }) => riskBadge(projection)],
    ["Projected finish", ({ projection }) => day(projection.finish), "tight"],
    id === "risky" && [
      "Tell the customer",
      ({ projection }) => [strong(day(projection.safeDate)), small("holds nine times in ten")],
      "tight",
    ],
    [
      "Left to do",
      ({ projection: { hoursLeft, workCentre } }) => [
        `${number(hoursLeft)} h`,
        small(workCentre && `at ${workCentre}`),
      ],
      "figure",
    ],
  );

/** @type {(worked: number, capacity?: number) => Content} */
function loadCell(worked, capacity = 0) {
  const share = capacity ? Math.min(1, worked / capacity) : 0;
  // The content security policy allows the style property, but not the attribute.
  return html`<td><div class=${share >= FULL ? "bar full" : "bar"} .style=${`--share: ${100 * share}%`}
    title="${number(worked)} of ${number(capacity)} hours">${capacity ? percent(share) : "closed"}</div></td>`;
}

/** @param {Floor} floor */
function loadTable({ weeks, workCentres }) {
  const rows = workCentres.map(
    ({ name, backlogHours, hours, capacity }) => html`<tr>
    <th scope="row">${name ?? "The shop"}${small(`${number(backlogHours, 0)} h to do`)}</th>
    ${hours.map((worked, week) => loadCell(worked, capacity[week]))}
  </tr>`,
  );
  return html`<div class="scroll" tabindex="0" role="region" aria-label="Load by week"><table id="load" class="load">
    <thead><tr><th>Week of</th>${weeks.map((week) => html`<th>${shortDay(week)}</th>`)}</tr></thead>
    <tbody>${rows}</tbody>
  </table></div>`;
}

/** @type {(shop: Shop, draft: import("../logic/hours.js").ExceptionDraft, send: () => unknown) => Content} */
function exceptionForm(shop, draft, send) {
  const centres = named(shop.workCentres);
  const { centre, kind } = subjectOf(shop, draft);
  const { label, hint } = {
    hours: {
      label: centres.length ? "Each machine's hours" : "Hours worked",
      hint: "on each day in all; 0 for a breakdown",
    },
    machines: { label: "How many are down", hint: `of ${centre?.machines}` },
    daysLate: { label: "Working days late", hint: "for whatever is there on those days" },
  }[kind];
  const limits = kind === "machines" && { step: 1, max: centre?.machines };
  /** @type {Choice[]} */
  const kinds = [
    ["hours", "Other hours"],
    ["machines", "Machines are down"],
  ];
  return form(
    { draft, send },
    fields(
      field("Day", dateInput(draft, "from", { id: "hours-from", required: true })),
      field("Through", dateInput(draft, "to", { id: "hours-to" }), "optional; weekends count too"),
      centres.length > 0 &&
        field("Where", select(draft, "centre", [["", "The whole shop"], ...centres], { id: "hours-centre" })),
      centre && !centre.outside && field("What", select(draft, "what", kinds, { id: "hours-what" })),
      field(label, numberInput(draft, "amount", { id: "hours-worked", required: true, ...limits }), hint),
    ),
    actions(submit("See what it does", "try-hours", "")),
  );
}
