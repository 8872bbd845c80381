// Fault curves of the policies against OPT.
import * as d3 from "d3";
import { barChart } from "../lib/bar-chart.js";
import { h } from "../lib/dom.js";
import { curveChart } from "../lib/curve-chart.js";
import { count, heading, plural, times } from "../lib/format.js";
import { seriesColor, seriesDash } from "../lib/theme.js";

/**
 * @import {About} from "../lib/figures.js"
 * @typedef {[frames: number, faults: number]} Point
 *
 * @typedef {object} Curve OPT's comes first, if it is there
 * @property {string} policy
 * @property {boolean} dense whether the points show the whole curve
 * @property {boolean} variable whether the policy chooses its own size
 * @property {Point[]} points
 * @property {Point} compared the point at the report's size
 *
 * @typedef {{policy: string, smaller: Point, larger: Point}} Anomaly
 * @typedef {About & {frames: number, curves: Curve[], cliff: number, anomalies: Anomaly[]}} Data
 */

/**
 * @param {HTMLElement} root
 * @param {Data} data
 */
export function render(root, data) {
  const { words, curves, cliff, total } = data;
  const optimal = curves[0].policy === "opt";
  const pair = root.appendChild(h("div", { class: "policies" }));
  const [left, right] = [pair.appendChild(h("div")), pair.appendChild(h("div"))];
  const sparse = curves.some((curve) => !curve.dense && !curve.variable);
  curveChart(left, data, {
    title: "The policies at each size",
    read: [
      optimal && "No policy with a fixed size does better than OPT.",
      cliff > 0 &&
        `LRU has a cliff at ${count(cliff, words.frame)}, where the ${plural(words.page)} of a loop begin to fit.`,
      sparse && "Dots are exact; the thin lines only join them.",
    ]
      .filter(Boolean)
      .join(" "),
    series: curves.map(({ policy, points, dense, variable }, i) => ({
      name: variable ? `${policy} (one dot, at its mean size)` : policy,
      points,
      references: total.references,
      color: optimal && i === 0 ? "var(--ink)" : seriesColor(i - +optimal),
      dash: seriesDash(optimal && i === 0 ? 2 : [0, 1, 3][(i - +optimal) % 3]),
      dots: !dense || points.length <= 40,
      thin: !dense && !variable,
    })),
  });
  comparison(right, data, optimal);
  for (const { policy, smaller, larger } of data.anomalies) {
    const at = (/** @type {Point} */ [frames, faults]) =>
      `${count(faults, words.fault)} with ${count(frames, words.frame)}`;
    const text = `Belady's anomaly: ${policy} has ${at(smaller)}, but ${at(larger)}.`;
    root.append(h("p", { class: "warning" }, text));
  }
}

/**
 * @param {HTMLElement} parent
 * @param {Data} data
 * @param {boolean} optimal whether OPT is among the curves
 */
function comparison(parent, { words, curves, frames }, optimal) {
  const [yardstick] = optimal ? curves : d3.sort(curves, (curve) => curve.compared[1]);
  const name = optimal ? "OPT" : yardstick.policy;
  const best = yardstick.compared[1];
  barChart(parent, {
    title: `With ${count(frames, words.frame)}`,
    read: optimal
      ? "OPT knows the future, so the part beyond it is the most that a better policy could save."
      : "OPT was not replayed, so the policies are compared with the best of them.",
    x: { label: heading(words.fault), integer: true },
    parts: [
      { name: `As many as ${name}`, color: "var(--faint)" },
      { name: `Beyond ${name}`, color: "var(--fault)" },
    ],
    rows: d3
      .sort(curves, (curve) => curve.compared[1])
      .map(({ policy, variable, compared: [held, faults] }) => ({
        label: variable
          ? `${policy} (${d3.format(",.1~f")(held)} ${plural(words.frame)} on average)`
          : policy,
        values: [Math.min(best, faults), Math.max(0, faults - best)],
        text: count(faults) + (faults === best ? "" : ` · ${times(faults / best)} ${name}`),
      })),
  });
}
