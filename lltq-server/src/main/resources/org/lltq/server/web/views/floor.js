import { call } from "../api.js";
import { day, shortDay } from "../logic/dates.js";
import { count, number, percent } from "../logic/words.js";
import { button } from "../ui/controls.js";
import { guard, html, loader } from "../ui/draw.js";
import { recentChanges } from "../ui/history.js";
import { actions, box, card, figures, head, link, small, span, strong, table, text } from "../ui/layout.js";
import { orderLink, riskBadge } from "../ui/orders.js";
import { statusLine } from "../ui/status.js";
import { countCard, hoursCard } from "./floor-corrections.js";

/** @typedef {Reply<"GET", "floor">} Floor */

const PAGE = 50;
const MOST_SHOWN = 10000;
/** From this share of its hours on, a week is drawn as full. */
const FULL = 0.95;

/** @type {OpenView} */
export async function floorView(shop) {
  const status = statusLine("floor-status");
  const state = {
    limit: PAGE,
    totals: /** @type {Schema["State"]} */ (shop),
    floor: await call("GET", "floor", { query: { limit: PAGE } }),
  };
  const loadFloor = loader(
    () => Promise.all([call("GET", "state"), call("GET", "floor", { query: { limit: state.limit } })]),
    ([totals, floor]) => Object.assign(state, { totals, floor }),
  );
  /** @type {() => Promise<unknown>} */
  const refresh = () => Promise.all([loadFloor(), changes.refresh()]);
  const changes = recentChanges("floor", refresh);
  const otherHours = hoursCard(shop, refresh);
  const counted = countCard(shop, refresh);

  function showMore() {
    state.limit = Math.min(MOST_SHOWN, 2 * state.limit);
    loadFloor().catch(status.fail);
  }

  function draw() {
    const { totals, floor, limit } = state;
    const more =
      floor.openOrders > limit && limit < MOST_SHOWN && actions(button("Show more", showMore, { id: "more" }));
    const held = floor.orders.filter(({ onHold }) => onHold);
    const risky = floor.orders.filter(({ projection, onHold }) => !onHold && projection.inDanger);
    const others = floor.orders.filter(({ projection, onHold }) => !onHold && !projection.inDanger);
    // The lists can hold thousands of orders, so a key pressed in a form does not draw them again.
    /** @type {(id: "risky" | "in-work" | "on-hold", orders: Floor["orders"]) => Content} */
    const list = (id, orders) => guard([floor], () => orderTable(id, orders));
    return [
      head("Floor", link("What to run next", "#queues", { id: "open-queues", className: "button" })),
      status.draw(),
      tiles(totals, floor),
      risky.length > 0 && card("Promises at risk", list("risky", risky), !others.length && more),
      card(
        "Load in the coming weeks",
        loadTable(floor),
        small("The share of each week's hours, after today, that the orders already won will take."),
      ),
      box("split", otherHours.draw(floor.exceptions, totals.on), counted.draw(totals.backlogHours, floor.workCentres)),
      (others.length > 0 || !floor.orders.length) &&
        card(
          "Orders in work, by projected finish",
          others.length ? list("in-work", others) : text("Nothing is in work. Mark a quote won in the book.", "empty"),
          more,
          others.length > 0 &&
            small("A projected finish also counts the waits that past orders had, besides the hours of work."),
        ),
      held.length > 0 && card("On hold, and how they would fare if work went on today", list("on-hold", held)),
      changes.draw(),
    ];
  }

  await changes.refresh();
  return { draw, refresh, hasTyping: () => otherHours.draft.edits > 0 || counted.draft.edits > 0 };
}

/** @type {(totals: Schema["State"], floor: Floor) => Content} */
function tiles(totals, { openOrders, hoursToDo, countedHours, atRisk }) {
  const counted = countedHours >= 0.5 ? `, and ${number(countedHours)} h that you counted` : "";
  return figures(
    "tiles",
    ["Work to do", span("backlog", `${number(hoursToDo)} h`), small(count(openOrders, "order") + counted)],
    ["Promises at risk", span("at-risk", number(atRisk), atRisk > 0 && "bad-text")],
    ["Open quotes", number(totals.openQuotes), small(`${number(totals.openQuoteHours)} h`)],
    [
      "Recent lateness",
      span("reputation", `${number(totals.reputationDays, 2)} days`),
      small("as customers remember it"),
    ],
  );
}

/** @type {(id: "risky" | "in-work" | "on-hold", orders: Floor["orders"]) => Content} */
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
    id !== "on-hold" && [
      "Left to do",
      ({ hoursToDo, projection: { workCentre } }) => [
        hoursToDo ? `${number(hoursToDo)} h` : "none",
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
    title="${number(worked)} of ${number(capacity)} hours">${capacity ? percent(share) : "no hours"}</div></td>`;
}

/** @param {Floor} floor */
function loadTable({ weeks, workCentres }) {
  const rows = workCentres.map(
    ({ name, backlogHours, hours, capacity }) => html`<tr>
    <th scope="row">${name ?? "The shop"}${small(`${number(backlogHours, 0)} h after today`)}</th>
    ${hours.map((worked, week) => loadCell(worked, capacity[week]))}
  </tr>`,
  );
  return html`<div class="scroll" tabindex="0" role="region" aria-label="Load by week"><table id="load" class="load">
    <thead><tr><th>Week of</th>${weeks.map((week) => html`<th>${shortDay(week)}</th>`)}</tr></thead>
    <tbody>${rows}</tbody>
  </table></div>`;
}
