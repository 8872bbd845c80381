// Memory at one moment, with whatever the policy keeps beside it.
import { h } from "../lib/dom.js";
import { table } from "../lib/table.js";

/**
 * @param {import("./story.js").Step} step
 * @param {import("./moments.js").Moment} moment
 * @param {boolean} writes whether any step writes, so that dirty pages are worth a column
 */
export function stateOf(step, { state, sweep }, writes) {
  const { frames, dirty, hands, lists, values } = state;
  const counters = step.counters?.map((used, frame) =>
    frames[frame] === null ? null : String(used),
  );
  /** @type {Record<string, (string | null)[]>} */
  const perFrame = counters ? { ...state.perFrame, Counter: counters } : state.perFrame;
  const panel = h("div");
  const pointing = Object.keys(hands).length > 0;
  const showsDirty = writes && !("M" in perFrame);
  const head = ["Frame", "Page", ...(showsDirty ? ["Dirty"] : []), ...Object.keys(perFrame)];
  const rows = frames.map((page, frame) => {
    const here = Object.keys(hands).filter((name) => hands[name] === frame);
    return [
      String(frame),
      h("b", {}, page ?? "–"),
      ...(showsDirty ? [dirty[frame] ? "yes" : ""] : []),
      ...Object.values(perFrame).map((column) => column[frame] ?? ""),
      ...(pointing ? [here.length > 0 ? `◀ ${here.join(", ")}` : ""] : []),
    ];
  });
  const element = table(panel, { head: pointing ? [...head, ""] : head, rows, textColumns: 99 });
  const touched = sweep ? -1 : frames.indexOf(step.page);
  element.tBodies[0].rows[touched]?.classList.add(step.fault ? "loaded" : "hit");
  for (const [name, pages] of Object.entries(lists)) {
    const chips = pages.map((page) => h("span", { class: "chip" }, page));
    panel.append(h("p", {}, h("small", {}, name), ...chips, chips.length === 0 && "empty"));
  }
  for (const [name, value] of Object.entries(values)) {
    panel.append(h("p", {}, h("small", {}, name), value));
  }
  if (counters)
    panel.append(h("p", { class: "note" }, "A counter holds the step of its page's last use."));
  return panel;
}
