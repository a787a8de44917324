import { call } from "./api.js";
import { button, element, fill, form, input, numberIn, saved, select, statusLine, submit } from "./dom.js";
import { actions, card, check, confirmed, field, fields, figures, group, head, rowList, small, table, text } from "./components.js";
import { count, number, sentence } from "./words.js";

const moment = (iso) => (iso ? new Date(iso).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" }) : "Not yet");
export const systemName = (kind) => kind.charAt(0).toUpperCase() + kind.slice(1);

/** The line under the shop's name, and whether it calls for attention. */
export function erpBrief({ kind, needsSecret, succeededAt, error, problemCount }) {
  const trouble = needsSecret ? "enter the password" : error ? "the last pass failed" : problemCount ? `check ${count(problemCount, "order")}` : "";
  return [`${systemName(kind)}: ${trouble || (succeededAt ? `in step at ${new Date(succeededAt).toLocaleTimeString("en-GB", { timeStyle: "short" })}` : "first pass running")}`, Boolean(trouble)];
}

/** The questions of a connection. `save` sends them, and returns the desk's answer. */
export function connectionForm({ kinds, connection, status }) {
  const given = { products: {}, ...connection };
  const { default: usual, ...listed } = given.products;
  const isPlain = !usual || (usual.operations.length === 1 && !usual.operations[0].workCentre && !usual.operations[0].setup);
  const kind = select("erp-kind", kinds.map(({ name }) => [name, systemName(name)]), given.kind ?? kinds[0]?.name);
  const url = input("erp-url", "url", given.url, { required: true, placeholder: "https://erp.example.org" });
  const database = input("erp-database", "text", given.database);
  const user = input("erp-user", "text", given.user, { autocomplete: "off" });
  const company = input("erp-company", "text", given.company, { placeholder: "the user's own" });
  const secret = input("erp-secret", "password", "", { autocomplete: "new-password", required: !status || status.needsSecret });
  const hours = input("erp-hours", "number", isPlain ? usual?.operations[0].hoursPerPiece : "");
  const writes = input("erp-writes", "checkbox", "", { checked: Boolean(given.writePromises) });
  const rows = Object.entries(isPlain ? listed : given.products).flatMap(([code, { operations }]) => operations.map((step) => ({ code, ...step })));
  const products = rowList("erp-products", "centre", ["Product code", "Work centre", "Set-up hours", "Hours a piece"], rows, (row) => {
    const controls = [input("", "text", row.code, { required: true }), input("", "text", row.workCentre, { placeholder: "optional" }), input("", "number", row.setup), input("", "number", row.hoursPerPiece)];
    return { controls, read: () => [controls[0].value.trim(), { workCentre: controls[1].value, setup: numberIn(controls[2]) ?? 0, hoursPerPiece: numberIn(controls[3]) ?? 0 }] };
  }, "+ Add a product's operation");

  function readProducts() {
    const byCode = new Map(hours.value === "" ? [] : [["default", { operations: [{ hoursPerPiece: numberIn(hours) }] }]]);
    for (const [code, step] of products.read()) byCode.set(code, { operations: [...(byCode.get(code)?.operations ?? []), step] });
    return Object.fromEntries(byCode);
  }
  return {
    nodes: [
      card("Your ERP", fields(field("System", kind), field("Address", url, "", "double"), field("Database", database), field("User", user), field("Company", company),
        field("Password or API key", secret, "Never stored: the desk asks again when it restarts.", "double")),
      check("Write lltq's date to open quotations that have none", writes), small("Without this, the desk only reads.")),
      card("Hours of work", fields(field("Hours a piece, usually", hours, "optional; without it, lltq learns each product's work from its past orders", "double")),
        group("Products", small("A row for each operation, in order."), products.nodes)),
    ],
    async save() {
      const changed = { ...given, kind: kind.value, url: url.value, database: database.value, user: user.value, company: company.value, version: undefined, writePromises: writes.checked, products: readProducts() };
      const answer = await call("PUT", "erp", { connection: changed, secret: secret.value });
      Object.assign(secret, { value: "", required: false });
      return answer;
    },
  };
}

function standingOf({ connection, status, lastPass, warnings }) {
  return status && [
    status.error && element("p", { id: "erp-error", className: "error" }, `${sentence(status.error)} The desk goes on quoting, and will try again.`),
    status.needsSecret && text("The desk has restarted, so it needs the password or key again.", "warning"),
    figures("tiles", ["Last in step", element("span", { id: "erp-succeeded" }, moment(status.succeededAt))], ["Last tried", moment(status.triedAt)],
      lastPass && ["Read in that pass", number(lastPass.read), small(`${number(lastPass.added)} new, ${number(lastPass.updated)} changed`)],
      lastPass && ["Dates written", connection.writePromises ? number(lastPass.written.length) : "Reading only"]),
    warnings.map((warning) => text(sentence(warning), "warning")),
    lastPass?.problemCount > 0 && card(`${count(lastPass.problemCount, "order")} to check`, table("erp-problems", [
      ["What is wrong", ({ id, words }) => [sentence(words), id && [" ", element("a", { href: `#order/${id}` }, "Open it")]], "text"]], lastPass.problems)),
  ];
}

export async function erpView(root) {
  const status = statusLine("erp-status");
  const standing = element("div", {});
  let erp = await call("GET", "erp");
  const show = (answer) => fill(standing, standingOf((erp = answer)));
  const passNow = async () => show(await call("POST", "erp/pass"));
  const questions = connectionForm(erp);
  const connect = () => status.attempt("Connecting…", async () => {
    await questions.save();
    saved(root.querySelector("form"));
    await passNow();
  });
  const disconnect = async () => (await confirmed("Disconnect the ERP?", text("Its orders stay in the book, and no longer follow it."), "Disconnect"))
    && status.attempt("", async () => show(await call("DELETE", "erp")));
  function saveFile() {
    const href = URL.createObjectURL(new Blob([JSON.stringify(erp.connection, null, 2)]));
    element("a", { href, download: "connection.json" }).click();
    URL.revokeObjectURL(href);
  }
  const connected = (work) => () => (erp.connection ? work() : status.say("Connect first.", "error"));
  fill(root, head("ERP", button("Make a pass now", connected(() => status.attempt("Reading the ERP…", passNow)), { id: "erp-pass" })), status.line, standing,
    erp.editable
      ? form({ className: "narrow" }, connect, questions.nodes, actions(submit("Connect", { id: "erp-connect" }),
        button("Save as a connection file", connected(saveFile)), button("Disconnect", connected(disconnect), { id: "erp-disconnect" })))
      : text(`This desk was started with a connection file, for ${erp.connection.url ?? erp.connection.folder}, and takes its connection from there.`, "faint"));
  show(erp);
  return async () => show(await call("GET", "erp"));
}
