package dev.pagelens.internal.input;

import dev.pagelens.internal.text.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * How to read an input, and which part of it.
 *
 * @param format overrides detection
 * @param addresses bare numbers are byte addresses
 * @param digits each digit is one page
 * @param dataOnly drop instruction fetches
 * @param phase keep only this phase
 * @param thread keep only threads of this name
 * @param columns which column of a table holds what, such as {@code op=1,address=3:hex}; or empty
 * @param framesFirst the first number is the number of frames, and no reference
 */
public record ReadOptions(
    @Nullable String format,
    boolean addresses,
    boolean digits,
    boolean dataOnly,
    @Nullable String phase,
    @Nullable String thread,
    String columns,
    boolean framesFirst) {

  /** Detect the format and keep everything. */
  public static final ReadOptions DEFAULT = new ReadOptions(null, false, false, false, null, null);

  /** For an input that needs no columns named, and holds only references. */
  public ReadOptions(
      @Nullable String format,
      boolean addresses,
      boolean digits,
      boolean dataOnly,
      @Nullable String phase,
      @Nullable String thread) {
    this(format, addresses, digits, dataOnly, phase, thread, "", false);
  }

  /** These options for a user who follows the remedy. */
  ReadOptions with(Remedy remedy) {
    String option = remedy.option();
    boolean adds = remedy.adds();
    return new ReadOptions(
        option.equals("format") ? (adds ? remedy.value() : null) : format,
        option.equals("addresses") ? adds : addresses,
        option.equals("digits") ? adds : digits,
        dataOnly,
        phase,
        thread,
        option.equals("columns") ? remedy.value() : columns,
        option.equals("frames") ? adds : framesFirst);
  }
}
