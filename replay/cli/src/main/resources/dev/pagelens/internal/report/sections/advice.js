// Each piece of advice, with its figures and a few lines of code before and after.
import { code } from "../lib/code.js";
import { h } from "../lib/dom.js";
import { count, duration, heading } from "../lib/format.js";
import { lineLink } from "../lib/links.js";
import { columns, lead, note, stats } from "../lib/parts.js";

/**
 * @typedef {[before: number, after: number]} Pair
 *
 * @typedef {object} Advice
 * @property {string} text names stand between backticks
 * @property {string | null} line the id of the line that gains most
 * @property {string | null} label of that line
 * @property {Pair | null} faults null if the pages differ
 * @property {Pair} cacheMisses
 * @property {Pair} tlbMisses
 * @property {Pair} nanos
 * @property {string[]} before
 * @property {string[]} after
 */

/**
 * @param {HTMLElement} root
 * @param {{fault: string, machine: string, estimated: boolean, advice: Advice[]}} data
 */
export function render(root, { fault, machine, estimated, advice }) {
  lead(root, "The same accesses were replayed with the data laid out in another way.");
  for (const one of advice) {
    const words = one.text.split("`").map((part, i) => (i % 2 ? h("code", {}, part) : part));
    const card = root.appendChild(h("div", { class: "card advice" }, h("h3", {}, ...words)));
    stats(card, [
      one.faults
        ? [heading(fault), change(one.faults, count)]
        : ["TLB misses", change(one.tlbMisses, count)],
      ["Misses in the first cache", change(one.cacheMisses, count)],
      ["Time of the accesses", change(one.nanos, duration)],
    ]);
    columns(card).append(
      sketch("Before", one.before, one.after),
      sketch("After", one.after, one.before),
    );
    if (one.line && one.label) {
      note(card, "The largest gain is at ").append(lineLink(one.line, one.label), ".");
    }
  }
  note(
    root,
    `${estimated ? "The figures are estimates from parts of the run. " : ""}` +
      `Caches and time are a model of the machine ${machine}, which leaves most arithmetic out. ` +
      "The code is a sketch, not a copy of your lines.",
  );
}

/**
 * @param {Pair} pair
 * @param {(value: number) => string} format
 */
function change([before, after], format) {
  return `${format(before)} → ${format(after)}`;
}

/**
 * Lines that the other side does not have are marked.
 * @param {string} title
 * @param {string[]} lines
 * @param {string[]} others
 */
function sketch(title, lines, others) {
  const file = { name: title, faults: 0, found: true, changed: false };
  const drawn = code({ ...file, rows: lines.map((text, i) => [i + 1, text, String(i)]) }, 0);
  lines.forEach((text, i) => {
    drawn.lines.get(String(i))?.classList.toggle("differs", !others.includes(text));
  });
  return h("div", { class: title.toLowerCase() }, h("h4", {}, title), drawn.element);
}
