import { call } from "../api.js";
import { html, redraw } from "../ui/draw.js";

/**
 * Returns what draws a place to drop a spreadsheet.
 * @param {import("../ui/status.js").StatusLine} status
 * @param {(upload: string, fileName: string) => unknown} uploaded
 */
export function dropZone(status, uploaded) {
  const state = { over: false };

  /** @param {FileList | null | undefined} files */
  function take(files) {
    const file = files?.[0];
    if (!file) return;
    status.attempt("Reading the file…", async () =>
      uploaded((await call("POST", "uploads", { body: file })).upload, file.name),
    );
  }

  /** @param {DragEvent} event */
  function drag(event) {
    event.preventDefault();
    state.over = event.type === "dragover";
    if (event.type === "drop") take(event.dataTransfer?.files);
    redraw();
  }

  /** @param {Fired<HTMLInputElement>} event */
  const choose = (event) => take(event.target.files);

  return () => html`<label class=${state.over ? "drop over" : "drop"}
    @dragover=${drag} @dragleave=${drag} @drop=${drag}>
    <strong>Drop a spreadsheet of quotes or orders here</strong>
    <small>Excel, OpenDocument or CSV, as your system exports it</small>
    <input id="file" type="file" @change=${choose}>
  </label>`;
}
