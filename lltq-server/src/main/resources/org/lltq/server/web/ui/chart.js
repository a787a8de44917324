import { monthOf } from "../logic/dates.js";
import { guard, html, ref } from "./draw.js";

/**
 * Draws a chart of charts.js, and again only when one of the values that it is made `from` is another.
 * @param {{id: string, label?: string, from: unknown[], picked?: (category: number) => unknown}} options
 * @param {() => ChartDescription | undefined} describe
 */
export function chart({ id, label, from, picked }, describe) {
  /** @param {HTMLElement} place */
  function paint(place) {
    const description = describe();
    if (!description) return;
    const painted = drawChart(place, description);
    if (!picked) return;
    painted.getZr().off("click");
    painted.getZr().on("click", ({ offsetX, offsetY }) => {
      const point = [offsetX, offsetY];
      if (painted.containPixel("grid", point)) picked(painted.convertFromPixel("grid", point)[0]);
    });
  }
  // The element has no size until the whole page is drawn.
  /** @param {Element} [place] */
  const paintSoon = (place) => place instanceof HTMLElement && queueMicrotask(() => paint(place));
  return guard(
    from,
    () => html`<div id=${id} class="chart" role=${label && "img"} aria-label=${label} ${ref(paintSoon)}></div>`,
  );
}

/**
 * Draws shares by month, as percentages.
 * @template {{month: string}} T
 * @param {{id: string, label: string, y: string, from: unknown[]}} options
 * @param {T[]} months
 * @param {Record<string, (month: T) => number | null>} lines by name
 */
export const monthlyShares = ({ y, ...options }, months, lines) =>
  chart(options, () => ({
    kind: "shares",
    y,
    categories: months.map(({ month }) => monthOf(month)),
    series: Object.entries(lines).map(([name, shareIn]) => ({
      name,
      values: months.map(shareIn).map((share) => share && Math.round(1000 * share) / 10),
    })),
  }));
