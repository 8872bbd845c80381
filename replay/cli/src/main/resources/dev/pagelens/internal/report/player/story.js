// The player's data, as PlayerSection.java writes it, and each step in words.

/**
 * @typedef {object} State
 * @property {(string | null)[]} frames
 * @property {number[]} dirty
 * @property {Record<string, (string | null)[]>} perFrame
 * @property {Record<string, number>} hands
 * @property {Record<string, string[]>} lists
 * @property {Record<string, string>} values
 *
 * @typedef {{frame: number, label: string, from: string, to: string}} Change
 *
 * @typedef {object} Step
 * @property {number} number
 * @property {string} page
 * @property {boolean} write
 * @property {boolean} fault
 * @property {number} frame
 * @property {{page: string, writeback: boolean, reason: string}[]} evictions
 * @property {string[]} cleaned
 * @property {Change[][]} moves of the hands, one frame each, up to the victim
 * @property {number[] | null} counters for LRU, the step that last used each frame
 * @property {State} after
 * @property {State | null} ticked the state after the timer, if it fires before the next step
 *
 * @typedef {object} StepTable
 * @property {number} order
 * @property {string} policy
 * @property {number} frames 0 if the policy chooses
 * @property {string[]} conventions
 * @property {State} start
 * @property {Step[]} steps
 */

/**
 * What follows the headline of a step.
 * @param {Step} step
 */
export function sentences(step) {
  const said = step.evictions.map(
    ({ page, writeback, reason }) =>
      `Page ${page} is ${writeback ? "written back and " : ""}evicted. ${reason}`,
  );
  if (step.fault && said.length === 0) said.push("It goes into a free frame.");
  if (!step.fault) said.unshift("It is already in memory.");
  said.push(...step.cleaned.map((page) => `Page ${page} is written back and stays.`));
  if (step.ticked) said.push("Then the timer fires; the state shown is the one after it.");
  return said.join(" ");
}
