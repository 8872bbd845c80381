// Numbers for people, written as the terminal writes them and the same in every locale.
import * as d3 from "d3";

/**
 * 1,234,567; with a noun, "1 page" or "2 pages".
 * @param {number} value
 * @param {string} [noun]
 */
export function count(value, noun) {
  const digits = d3.format(",.0f")(value);
  if (noun === undefined) return digits;
  return `${digits} ${value === 1 ? noun : plural(noun)}`;
}

/** @param {string} noun */
export function plural(noun) {
  return noun + (noun.endsWith("s") ? "es" : "s");
}

/**
 * A noun as the title of a column or an axis: "Faults".
 * @param {string} noun
 */
export function heading(noun) {
  return noun[0].toUpperCase() + plural(noun).slice(1);
}

/**
 * A ratio: 1.25×, 12.5×, 512×.
 * @param {number} ratio
 */
export function times(ratio) {
  return `${d3.format(ratio < 10 ? ",.2~f" : ratio < 100 ? ",.1~f" : ",.0f")(ratio)}×`;
}

/**
 * Short enough for an axis: 0.5, 4,096, 25k, 1.5M.
 * @param {number} value
 */
export function compact(value) {
  if (Math.abs(value) < 10000 || value % 100 !== 0) return d3.format(",.3~f")(value);
  return d3.format(".6~s")(value).replace("G", "B");
}

/**
 * A share with one decimal. Only none shows as 0 % and only all as 100 %.
 * @param {number} part
 * @param {number} [whole]
 */
export function percent(part, whole = 1) {
  const number = d3.format(".1~f")(whole === 0 ? 0 : (100 * part) / whole);
  if (part > 0 && number === "0") return "<0.1\u00a0%";
  return part < whole && number === "100" ? ">99.9\u00a0%" : `${number}\u00a0%`;
}

/**
 * 100 bytes, 4 KB, 1.5 MB.
 * @param {number} value
 */
export function bytes(value) {
  if (value < 1024) return count(value, "byte");
  const power = Math.min(6, Math.floor(Math.log2(value) / 10));
  return `${d3.format(",.1~f")(value / 1024 ** power)}\u00a0${"KMGTPE"[power - 1]}B`;
}

/**
 * 20 ns, 1.5 µs, 8 ms, 2.1 s.
 * @param {number} nanos
 */
export function duration(nanos) {
  if (nanos === 0) return "0";
  const power = nanos < 1000 ? 0 : Math.min(3, Math.floor(Math.log10(nanos) / 3));
  return `${d3.format(",.2~f")(nanos / 1000 ** power)}\u00a0${["ns", "µs", "ms", "s"][power]}`;
}
