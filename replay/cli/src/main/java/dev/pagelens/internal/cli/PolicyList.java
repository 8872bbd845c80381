package dev.pagelens.internal.cli;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.policy.Policies;
import dev.pagelens.internal.policy.own.OwnPolicy;
import dev.pagelens.internal.policy.own.PolicySource;
import dev.pagelens.internal.replay.SeedSpread;
import dev.pagelens.internal.text.Amounts;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the value of {@code --policy}: built-in policies and users' source files. */
final class PolicyList {
  private static final String SOURCE = ".java";
  private static final String TICK = ":tick=";

  private PolicyList() {}

  /** Reads a list such as {@code MyPolicy.java,lru,aging:bits=8,random:seed=1-100}. */
  static List<PolicyFactory> parse(String text) {
    List<PolicyFactory> policies = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      if (item.isBlank()) {
        throw new BadInputException(
            "--policy: '" + text + "' has an empty name; write a list such as lru,opt");
      }
      for (String one : SeedSpread.expand(item)) {
        policies.add(parseOne(one));
      }
    }
    return policies;
  }

  /** Reads one policy. */
  static PolicyFactory parseOne(String text) {
    return parseOne("--policy", text);
  }

  /** Reads one policy that was given to another option. */
  static PolicyFactory parseOne(String option, String text) {
    String item = text.strip();
    int end = fileEnd(item);
    if (end >= 0) {
      return compile(item, item.substring(0, end), item.substring(end));
    }
    try {
      return Policies.parse(option, item);
    } catch (BadInputException e) {
      if (new File(item + SOURCE).isFile()) {
        throw new BadInputException(
            option + ": name your policy with its ending, as " + item + SOURCE, e);
      }
      throw e;
    }
  }

  /** Whether this names a source file and not a built-in policy. */
  static boolean isSource(String text) {
    return fileEnd(text.strip()) >= 0;
  }

  /** Where a source file's name ends, or -1. A name may have colons of its own, as in C:\A.java. */
  private static int fileEnd(String item) {
    for (int end = item.length(); end > 0; end = item.lastIndexOf(':', end - 1)) {
      if (item.regionMatches(true, end - SOURCE.length(), SOURCE, 0, SOURCE.length())) {
        return end;
      }
    }
    return -1;
  }

  private static PolicyFactory compile(String name, String file, String parameter) {
    // Results do not go through System.out, and a policy's debugging lines must stay out of them.
    System.setOut(System.err);
    if (parameter.isEmpty()) {
      return OwnPolicy.factory(name, new PolicySource(Path.of(file)));
    }
    if (!parameter.regionMatches(true, 0, TICK, 0, TICK.length())) {
      throw new BadInputException(name + ": a policy of your own takes only the parameter tick=N");
    }
    long tick = Amounts.parseCount(name, parameter.substring(TICK.length()), 0, Integer.MAX_VALUE);
    PolicyFactory policy = OwnPolicy.factory(name, new PolicySource(Path.of(file)), tick);
    if (!policy.usesTimer()) {
      throw new BadInputException(
          name + ": tick= has no effect, since the policy has no tick() method; add one");
    }
    return policy;
  }
}
