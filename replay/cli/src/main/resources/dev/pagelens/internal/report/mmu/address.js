// An address as a row of labelled fields.
import { h } from "../lib/dom.js";
import { count } from "../lib/format.js";

/** @typedef {{label: string, value: string, bits: string}} Field */

/**
 * @param {string} title
 * @param {string} whole the address as a number; empty if the input has only pages
 * @param {Field[]} fields
 * @param {boolean} active
 */
export function drawAddress(title, whole, fields, active) {
  const boxes = fields.map(({ label, value, bits }) =>
    h(
      "div",
      { class: label === "offset" ? "offset" : "index" },
      h("small", {}, bits ? `${label}, ${count(bits.length, "bit")}` : label),
      bits && h("code", {}, bits),
      h("b", {}, value),
    ),
  );
  return h(
    "div",
    { class: `mmu-address ${active ? "active" : ""}` },
    h("h3", {}, `${title} `, h("span", {}, whole)),
    h("div", { class: "fields" }, ...boxes),
  );
}
