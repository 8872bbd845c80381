// One small table of the machine, with what the access has read and what has just changed.
import { h } from "../lib/dom.js";

/**
 * @typedef {{key: string, kind: string, cells: string[]}} Row
 * @typedef {{title: string, head: string[], rows: Row[], lit: string[], note: string}} Panel
 */

/**
 * @param {Panel} panel
 * @param {Panel} before the same panel one stage earlier
 * @param {boolean} active whether this part of the machine is at work
 */
export function drawPanel(panel, before, active) {
  const old = new Map(before.rows.map((row) => [row.key, row]));
  const gone = before.rows.filter(({ key }) => !panel.rows.some((row) => row.key === key));
  const rows = panel.rows.map((row) => {
    const cells = row.cells.map((cell, i) =>
      h("td", { class: old.get(row.key)?.cells[i] !== cell && "changed" }, cell),
    );
    return h("tr", { class: `${row.kind} ${panel.lit.includes(row.key) ? "lit" : ""}` }, ...cells);
  });
  const struck = gone.map(({ cells }) =>
    h("tr", { class: "gone" }, ...cells.map((cell) => h("td", {}, h("del", {}, cell)))),
  );
  const head = h("tr", {}, ...panel.head.map((name) => h("th", { scope: "col" }, name)));
  return h(
    "div",
    { class: `mmu-panel ${active ? "active" : ""}`, "data-title": panel.title },
    h("h3", {}, panel.title),
    h("table", {}, h("thead", {}, head), h("tbody", {}, ...rows, ...struck)),
    panel.note && h("p", { class: "note" }, panel.note),
  );
}
