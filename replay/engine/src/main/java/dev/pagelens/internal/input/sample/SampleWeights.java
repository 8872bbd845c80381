package dev.pagelens.internal.input.sample;

import dev.pagelens.internal.input.Sample;
import dev.pagelens.internal.trace.RunTotals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides how many accesses of the run each part of a sample stands for.
 *
 * <ul>
 *   <li>A phase that was recorded whole counts as it is.
 *   <li>So does the start of any other phase: it happened once, and may be unlike the rest. That is
 *       its whole first window if it has many. The same goes for a lone bulk access.
 *   <li>The start of a window after a gap counts for nothing, since memory is warming up.
 *   <li>The rest of a phase's windows share the rest of its charge evenly.
 * </ul>
 *
 * <p>Weights are whole numbers, so that every table made from them adds up.
 */
final class SampleWeights {
  /** A start is this share of what its phase has in its window: one eighth. */
  private static final int START_DIVISOR = 8;

  /** A phase with this many windows can spare its first. */
  private static final int MANY_WINDOWS = 5;

  private enum Role {
    ONCE,
    WARMING_UP,
    SHARING
  }

  /** The charges of one phase's accesses. */
  private static final class Tally {
    long recorded;
    long once;
    long sharing;

    /** What rounding has left its parts so far short of. */
    double owed;
  }

  private final Map<String, Tally> tallies = new HashMap<>();
  private final Map<String, Set<Integer>> windowsOfPhase = new HashMap<>();
  private final RunTotals runTotals;

  private SampleWeights(RunTotals runTotals) {
    this.runTotals = runTotals;
  }

  /** Sets the weight of each part, and sums them up. */
  static Sample assign(List<SamplePart> parts, RunTotals runTotals) {
    return new SampleWeights(runTotals).assign(parts);
  }

  private Sample assign(List<SamplePart> parts) {
    for (SamplePart part : parts) {
      for (String phase : part.byPhase.keySet()) {
        windowsOfPhase.computeIfAbsent(phase, unused -> new HashSet<>()).add(part.window);
      }
    }
    List<Role> roles = new ArrayList<>();
    int windows = 0;
    for (int from = 0; from < parts.size(); windows++) {
      int to = from;
      while (to < parts.size() && parts.get(to).window == parts.get(from).window) {
        to++;
      }
      addRoles(parts.subList(from, to), roles);
      from = to;
    }
    for (int i = 0; i < parts.size(); i++) {
      weigh(parts.get(i), roles.get(i));
    }
    long recorded = parts.stream().mapToLong(part -> part.accesses).sum();
    long accesses = runTotals.accesses().values().stream().mapToLong(count -> count).sum();
    return new Sample(recorded, Math.max(recorded, accesses), windows);
  }

  private void addRoles(List<SamplePart> window, List<Role> roles) {
    Map<String, Long> inWindow = new HashMap<>();
    for (SamplePart part : window) {
      part.byPhase.forEach((phase, count) -> inWindow.merge(phase, count, Long::sum));
    }
    Set<String> known = new HashSet<>(inWindow.keySet());
    known.retainAll(tallies.keySet());
    Map<String, Long> taken = new HashMap<>();
    long position = 0;
    for (SamplePart part : window) {
      String main = part.mainPhase();
      long start = inWindow.getOrDefault(main, 0L) / START_DIVISOR;
      Role role = Role.SHARING;
      boolean many = windowsOfPhase.getOrDefault(main, Set.of()).size() >= MANY_WINDOWS;
      boolean starts = many || taken.getOrDefault(main, 0L) + part.charge <= start;
      if (part.oneOff || (starts && !known.contains(main))) {
        role = Role.ONCE;
      } else if (known.containsAll(part.byPhase.keySet()) && position + part.charge <= start) {
        role = Role.WARMING_UP;
      }
      roles.add(role);
      position += part.charge;
      for (Map.Entry<String, Long> phase : part.byPhase.entrySet()) {
        taken.merge(phase.getKey(), phase.getValue(), Long::sum);
        Tally tally = tally(phase.getKey());
        tally.recorded += phase.getValue();
        tally.once += role == Role.ONCE ? phase.getValue() : 0;
        tally.sharing += role == Role.SHARING ? phase.getValue() : 0;
      }
    }
  }

  private void weigh(SamplePart part, Role role) {
    double stands = 0;
    for (Map.Entry<String, Long> phase : part.byPhase.entrySet()) {
      stands += phase.getValue() * weight(phase.getKey(), role);
    }
    if (stands == 0 || stands == part.charge) {
      part.weight = stands == 0 ? 0 : 1;
      return;
    }
    Tally main = tally(part.mainPhase());
    double rounded = Math.floor((stands + main.owed) / part.charge + 0.5);
    double fair = stands / part.charge;
    part.weight = (int) Math.max(1, Math.max(Math.floor(fair), Math.min(Math.ceil(fair), rounded)));
    main.owed += stands - (double) part.weight * part.charge;
  }

  private double weight(String phase, Role role) {
    Tally tally = tally(phase);
    if (total(phase) == tally.recorded || tally.sharing == 0 || role == Role.ONCE) {
      return 1;
    }
    return role == Role.WARMING_UP ? 0 : (double) (total(phase) - tally.once) / tally.sharing;
  }

  private Tally tally(String phase) {
    return tallies.computeIfAbsent(phase, unused -> new Tally());
  }

  /** A run that was killed has older totals than accesses, or none. */
  private long total(String phase) {
    return Math.max(tally(phase).recorded, runTotals.charges().getOrDefault(phase, 0L));
  }
}
