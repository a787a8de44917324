import { drawn, focusOn, html, redraw } from "./draw.js";

/** @typedef {ReturnType<typeof statusLine>} StatusLine */

/**
 * A line that says what is under way, and then how it ended.
 * @param {string} id
 */
export function statusLine(id) {
  const state = { content: /** @type {Content} */ (""), kind: "", busy: false };

  /** @type {(content: Content, kind?: "" | "done" | "warning" | "error") => void} */
  function say(content, kind = "") {
    Object.assign(state, { content, kind });
    redraw();
  }

  /** @param {unknown} error */
  const fail = (error) => say(error instanceof Error ? error.message : String(error), "error");

  /**
   * Ignores a second request while the first is under way.
   * @type {(waiting: string, work: () => unknown) => Promise<void>}
   */
  async function attempt(waiting, work) {
    if (state.busy) return;
    state.busy = true;
    say(waiting);
    try {
      await work();
      if (state.content === waiting) say("");
    } catch (error) {
      fail(error);
      (await drawn(`#${id}`))?.scrollIntoView({ block: "nearest" });
    } finally {
      state.busy = false;
      redraw();
    }
  }

  return {
    say,
    fail,
    attempt,
    focus: () => focusOn(`#${id}`),
    draw: () => html`<p id=${id} role="status" tabindex="-1" class=${state.kind}>${state.content}</p>`,
  };
}
