// Steps through accesses: address, TLB, table walk, fault, frames and swap. See MmuPage.java.
import { atEveryWidth, button, fill, h, onKeys, rem } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { lead, note } from "../lib/parts.js";
import { drawAddress } from "../mmu/address.js";
import { drawArrows } from "../mmu/arrows.js";
import { drawPanel } from "../mmu/panel.js";
import { Transport } from "../player/transport.js";

/**
 * @import {Field} from "../mmu/address.js"
 * @import {Panel, Row} from "../mmu/panel.js"
 *
 * @typedef {object} Stage one press of a key; its numbers are places in the list of panels
 * @property {string} text
 * @property {"address" | "tlb" | "table" | "fault" | "memory" | "result"} part
 * @property {boolean} translated
 * @property {number | null} tlb
 * @property {number[]} tables
 * @property {number} others
 * @property {number} frames
 * @property {number} swap
 *
 * @typedef {object} Step
 * @property {number} number
 * @property {string} label
 * @property {boolean} write
 * @property {"" | "fault" | "illegal"} outcome
 * @property {string} base what the base register points to
 * @property {string} address
 * @property {Field[]} virtual
 * @property {string} physicalAddress
 * @property {Field[]} physical
 * @property {Stage[]} stages
 *
 * @typedef {object} Data
 * @property {number} references in the whole input
 * @property {Step[]} steps
 * @property {Row[]} rows
 * @property {(Omit<Panel, "rows"> & {rows: number[]})[]} panels
 */

/** The board's type, in rem. Below the smallest, it scrolls. */
const [SMALLEST, LARGEST] = [0.7, 1.15];

/** The rem that the page's header and the card's edge take of the window. */
const HEADER = 6;

const PARTS = {
  address: "Address",
  tlb: "TLB",
  table: "Page table",
  fault: "Fault",
  memory: "Memory",
  result: "Done",
};

/**
 * @param {HTMLElement} root
 * @param {Data} data
 */
export function render(root, { references, steps, rows, panels }) {
  if (steps.length === 0) {
    lead(root, "The input has no accesses.");
    return;
  }
  const [first, last] = [steps[0].number, steps[steps.length - 1].number];
  const window = `Accesses ${count(first)} to ${count(last)} of ${count(references)} are shown; choose others with --range. `;
  lead(
    root,
    `${steps.length < references ? window : ""}Keys: ← and → move one stage, ↑ and ↓ one access.`,
  );
  play(
    root,
    steps,
    panels.map((panel) => ({ ...panel, rows: panel.rows.map((id) => rows[id]) })),
  );
  note(
    root,
    "An outlined row has been read by this access, and a coloured cell has just changed. " +
      "An absent page is valid but not in memory; an invalid page is no part of the process. " +
      "A table of more than 16 rows shows only some of those in use.",
  );
}

/**
 * @param {HTMLElement} root
 * @param {Step[]} steps
 * @param {Panel[]} panels
 */
function play(root, steps, panels) {
  const card = root.appendChild(h("div", { class: "card mmu-steps", tabindex: -1 }));
  const moments = steps.flatMap((step, at) => step.stages.map((_, stage) => ({ at, stage })));
  const transport = new Transport(card, moments.length, () => {
    show();
    card.scrollIntoView({ block: "nearest" });
  });
  /** @param {number} at */
  const open = (at) => {
    const index = moments.findIndex((moment) => moment.at === at);
    if (index >= 0) transport.jump(index);
  };
  const chips = steps.map(({ label, write, outcome }, at) =>
    button(write ? `${label} W` : label, () => open(at), {
      "data-outcome": outcome,
      tabindex: "-1",
    }),
  );
  const strip = h("div", { class: "mmu-strip", role: "group", "aria-label": "Accesses" }, ...chips);
  const addresses = h("div", { class: "mmu-addresses" });
  const story = h("p", { class: "mmu-story", "aria-live": "polite" });
  const board = h("div", { class: "mmu-board" });

  let fitted = -1;
  const show = () => {
    const { at, stage: index } = moments[transport.index];
    const step = steps[at];
    const stage = step.stages[index];
    chips.forEach((chip, i) => {
      chip.setAttribute("aria-current", `${i === at}`);
      chip.classList.toggle("past", i < at);
    });
    strip.scrollLeft = chips[at].offsetLeft - strip.clientWidth / 2;
    const kind = step.address ? "address" : "page";
    fill(
      addresses,
      drawAddress(`Virtual ${kind}`, step.address, step.virtual, stage.part === "address"),
      stage.translated &&
        drawAddress(`Physical ${kind}`, step.physicalAddress, step.physical, true),
    );
    fill(
      story,
      h("b", { class: stage.part }, `${count(step.number)} · ${PARTS[stage.part]}`),
      h("span", {}, stage.text),
    );
    if (fitted !== at) board.style.fontSize = `${LARGEST}rem`;
    fitted = at;
    drawBoard(board, step, index, panels);
  };
  const keys = {
    ArrowUp: () => open(moments[transport.index].at - 1),
    ArrowDown: () => open(moments[transport.index].at + 1),
    // What a presenter's remote control sends.
    PageUp: () => transport.jump(transport.index - 1),
    PageDown: () => transport.jump(transport.index + 1),
  };
  onKeys(card, keys, ({ target }) => !(target instanceof HTMLSelectElement));
  card.append(transport.element, strip, addresses, story, board);
  atEveryWidth(card, () => {
    fitted = -1;
    show();
  });
  card.focus({ preventScroll: true });
}

/**
 * @param {HTMLElement} board
 * @param {Step} step
 * @param {number} index of the stage
 * @param {Panel[]} panels
 */
function drawBoard(board, step, index, panels) {
  const [stage, before] = [step.stages[index], step.stages[Math.max(0, index - 1)]];
  /**
   * @param {number} now
   * @param {number | null} earlier
   * @param {string} part
   */
  const draw = (now, earlier, part) =>
    drawPanel(panels[now], panels[earlier ?? now], stage.part === part);
  const base = h("div", { class: "mmu-base" }, h("h3", {}, "Base register"), step.base);
  const tables = stage.tables.map((id, level) => draw(id, before.tables[level], "table"));
  const frames = draw(stage.frames, before.frames, "memory");
  const others = panels[stage.others].rows.length > 0 && draw(stage.others, before.others, "");
  fill(
    board,
    stage.tlb !== null && draw(stage.tlb, before.tlb, "tlb"),
    h("div", { class: "mmu-walk" }, h("div", {}, base, ...tables), others),
    frames,
    draw(stage.swap, before.swap, "memory"),
  );
  shrinkToFit(board);
  const lit = tables.map((table) => table.querySelector("tr.lit"));
  /** @type {[Element | null, Element | null][]} */
  const links = tables.map((table, level) => [
    level === 0 ? base : lit[level - 1],
    table.querySelector("tbody tr") && table.querySelector("h3"),
  ]);
  drawArrows(board, [...links, [lit[lit.length - 1], frames.querySelector("tr.lit")]]);
}

/**
 * Fits the card to the window's width and height. Only a new access enlarges it again.
 * @param {HTMLElement} board
 */
function shrinkToFit(board) {
  const room = innerHeight - board.offsetTop - HEADER * rem();
  const scale = Math.min(board.clientWidth / board.scrollWidth, room / board.offsetHeight);
  if (scale < 1) {
    const fitting = 0.98 * scale * parseFloat(board.style.fontSize);
    board.style.fontSize = `${Math.max(SMALLEST, fitting)}rem`;
  }
}
