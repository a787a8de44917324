import { call } from "../api.js";
import { connectionFields, saveConnection } from "../forms/connection.js";
import { dropZone } from "../forms/drop-zone.js";
import { columnEditor } from "../forms/sheet.js";
import { shopForm } from "../forms/shop.js";
import { connectionDraft } from "../logic/connection.js";
import { browserZone, continuedDraft, readSettings } from "../logic/settings.js";
import { capitalised, count, sentence } from "../logic/words.js";
import { button, form, submit } from "../ui/controls.js";
import { focusOn, html, keyed } from "../ui/draw.js";
import { actions, box, card, head, text } from "../ui/layout.js";
import { statusLine } from "../ui/status.js";
import { findings } from "./findings.js";

/** @typedef {{stage: (typeof STAGES)[number], draw: () => Content}} Step */

const STAGES = /** @type {const} */ (["Your history", "Reading it", "Your shop", "Check", "What it is worth"]);
/** With fewer past quotes, the desk goes by the planner's own figures. */
const FEWEST_QUOTES = 30;
const USUAL_DAYS_OUTSIDE = 3;

/** @param {Reply<"GET", "uploads/{id}">} reading */
const centresOf = ({ workCentres = [] }) =>
  workCentres.map(({ name, outside }) => (outside ? { name, outsideDays: USUAL_DAYS_OUTSIDE } : { name }));

/** @param {(typeof STAGES)[number] | undefined} current */
export function stageList(current) {
  const stages = STAGES.map((stage) => html`<li aria-current=${stage === current && "step"}>${stage}</li>`);
  return html`<ol class="steps">${stages}</ol>`;
}

/**
 * Takes the place of every view until the desk is set up.
 * @type {(desk: Desk) => View}
 */
export function setUpView(desk) {
  const status = statusLine("set-up-status");
  const drawDropZone = dropZone(status, columnsStep);
  /**
   * The steps that led to the one on show, which is the last. Going back finds each as it was left.
   * @type {Step[]}
   */
  const steps = [{ stage: "Your history", draw: historyCard }];

  /** What was typed into the two forms, which a step back and forth again finds as it was. */
  const typed = {
    shop: /** @type {import("../logic/settings.js").SettingsDraft | undefined} */ (undefined),
    erp: /** @type {ReturnType<typeof connectionDraft> | undefined} */ (undefined),
  };

  async function moved() {
    status.say("");
    await focusOn("#view h2");
    scrollTo(0, 0);
  }

  /** @param {Step} step */
  function goOn(step) {
    steps.push(step);
    moved();
  }

  function goBack() {
    steps.pop();
    moved();
  }

  /** @param {Content} next */
  const backOr = (next) => actions(button("Back", goBack, { id: "back" }), next);

  function historyCard() {
    /** @type {(label: string, id: string, next: () => unknown) => Content} */
    const option = (label, id, next) => button(label, () => status.attempt("", next), { id });
    const fromErp = desk.erp ? `Use the orders in ${capitalised(desk.erp.kind)}` : "Connect my ERP";
    return card(
      "Start from your past quotes",
      text(
        [
          "lltq learns from them how long your orders take, and what a longer promise costs in lost orders.",
          " The file goes no further than this desk.",
        ],
        "faint",
      ),
      drawDropZone(),
      actions(
        desk.erp?.kind !== "folder" && option(fromErp, "from-erp", erpStep),
        desk.hasQuotes && option("Use the quotes in this book", "from-book", () => shopStep({})),
        option("I have no spreadsheet", "no-log", () => shopStep({ withSketch: true })),
      ),
    );
  }

  async function erpStep() {
    /** @type {Erp} */
    const erp = await call("GET", "erp");
    const draft = erp.editable ? (typed.erp ??= connectionDraft(erp)) : undefined;
    async function readOrders() {
      const { warnings } = draft ? await saveConnection(draft) : erp;
      const { quotes, upload, ...found } = await call("POST", "erp/history", { body: { timeZone: browserZone() } });
      await shopStep({
        source: quotes ? { upload } : {},
        workCentres: quotes ? centresOf(await call("GET", "uploads/{id}", { id: upload })) : [],
        withSketch: quotes < FEWEST_QUOTES,
        notes: [
          text(`Found ${count(quotes, "quote")} in your ERP.`, "done"),
          [...warnings, ...found.warnings].map((warning) => text(sentence(warning), "warning")),
        ],
      });
    }
    const send = () => status.attempt("Reading your orders; this can take a minute…", readOrders);
    const questions = () =>
      draft
        ? connectionFields(draft)
        : card("Your ERP", text(`The desk will read the orders at ${erp.connection?.url}.`));
    goOn({
      stage: "Reading it",
      draw: () => form({ draft, send }, questions(), backOr(submit("Next", "next"))),
    });
  }

  /** @type {(upload: string, fileName: string) => Promise<void>} */
  async function columnsStep(upload, fileName) {
    const columns = await columnEditor(upload);
    const next = () =>
      status.attempt("", () =>
        shopStep({
          source: columns.query(),
          workCentres: centresOf(columns.reading()),
          withSketch: (columns.reading().quotes ?? 0) < FEWEST_QUOTES,
        }),
      );
    const draw = () => [
      card(`Which column is what in ${fileName}`, columns.draw()),
      backOr(button("Next", next, { id: "next", className: "primary", disabled: !columns.isReadable() })),
    ];
    goOn({ stage: "Reading it", draw });
  }

  /**
   * @param {object} history
   * @param {Query<"PUT", "settings">} [history.source]
   * @param {ReturnType<typeof centresOf>} [history.workCentres]
   * @param {boolean} [history.withSketch]
   * @param {Content} [history.notes]
   */
  async function shopStep({ source, workCentres, withSketch = false, notes }) {
    const draft = (typed.shop = continuedDraft(typed.shop, workCentres, withSketch));
    const draw = await shopForm(draft);
    /** @param {boolean} preview */
    const save = (preview) =>
      call("PUT", "settings", { query: { ...source, preview }, body: { settings: readSettings(draft) } });
    const send = () =>
      status.attempt("Learning from your shop; this can take a minute…", async () =>
        checkStep(await save(true), () => save(false)),
      );
    goOn({
      stage: "Your shop",
      draw: () => form({ draft, send }, notes, draw(), backOr(submit("Next", "next"))),
    });
  }

  /** @type {(preview: Reply<"PUT", "settings">, save: () => Promise<unknown>) => void} */
  function checkStep(preview, save) {
    /** @type {(label: string, id: string, address: string, primary: boolean) => Content} */
    function saveAndOpen(label, id, address, primary) {
      async function open() {
        await save();
        // A view opens only on a change of address, and a slash at its end leads to the same one.
        location.hash = location.hash === address ? `${address}/` : address;
      }
      return button(label, () => status.attempt("Saving…", open), { id, className: primary ? "primary" : "" });
    }
    // Only a history with deliveries can be replayed. That comes after the saving, so that nothing waits for it.
    const replayable = preview.backtest !== null;
    const draw = () => [
      card("What lltq makes of your shop", findings(preview)),
      backOr([
        replayable && saveAndOpen("Save, and see what it is worth", "see-worth", "#worth/set-up", true),
        saveAndOpen("Start quoting", "start", "#quote", !replayable),
      ]),
    ];
    goOn({ stage: "Check", draw });
  }

  function draw() {
    const step = steps.at(-1);
    return [
      head("Set up your quote desk"),
      box("narrow", stageList(step?.stage), keyed(step, html`${step?.draw()}`), status.draw()),
    ];
  }

  return { draw, hasTyping: () => Boolean(typed.shop?.edits || typed.erp?.edits) };
}
