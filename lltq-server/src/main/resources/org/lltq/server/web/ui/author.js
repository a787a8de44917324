// The name that goes on this browser's changes. It is taken on trust, and is no login.
import { button, form, input, submit } from "./controls.js";
import { chosen } from "./dialog.js";
import { drawn, focusOn, html } from "./draw.js";
import { actions, field, text } from "./layout.js";

const KEY = "lltq-user";

/** `signedIn` is the name that a proxy gave. A demonstration keeps nothing, so it has no need of one. */
const author = { signedIn: /** @type {string | null} */ (null), needed: false };

/** @param {Desk} desk */
export function followDesk({ signedIn, backups }) {
  Object.assign(author, { signedIn, needed: signedIn === null && backups !== null });
}

export const typedName = () => localStorage.getItem(KEY) ?? "";

async function askName() {
  const typed = { name: typedName() };
  /** @type {Promise<string | null>} */
  const answer = chosen("What is your name?", (choose) =>
    form(
      { id: "name-form", send: async () => choose((await drawn("#name-form")) ?? document.body, typed.name.trim()) },
      text("It goes on your changes, so that your colleagues can see who did what. This browser remembers it."),
      field(
        "Your name",
        input(typed, "name", { id: "user-name", autocomplete: "name", pattern: "(?=.*\\S).{1,200}", required: true }),
        "This is no login: anyone can type any name.",
      ),
      actions(submit("Go on", "name-given")),
    ),
  );
  await focusOn("#user-name");
  const name = await answer;
  if (name) localStorage.setItem(KEY, name);
}

/** Asks for the name before this browser's first change. */
export async function requireName() {
  if (!author.needed || typedName()) return;
  await askName();
  if (!typedName()) throw new Error("Nothing was saved, since every change needs a name. Try again, and give yours.");
}

export function drawAuthor() {
  if (!author.needed) return author.signedIn && html`<span id="author">${author.signedIn}</span>`;
  return typedName() && button(typedName(), askName, { id: "author", label: `Change your name, ${typedName()}` });
}
