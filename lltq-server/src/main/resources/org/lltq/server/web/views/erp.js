import { call, saveAs } from "../api.js";
import { connectionFields, saveConnection } from "../forms/connection.js";
import { connectionDraft } from "../logic/connection.js";
import { moment } from "../logic/dates.js";
import { count, number, sentence } from "../logic/words.js";
import { button, form, saving, submit } from "../ui/controls.js";
import { confirmed } from "../ui/dialog.js";
import { loader } from "../ui/draw.js";
import { actions, card, figures, head, link, small, span, table, text } from "../ui/layout.js";
import { statusLine } from "../ui/status.js";

/** @type {OpenView} */
export async function erpView() {
  const status = statusLine("erp-status");
  const load = () => call("GET", "erp");
  const state = { erp: /** @type {Erp} */ (await load()) };
  const draft = connectionDraft(state.erp);

  const makePass = async () => (state.erp = await call("POST", "erp/pass"));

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

  const passNow = ifConnected(() => status.attempt("Reading the ERP…", makePass));
  return {
    draw: () => [
      head("ERP", button("Make a pass now", passNow, { id: "erp-pass" })),
      status.draw(),
      standing(state.erp),
      connectionForm(),
    ],
    refresh: loader(load, (erp) => (state.erp = erp)),
    hasTyping: () => draft.edits > 0,
    followsErp: true,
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
      ["Last in step", span("erp-succeeded", when(status.succeededAt))],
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
      lastPass.problemCount > 0 &&
      card(
        `${count(lastPass.problemCount, "order")} to check`,
        table("erp-problems", lastPass.problems, [
          "What is wrong",
          ({ id, words }) => [sentence(words), id && [" ", link("Open it", `#order/${id}`)]],
          "text",
        ]),
      ),
  ];
