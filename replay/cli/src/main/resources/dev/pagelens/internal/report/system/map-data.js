// The maps of memory, as MemoryMapSection.java writes them.

import * as d3 from "d3";
import { duration } from "../lib/format.js";

/**
 * @typedef {[users: number[], name: string, marks: string[]]} Page
 * @typedef {[process: number, state: string, figures: number[]]} Row
 *
 * @typedef {object} Step
 * @property {number} nanos
 * @property {string} time
 * @property {string[]} events
 * @property {number[]} frames indexes into the pages, or -1; later frames were never used
 * @property {number} free
 * @property {string[]} freeList
 * @property {number[]} slots
 * @property {number[]} compressed
 * @property {Row[]} rows
 * @property {number} demand the sum of the working sets in memory
 * @property {string} limits
 *
 * @typedef {object} Data
 * @property {string} coverage
 * @property {number} frames
 * @property {string[]} names of the processes
 * @property {string[]} head of the rows: two titles, then one for each figure
 * @property {[lower: number, upper: number] | null} faultLimits
 * @property {Step[]} steps
 * @property {Page[]} pages
 */

/** A small memory is drawn whole; of a larger one, only the frames that are ever used. */
const SMALL = 64;

/**
 * The CSS variable with a process's colour. Grey is kept for shared pages.
 * @param {number} process
 */
export function processColor(process) {
  return `--series-${[0, 1, 2, 3, 4, 5, 7][process % 7]}`;
}

/**
 * The CSS variable with a page's colour.
 * @param {Page} page
 */
export function pageColor([users]) {
  return users.length === 1 ? processColor(users[0]) : "--series-6";
}

/** @param {Data} data */
export function framesDrawn({ frames, steps }) {
  return frames <= SMALL ? frames : Math.max(1, ...steps.map((step) => step.frames.length));
}

/**
 * Ticks in the middle of some of these columns or rows.
 * @param {number} length
 * @param {number} wanted about how many
 */
export function middles(length, wanted) {
  return d3.range(0, length, Math.max(1, d3.tickStep(0, length, wanted))).map((i) => i + 0.5);
}

/**
 * An axis with equal room for every step, since changes come in bursts.
 * @param {Data} data
 * @param {number} ticks about how many
 * @returns {import("../lib/axes.js").Axis}
 */
export function stepAxis({ steps }, ticks) {
  return {
    label: "Steps, with their times",
    domain: [0, steps.length],
    ticks: middles(steps.length, innerWidth < 700 ? 2 : ticks),
    format: (at) => duration(steps[Math.min(steps.length - 1, Math.floor(at))].nanos),
  };
}
