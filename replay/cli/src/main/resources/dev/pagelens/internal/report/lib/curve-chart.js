// Faults or the hit rate against the size of memory, on linear or logarithmic axes.
import * as d3 from "d3";
import { choice, h } from "./dom.js";
import { count, heading, percent } from "./format.js";
import { lineChart } from "./line-chart.js";

/**
 * @import {Axis} from "./axes.js"
 * @import {About} from "./figures.js"
 * @import {Series} from "./line-chart.js"
 * @typedef {Series & {references: number}} Curve its points are frames and faults
 */

/** Up to this size, a linear axis shows every part of a curve. */
const SMALL_MEMORY = 256;

/** The faults of a string this short are counted by hand, so they are what its reader wants. */
const SHORT_STRING = 200;

/**
 * A small workload starts as textbooks draw it: the hit rate, on linear axes.
 * @param {HTMLElement} parent
 * @param {About & {frames: number}} about
 * @param {import("./parts.js").Caption & {series: Curve[]}} spec
 */
export function curveChart(parent, { words, frames }, spec) {
  const points = spec.series.flatMap((one) => one.points);
  const [smallest = 1, largest = 1] = d3.extent([frames, ...points.map((point) => point[0])]);
  const [fewest = 1, most = 1] = d3.extent(points, (point) => point[1]);
  let log = largest > SMALL_MEMORY;
  let rate = !log && spec.series.some((one) => one.references > SHORT_STRING);
  const measures = choice(
    "Measure",
    [heading(words.fault), "Hit rate"],
    (i) => redraw(i === 1, log),
    +rate,
  );
  const scales = choice("Axes", ["Linear", "Logarithmic"], (i) => redraw(rate, i === 1), +log);
  const toolbar = h("div", { class: "toolbar" }, measures, scales);
  const holder = parent.appendChild(h("div", { class: "curves" }));

  /** @returns {Axis} */
  const yAxis = () => {
    if (rate) return { label: "Hit rate", domain: [0, 1], format: (share) => percent(share) };
    if (!log) return { label: heading(words.fault), integer: true };
    const floor = 10 ** Math.floor(Math.log10(Math.max(1, fewest * 0.9)));
    return {
      label: `${heading(words.fault)} (log scale)`,
      scale: "log",
      domain: [floor, most * 1.4],
    };
  };
  /** @param {boolean} asRate @param {boolean} asLog */
  const redraw = (asRate, asLog) => {
    [rate, log] = [asRate, asLog];
    const focused = document.activeElement;
    holder.replaceChildren();
    const card = lineChart(holder, {
      title: spec.title,
      read: `${rate ? "Higher" : "Lower"} is better. ${spec.read}`,
      series: rate ? spec.series.map(hitRates) : spec.series,
      x: {
        label: `${heading(words.frame)}${log ? " (log scale)" : ""}`,
        scale: log ? "log" : "linear",
        base: 2,
        integer: true,
        domain: [
          log || smallest > 1 || largest < 20 ? smallest : 0,
          Math.max(largest, smallest + 1),
        ],
      },
      y: yAxis(),
      rules: [{ x: frames, label: count(frames, words.frame) }],
      height: 17,
    });
    card.firstElementChild?.after(toolbar);
    if (focused instanceof HTMLElement && toolbar.contains(focused)) focused.focus();
  };
  redraw(rate, log);
}

/**
 * @param {Curve} curve
 * @returns {Series}
 */
function hitRates(curve) {
  const whole = Math.max(1, curve.references);
  return { ...curve, points: curve.points.map(([size, faults]) => [size, 1 - faults / whole]) };
}
