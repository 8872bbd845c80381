package dev.pagelens.internal.text;

/**
 * A change to one option that gets past a refusal. The engine names the option; whoever shows the
 * message spells it, as a flag for example.
 *
 * @param adds whether to give the option, and not to leave it out
 * @param option such as "page-size"
 * @param value empty for an option that takes none
 * @param purpose such as "if each digit is one page"; may be empty
 */
public record Remedy(boolean adds, String option, String value, String purpose) {
  /** Reads as "add OPTION VALUE PURPOSE". */
  public static Remedy add(String option, String value, String purpose) {
    return new Remedy(true, option, value, purpose);
  }

  /** Reads as "leave out OPTION". */
  public static Remedy leaveOut(String option) {
    return new Remedy(false, option, "", "");
  }
}
