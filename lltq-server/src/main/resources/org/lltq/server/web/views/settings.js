import { call, download } from "../api.js";
import { shopForm } from "../forms/shop.js";
import { editsOver, settingsDraft } from "../logic/settings.js";
import { button, checkbox, form, saving, submit } from "../ui/controls.js";
import { confirmed } from "../ui/dialog.js";
import { html, redraw } from "../ui/draw.js";
import { recentChanges } from "../ui/history.js";
import { actions, box, check, head, text } from "../ui/layout.js";
import { guardedWrite } from "../ui/overwrite.js";
import { statusLine } from "../ui/status.js";
import { findings } from "./findings.js";

/** Loads the saved settings into a new form. */
async function startForm() {
  const [saved, inForce] = await Promise.all([call("GET", "settings"), call("GET", "state")]);
  const started = saved.settings ?? {};
  const draft = settingsDraft(started, Boolean(saved.settings?.sketch));
  return { ...saved, started, draft, questions: await shopForm(draft, inForce), alsoPast: false };
}

/** @type {OpenView} */
export async function settingsView(shop) {
  const status = statusLine("settings-status");
  const state = await startForm();

  /** The form follows the saved settings until somebody types in it. */
  async function refresh() {
    await changes.refresh();
    if (state.draft.edits || (await call("GET", "settings")).version === state.version) return;
    const fresh = await startForm();
    if (!state.draft.edits) Object.assign(state, fresh);
    redraw();
  }
  const changes = recentChanges("settings", refresh);

  /** @type {(refit: boolean, seenVersion: string) => Promise<unknown>} */
  async function save(refit, seenVersion) {
    const { draft, started, alsoPast } = state;
    const saved = (await call("GET", "settings")).settings ?? {};
    const body = { settings: editsOver(draft, started, saved), refit, alsoPast, seenVersion };
    const foreseen = await call("PUT", "settings", { query: { preview: true }, body });
    if (!(await confirmed("What these settings would do", () => findings(foreseen), "Save them"))) return null;
    return saving(draft, call("PUT", "settings", { query: { preview: false }, body }));
  }

  /** @param {boolean} refit */
  const change = (refit) =>
    status.attempt(
      refit ? "Learning from the book; this can take a minute…" : "Working out what it does…",
      async () => {
        if (!(await guardedWrite(state.version, (seen) => save(refit, seen)))) return;
        await refresh();
        status.say("The settings are saved.", "done");
      },
    );

  /** @param {Element} pressed */
  const learnAgain = (pressed) => pressed.closest("form")?.reportValidity() && change(true);
  const saveScenario = () => status.attempt("Saving…", () => download("scenario", "shop.yaml"));

  const draw = () => [
    head(
      "Settings",
      button("ERP connection", () => (location.hash = "#erp"), { id: "open-erp" }),
      button("Save as a scenario file", saveScenario, { id: "save-scenario" }),
    ),
    !state.editable &&
      text("This desk was started with a scenario file, and takes its settings from there.", "warning"),
    form(
      { className: "narrow", draft: state.draft, send: () => change(false) },
      html`<fieldset ?disabled=${!state.editable}>${state.questions()}</fieldset>`,
      state.editable && [
        check(
          "The machines and hours were entered wrongly before, so correct the past too",
          checkbox(state.alsoPast, (checked) => (state.alsoPast = checked), { id: "also-past" }),
        ),
        actions(
          submit("See what it does", "try-settings"),
          shop.hasQuotes && button("Learn again from the book", learnAgain, { id: "refit" }),
        ),
      ],
      status.draw(),
    ),
    state.editable && box("narrow", changes.draw()),
  ];

  await changes.refresh();
  return { draw, refresh, hasTyping: () => state.draft.edits > 0 };
}
