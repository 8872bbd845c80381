package dev.pagelens.internal.cli;

import dev.pagelens.internal.text.Amounts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What to tell a user whose command ran out of memory: only what this command can do about it. */
final class MemoryAdvice {
  private static final Set<String> COMPARE_POLICIES = Set.of("replay", "report", "run");

  private MemoryAdvice() {}

  /** The economies are those that the command has noted of its input. */
  static String of(OutOfMemoryError error, List<String> arguments, List<String> economies) {
    String cause = String.valueOf(error.getMessage());
    if (cause.contains("native thread")) {
      return "the system allows no more threads; close other programs, or raise its limit";
    }
    String command = arguments.isEmpty() ? "" : arguments.get(0);
    List<String> ways = new ArrayList<>();
    String policies = value(arguments, "--policy");
    if (COMPARE_POLICIES.contains(command) && (policies.isEmpty() || policies.contains(","))) {
      ways.add("one --policy");
    }
    if (COMPARE_POLICIES.contains(command) && !value(arguments, "--frames").matches("\\w+")) {
      ways.add("one number for --frames");
    }
    switch (command) {
      case "thrash" -> ways.add("fewer --copies");
      case "generate" -> ways.add("fewer --pages");
      case "translate", "victim" -> ways.add("a shorter table");
      default -> {}
    }
    ways.addAll(economies);
    long heap = Runtime.getRuntime().maxMemory();
    long gigabytes = Math.max(1, heap >> 28);
    return "out of memory, of which Java may use "
        + Amounts.count(heap >> 20)
        + " MB; "
        + (ways.isEmpty() ? "" : "try " + String.join(", or ", ways) + ", or ")
        + "give Java more, as in java -Xmx"
        + gigabytes
        + "g -jar pagelens.jar";
  }

  private static String value(List<String> arguments, String flag) {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).startsWith(flag + "=")) {
        return arguments.get(i).substring(flag.length() + 1);
      }
      if (arguments.get(i).equals(flag) && i + 1 < arguments.size()) {
        return arguments.get(i + 1);
      }
    }
    return "";
  }
}
