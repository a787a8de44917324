import { button } from "./controls.js";
import { drawn, html, redraw } from "./draw.js";
import { actions } from "./layout.js";

/** @type {{title: string, content: () => Content, label: string, answer: (taken: boolean) => void} | null} */
let question = null;

/**
 * Shows what a step would do, and tells whether to take it.
 * @type {(title: string, content: () => Content, label: string) => Promise<boolean>}
 */
export async function confirmed(title, content, label) {
  question?.answer(false);
  /** @type {Promise<boolean>} */
  const answered = new Promise((answer) => (question = { title, content, label, answer }));
  const dialog = await drawn("dialog");
  if (dialog instanceof HTMLDialogElement && !dialog.open) dialog.showModal();
  return answered;
}

/** @type {(inside: Element, answer?: string) => void} */
const close = (inside, answer) => inside.closest("dialog")?.close(answer);

/**
 * Asks for one of some things, each of which `content` offers by calling `choose` with the button that was pressed.
 * @template T
 * @param {string} title
 * @param {(choose: (pressed: Element, choice: T) => void) => Content} content
 */
export async function chosen(title, content) {
  const state = { choice: /** @type {T | null} */ (null) };
  /** @type {(pressed: Element, choice: T) => void} */
  function choose(pressed, choice) {
    state.choice = choice;
    close(pressed, "yes");
  }
  await confirmed(title, () => content(choose), "");
  return state.choice;
}

/** @param {Fired<HTMLDialogElement>} event */
function closed(event) {
  question?.answer(event.target.returnValue === "yes");
  question = null;
  redraw();
}

/** @param {Fired<Element>} click */
const followLink = ({ target }) => target.closest("a") && close(target);

export const drawDialog = () =>
  question &&
  html`<dialog aria-label=${question.title} @close=${closed} @click=${followLink}>
    <h2 tabindex="-1" autofocus>${question.title}</h2>
    ${question.content()}
    ${actions(
      question.label &&
        button(question.label, (pressed) => close(pressed, "yes"), { id: "confirm", className: "primary" }),
      button("Leave it", (pressed) => close(pressed), { id: "dismiss" }),
    )}
  </dialog>`;
