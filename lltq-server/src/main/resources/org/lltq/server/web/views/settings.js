import { call, download } from "../api.js";
import { shopForm } from "../forms/shop.js";
import { readSettings } from "../logic/settings.js";
import { button, checkbox, form, saving, submit } from "../ui/controls.js";
import { confirmed } from "../ui/dialog.js";
import { html } from "../ui/draw.js";
import { actions, check, head, text } from "../ui/layout.js";
import { statusLine } from "../ui/status.js";
import { findings } from "./findings.js";

/** @type {OpenView} */
export async function settingsView(shop) {
  const status = statusLine("settings-status");
  const { editable, settings, version } = await call("GET", "settings");
  const questions = await shopForm(settings ?? {}, Boolean(settings?.sketch), shop);
  const { draft } = questions;
  const state = { seenVersion: version, alsoPast: false };

  /** @param {boolean} refit */
  const change = (refit) =>
    status.attempt(
      refit ? "Learning from the book; this can take a minute…" : "Working out what it does…",
      async () => {
        const body = { settings: readSettings(draft), refit, ...state };
        const names = new Map(draft.centres.map((centre) => [centre, centre.name]));
        const foreseen = await call("PUT", "settings", { query: { preview: true }, body });
        if (!(await confirmed("What these settings would do", () => findings(foreseen), "Save them"))) return;
        await saving(draft, call("PUT", "settings", { query: { preview: false }, body }));
        for (const [centre, name] of names) centre.was = name;
        state.seenVersion = (await call("GET", "settings")).version;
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
    !editable && text("This desk was started with a scenario file, and takes its settings from there.", "warning"),
    form(
      { className: "narrow", draft, send: () => change(false) },
      html`<fieldset ?disabled=${!editable}>${questions.draw()}</fieldset>`,
      editable && [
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
  ];

  return { draw, hasTyping: () => draft.edits > 0 };
}
