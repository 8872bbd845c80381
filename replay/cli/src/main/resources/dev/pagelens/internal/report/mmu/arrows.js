// The arrows of a walk: from the base register, through each table's lit entry, to the frame.
import * as d3 from "d3";

/**
 * Draws over the board, as it is laid out now.
 * @param {HTMLElement} board
 * @param {[from: Element | null, to: Element | null][]} links
 */
export function drawArrows(board, links) {
  const svg = d3.select(board).append("svg").attr("aria-hidden", "true");
  const origin = board.getBoundingClientRect();
  svg.style("left", `${board.scrollLeft}px`);
  for (const [from, to] of links) {
    if (!from || !to) continue;
    const [a, b] = [from.getBoundingClientRect(), to.getBoundingClientRect()];
    const [x1, y1] = [a.right - origin.left, a.top + a.height / 2 - origin.top];
    const [x2, y2] = [b.left - origin.left - 2, b.top + b.height / 2 - origin.top];
    const middle = (x1 + x2 - 6) / 2;
    const line = `M${x1},${y1}C${middle},${y1} ${middle},${y2} ${x2 - 6},${y2}H${x2}`;
    svg.append("path").attr("d", `${line}m-6,-5l6,5l-6,5`);
  }
}
