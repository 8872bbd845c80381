// Steps through frames and policy state.
import * as d3 from "d3";
import { choice, fill, h } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { lineLink } from "../lib/links.js";
import { lead, note } from "../lib/parts.js";
import { clockFace } from "../player/clock-face.js";
import { historyOf } from "../player/history.js";
import { isClock, momentsOf } from "../player/moments.js";
import { stateOf } from "../player/state.js";
import { sentences } from "../player/story.js";
import { Transport } from "../player/transport.js";

/**
 * @import {StepTable} from "../player/story.js"
 * @typedef {object} Own
 * @property {number} start the references before the window
 * @property {boolean} alone whether the window was replayed by itself, from empty memory
 * @property {import("../map/cells.js").Origin[]} origins one for each step
 * @property {string[]} pages each step's page in the input, where the tables may have a letter
 * @property {StepTable[]} tables the one to open first, then others
 * @property {number} leftOut tables that did not fit in the page
 * @typedef {import("../lib/figures.js").About & Own} Data
 */

/**
 * @param {HTMLElement} root
 * @param {Data} data
 */
export function render(root, data) {
  lead(root, introduction(data));
  if (data.tables.length > 0) player(root, data);
  if (data.leftOut > 0) {
    const tables = count(data.leftOut, "table");
    note(root, `No room for ${tables}. Choose fewer with --policy and --frames.`);
  }
}

/** @param {Data} data */
function introduction({ start, alone, origins, total }) {
  const keys = "The arrow keys step; after a click in the player, Space plays and pauses.";
  if (origins.length === total.references && !alone) {
    return `Each column shows the frames after one reference. ${keys}`;
  }
  const window = `References ${count(start + 1)} to ${count(start + origins.length)}`;
  const how = alone
    ? "replayed on their own in a small, empty memory so that every frame can be seen"
    : "with memory as the whole string leaves it";
  return `${window}, ${how}. ${keys}`;
}

/**
 * @param {HTMLElement} root
 * @param {Data} data
 */
function player(root, data) {
  const { tables } = data;
  const card = root.appendChild(h("div", { class: "card player", tabindex: -1 }));
  const [past, story, dial, state, footnote] = ["past", "story", "dial", "state", "footnote"].map(
    (name) => h("div", { class: name }),
  );
  story.setAttribute("aria-live", "polite");
  const transport = new Transport(card, data.origins.length, () => show());
  const writes = tables[0].steps.some((step) => step.write);
  let table = tables[0];
  let everyMove = true;
  let moments = momentsOf(table, false);
  let history = historyOf(table, () => {});
  /** @type {ReturnType<typeof clockFace> | null} */
  let face = null;

  const show = () => {
    const moment = moments[transport.index];
    fill(story, ...storyOf(data, table, moment));
    fill(state, stateOf(table.steps[moment.index], moment, writes));
    face?.show(moment);
    history.show(moment.index, moment.sweep !== undefined);
  };
  /** @param {number} index of a step */
  const endOf = (index) => moments.findLastIndex((moment) => moment.index === index);
  const lay = () => {
    const { index } = moments[transport.index];
    moments = momentsOf(table, everyMove);
    transport.resize(moments.length, endOf(index));
  };
  const pace = choice("Stops", ["Each move of a hand", "Each reference"], (i) => {
    everyMove = i === 0;
    lay();
  });
  /** @param {StepTable} chosen */
  const open = (chosen) => {
    table = chosen;
    history = historyOf(table, (index) => transport.jump(endOf(index)));
    face = isClock(table) ? clockFace(table) : null;
    fill(past, history.element);
    fill(dial, face?.element);
    dial.hidden = pace.hidden = face === null;
    const conventions = h("p", { class: "note" }, table.conventions.join(" "));
    const summary = h("summary", {}, `How ${table.policy} is read here`);
    fill(footnote, table.conventions.length > 0 && h("details", {}, summary, conventions));
    lay();
  };
  const toolbar = picker(tables, open);
  toolbar.append(pace);
  const stage = h("div", { class: "stage" }, h("div", {}, past, story), dial, state);
  card.append(toolbar, transport.element, stage, footnote);
  open(table);
}

/**
 * The headline of a moment, its sentences, and the tally with the step's origin.
 * @param {Data} data
 * @param {StepTable} table
 * @param {import("../player/moments.js").Moment} moment
 */
function storyOf({ origins, pages }, table, { index, sweep }) {
  const step = table.steps[index];
  const { line, label, target } = origins[index];
  const faults = d3.sum(table.steps.slice(0, index + 1), (one) => +one.fault);
  const verdict = h("span", { class: step.fault ? "loaded" : "hit" }, step.fault ? "Fault" : "Hit");
  const headline = `Step ${count(step.number)} ${step.write ? "writes" : "reads"} page ${step.page}`;
  return [
    h("h3", {}, verdict, headline),
    h("p", {}, sweep ?? sentences(step)),
    h(
      "p",
      { class: "note" },
      `${count(faults, "fault")} and ${count(index + 1 - faults, "hit")} so far`,
      pages[index] !== step.page && ` · ${step.page} is page ${pages[index]}`,
      target && ` · ${target}`,
      line && " · ",
      line && lineLink(line, label),
    ),
  ];
}

/**
 * The choice of a policy, and of the sizes that it has tables for.
 * @param {StepTable[]} tables
 * @param {(table: StepTable) => void} open
 */
function picker(tables, open) {
  const byPolicy = [
    ...d3.group(
      d3.sort(tables, (one) => one.order),
      (one) => one.policy,
    ),
  ];
  const sizes = h("div");
  let frames = tables[0].frames;
  /** @param {StepTable[]} own */
  const offer = (own) => {
    const first = Math.max(
      0,
      own.findIndex((one) => one.frames === frames),
    );
    const labels = own.map((one) => count(one.frames, "frame"));
    /** @param {number} index */
    const resize = (index) => {
      frames = own[index].frames;
      open(own[index]);
    };
    fill(sizes, own[0].frames > 0 && choice("Frames", labels, resize, first));
    return own[first];
  };
  const first = byPolicy.findIndex(([policy]) => policy === tables[0].policy);
  offer(byPolicy[first][1]);
  const names = byPolicy.map(([policy]) => policy);
  const policies = choice("Policy", names, (index) => open(offer(byPolicy[index][1])), first);
  return h("div", { class: "toolbar" }, policies, sizes);
}
