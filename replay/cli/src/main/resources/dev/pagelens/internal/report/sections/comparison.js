// The totals and LRU curves of two traces, together.
import { curveChart } from "../lib/curve-chart.js";
import { h } from "../lib/dom.js";
import { count, heading, percent, plural, times } from "../lib/format.js";
import { columns } from "../lib/parts.js";
import { table } from "../lib/table.js";

/**
 * @import {About, Counts} from "../lib/figures.js"
 * @typedef {{name: string, counts: Counts, curve: [number, number][]}} Trace
 */

/**
 * @param {HTMLElement} root
 * @param {About & {frames: number, traces: Trace[]}} data
 */
export function render(root, data) {
  const { words, traces } = data;
  const [first, second] = traces;
  const pair = columns(root);
  const card = pair.appendChild(h("div", { class: "card" }));
  const [before, after] = traces.map(({ counts }) => counts.faults);
  const how = before === after ? "as many" : change(before, after);
  const verdict =
    `${second.name} has ${how} ${plural(words.fault)} ${how.endsWith("many") ? "as" : "than"} ` +
    `${first.name}: ${count(after)} against ${count(before)}.`;
  card.append(h("p", { class: "change" }, verdict));
  /** @type {[string, (counts: Counts) => number][]} */
  const measures = [
    [heading(words.fault), (counts) => counts.faults],
    ["Of which first uses", (counts) => counts.coldFaults],
    ["References", (counts) => counts.references],
    [heading(words.page), (counts) => counts.pages],
  ];
  /** @type {(string | number)[][]} */
  const rows = measures.map(([name, of]) => {
    const [one, other] = [of(first.counts), of(second.counts)];
    return [name, one, other, change(one, other)];
  });
  if (first.counts.used !== null && second.counts.used !== null) {
    const used = [percent(first.counts.used), percent(second.counts.used)];
    rows.push([`Used of a fetched ${words.page}`, ...used, ""]);
  }
  table(card, { head: ["", first.name, second.name, "Change"], rows });

  const end = Math.max(...traces.map(({ curve }) => curve[curve.length - 1][0]), data.frames);
  curveChart(pair, data, {
    title: "LRU at each size",
    read: "The gap between the curves shows the sizes at which the change matters.",
    series: traces.map(({ name, curve, counts }) => ({
      name,
      references: counts.references,
      points: [...curve, [end, curve[curve.length - 1][1]]],
      step: end > 40,
    })),
  });
}

/**
 * @param {number} before
 * @param {number} after
 */
function change(before, after) {
  if (before === after) return "the same";
  if (after >= 2 * before) return `${times(after / before)} as many`;
  if (before >= 2 * after) return `${times(before / after)} fewer`;
  return `${percent(Math.abs(after - before), before)} ${after > before ? "more" : "fewer"}`;
}
