import { call, saveAs } from "../api.js";
import { connectionFields, saveConnection } from "../forms/connection.js";
import { connectionDraft } from "../logic/connection.js";
import { moment } from "../logic/dates.js";
import { capitalised, count, number, sentence } from "../logic/words.js";
import { button, form, saving, submit } from "../ui/controls.js";
import { confirmed } from "../ui/dialog.js";
import { loader } from "../ui/draw.js";
import { recentChanges } from "../ui/history.js";
import { actions, box, card, figures, head, link, small, span, table, text } from "../ui/layout.js";
import { statusLine } from "../ui/status.js";

/** @type {OpenView} */
export async function erpView() {
  const status = statusLine("erp-status");
  const load = () => call("GET", "erp");
  const state = { erp: /** @type {Erp} */ (await load()) };
  const draft = connectionDraft(state.erp, state.erp.folders);

  const changes = recentChanges("imports", makePass);
  await changes.refresh();

  async function makePass() {
    state.erp = await call("POST", "erp/pass");
    await changes.refresh();
  }

  /** @param {Erp["questions"][number]} question */
  function questionBox({ id, text: words, answers }) {
    /** @param {number} answer */
    async function send(answer) {
      state.erp = await call("POST", "erp/answers", { body: { question: id, answer } });
      await changes.refresh();
    }
    const buttons = answers.map((label, at) =>
      button(capitalised(label), () => status.attempt("Reading the folder…", () => send(at + 1)), {
        id: `answer-${id}-${at + 1}`,
      }),
    );
    return box("question warning", text(/[.?]$/.test(words) ? words : `${words}.`), box("answers", buttons));
  }

  const connect = () =>
    status.attempt("Connecting…", async () => {
      await saving(draft, saveConnection(draft));
      await makePass();
    });

  async function disconnect() {
    const consequence = () => text("Its orders stay in the book, and no longer follow it.");
    if (!(await confirmed("Disconnect the ERP?", consequence, "Disconnect"))) return;
    await status.attempt("", async () => (state.erp = await call("DELETE", "erp")));
  }

  const saveFile = () => saveAs(new Blob([JSON.stringify(state.erp.connection, null, 2)]), "connection.json");

  /** @param {() => unknown} work */
  const ifConnected = (work) => () => (state.erp.connection ? work() : status.say("Connect first.", "error"));

  function connectionForm() {
    const { editable, connection } = state.erp;
    if (!editable) {
      const source = connection?.url ?? connection?.folder;
      return text(
        `This desk was started with a connection file, for ${source}, and takes its connection from there.`,
        "faint",
      );
    }
    return form(
      { className: "narrow", draft, send: connect },
      connectionFields(draft),
      actions(
        submit("Connect", "erp-connect"),
        button("Save as a connection file", ifConnected(saveFile)),
        button("Disconnect", ifConnected(disconnect), { id: "erp-disconnect" }),
      ),
    );
  }

  const reload = loader(load, (erp) => (state.erp = erp));
  const passNow = ifConnected(() => status.attempt("Reading the ERP…", makePass));
  return {
    draw: () => [
      head("ERP", button("Make a pass now", passNow, { id: "erp-pass" })),
      status.draw(),
      state.erp.questions.length > 0 && card("Not in step until you answer", state.erp.questions.map(questionBox)),
      standing(state.erp),
      changes.draw(),
      connectionForm(),
    ],
    refresh: () => Promise.all([reload(), changes.refresh()]),
    hasTyping: () => draft.edits > 0,
    followsStatus: true,
  };
}

/** @param {string | null} instant */
const when = (instant) => (instant ? moment(instant) : "Not yet");

/** @param {Erp} erp */
const standing = ({ connection, status, lastPass, warnings }) =>
  status && [
    status.error &&
      text(`${sentence(status.error)} The desk goes on quoting, and will try again.`, "error", "erp-error"),
    status.needsSecret && text("The desk has restarted, so it needs the password or key again.", "warning"),
    figures(
      "tiles",
      [status.problemCount > 0 ? "Last pass" : "Last in step", span("erp-succeeded", when(status.succeededAt))],
      ["Last tried", when(status.triedAt)],
      lastPass && [
        "Read in that pass",
        number(lastPass.read),
        small(`${number(lastPass.added)} new, ${number(lastPass.updated)} changed`),
      ],
      lastPass && ["Dates written", connection?.writePromises ? number(lastPass.written.length) : "Reading only"],
    ),
    warnings.map((warning) => text(sentence(warning), "warning")),
    lastPass &&
      lastPass.problemCount > status.questionCount &&
      card(
        `${count(lastPass.problemCount, "order")} to check`,
        table("erp-problems", lastPass.problems, [
          "What is wrong",
          ({ id, words }) => [sentence(words), id && [" ", link("Open it", `#order/${id}`)]],
          "text",
        ]),
      ),
  ];
