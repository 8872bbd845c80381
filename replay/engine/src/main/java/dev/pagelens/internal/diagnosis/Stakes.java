package dev.pagelens.internal.diagnosis;

import dev.pagelens.internal.diagnosis.profile.ProgramProfile;
import dev.pagelens.internal.diagnosis.profile.Walk;
import dev.pagelens.internal.diagnosis.profile.Walks;
import dev.pagelens.internal.mmu.coherence.LineConflict;
import dev.pagelens.internal.mmu.timing.Cost;
import dev.pagelens.internal.mmu.timing.TimedMachine;
import dev.pagelens.internal.mmu.timing.Timing;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.whatif.Effect;
import dev.pagelens.internal.whatif.Recommendation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Decides whether locality matters, from the time that the timing model loses on poor reuse. That
 * must be a good part of its phase and of the whole run, and long enough to measure.
 */
final class Stakes {
  /** Saving this share of a phase makes it 1.5 times as fast. */
  private static final double SHARE_OF_PHASE = 1 / 3.0;

  private static final double SHARE_OF_RUN = 0.1;
  static final double MEASURABLE_NANOS = 5e6;

  /** What a person would notice. */
  private static final double NOTICEABLE_NANOS = 1e8;

  /** The answer wherever more data or work would change it. */
  private static final String NOT_YET = "No, not at this size.";

  private final Evidence evidence;
  private final TimedMachine machine;
  private final double runNanos;

  Stakes(Evidence evidence) {
    this.evidence = evidence;
    machine = evidence.profile.machine();
    runNanos =
        evidence.profile.timing().total().nanos() + MissingWork.nanos(evidence.locality.catalog());
  }

  /** The time that a phase loses, and all of its time. The whole run has an empty name. */
  private record Loss(String phase, double nanos, double phaseNanos) {
    double share() {
      return Math.min(0.99, nanos / Math.max(1, phaseNanos));
    }
  }

  Verdict of(
      List<Suspect> suspects,
      Optional<LineConflict> conflict,
      List<Recommendation> advice,
      boolean workIsMissing) {
    if (conflict.isPresent()
        && conflict.get().nanos() >= Math.max(MEASURABLE_NANOS, SHARE_OF_RUN * runNanos)) {
      boolean curable = conflict.get().falseSharing();
      return new Verdict(
          curable,
          "%s On %s, the threads would wait about %s in all for that cache line."
              .formatted(
                  curable ? "Yes." : "The sharing does, but no other layout would end it.",
                  computer(),
                  NumberPhrases.time(conflict.get().nanos())));
    }
    Verdict verdict = of(suspects);
    if (verdict.matters()) {
      return verdict;
    }
    for (Recommendation change : advice) {
      Effect effect = change.effect();
      Loss loss =
          new Loss("", effect.before().nanos() - effect.after().nanos(), effect.before().nanos());
      if (isLarge(loss) && loss.nanos >= MEASURABLE_NANOS) {
        return new Verdict(
            true,
            "Yes. On %s, the advised change would save about %s of %s."
                .formatted(
                    computer(),
                    NumberPhrases.time(loss.nanos),
                    NumberPhrases.time(loss.phaseNanos)));
      }
    }
    if (workIsMissing) {
      return new Verdict(
          false, "Not in the part that was recorded. The trace cannot tell about the rest.");
    }
    double allocating = evidence.all.where(Walk::allocates).waitNanos();
    return allocating >= Math.max(MEASURABLE_NANOS, SHARE_OF_PHASE * runNanos)
        ? new Verdict(
            false,
            verdict.text()
                + " Allocation costs more: about "
                + NumberPhrases.time(allocating)
                + ".")
        : verdict;
  }

  private Verdict of(List<Suspect> suspects) {
    if (suspects.isEmpty()) {
      return new Verdict(false, withoutSuspects());
    }
    Loss loss = telling(suspects.get(0));
    boolean large = isLarge(loss);
    if (large && loss.nanos >= MEASURABLE_NANOS) {
      return new Verdict(
          true,
          "Yes. %s, about %s. With better locality it could be about %s as fast."
              .formatted(
                  waits(loss),
                  NumberPhrases.time(loss.nanos),
                  NumberPhrases.times(1 / (1 - loss.share()))));
    }
    if (large && !suspects.get(0).fits(evidence.profile.firstCacheLines())) {
      return new Verdict(
          false,
          "%s %s, but that is only %s. You would notice it with %s as much work."
              .formatted(
                  NOT_YET,
                  waits(loss),
                  NumberPhrases.time(loss.nanos),
                  "about "
                      + NumberPhrases.rounded(roughly(NOTICEABLE_NANOS / loss.nanos))
                      + " times"));
    }
    return new Verdict(false, harmless(suspects.get(0), loss));
  }

  /** The nearest power of ten. */
  private static long roughly(double factor) {
    return (long) Math.pow(10, Math.rint(Math.log10(factor)));
  }

  private boolean isLarge(Loss loss) {
    return loss.share() >= SHARE_OF_PHASE && loss.nanos >= SHARE_OF_RUN * runNanos;
  }

  /**
   * The loss of the worst line's phase, unless only that of the run or another phase is serious.
   */
  private Loss telling(Suspect worst) {
    Timing timing = evidence.profile.timing();
    Map<String, Cost> times = timing.byPhase();
    Walks poor = evidence.all.where(ReuseCost::isPoor);
    Loss whole = new Loss("", evidence.cost.nanos(poor), timing.total().nanos());
    List<Loss> losses = new ArrayList<>(List.of(whole));
    poor.by(walk -> walk.site().phase())
        .forEach(
            (phase, walks) -> {
              double nanos = times.getOrDefault(phase, Cost.none(0)).nanos();
              int place = phase.equals(worst.place().phase()) ? 0 : losses.size();
              boolean isAll = nanos >= 0.9 * whole.phaseNanos && phase.equals("main");
              losses.add(place, new Loss(isAll ? "" : phase, evidence.cost.nanos(walks), nanos));
            });
    List<Loss> large = losses.stream().filter(this::isLarge).toList();
    return large.stream()
        .filter(loss -> loss.nanos >= MEASURABLE_NANOS)
        .findFirst()
        .orElse(large.isEmpty() ? whole : large.get(0));
  }

  private String waits(Loss loss) {
    boolean whole = loss.phase.isEmpty();
    return "On %s, %s would wait for memory %s of its time"
        .formatted(
            computer(),
            whole ? "the program" : "`" + loss.phase + "`",
            NumberPhrases.share(loss.share()));
  }

  private String harmless(Suspect worst, Loss loss) {
    List<TimedMachine.Level> caches = machine.caches();
    for (int level = 0; level < caches.size() - 1; level++) {
      if (worst.fits(caches.get(level).bytes() / ProgramProfile.LINE_BYTES)) {
        return "%s Most of what %s comes back to fits in %s. %s"
            .formatted(NOT_YET, lineOf(worst), cache(level), growth());
      }
    }
    double share = loss.nanos / Math.max(1, runNanos);
    return "%s On %s, waiting for this data would take %s of the run. %s"
        .formatted(
            fitsLastCache(worst) ? NOT_YET : "No.",
            computer(),
            share < 0.01 ? "under 1 %" : "about " + NumberPhrases.share(share),
            fitsLastCache(worst)
                ? "Expect more with over "
                    + Amounts.bytes(lastCache())
                    + " of data, which fills the last cache."
                : "Other work takes the rest.");
  }

  private boolean fitsLastCache(Suspect worst) {
    return worst.fits(lastCache() / ProgramProfile.LINE_BYTES);
  }

  private long lastCache() {
    return machine.caches().get(machine.caches().size() - 1).bytes();
  }

  private static String lineOf(Suspect suspect) {
    int line = suspect.place().source().line();
    return line == 0 ? "it" : "line " + line;
  }

  private String withoutSuspects() {
    long bytes = evidence.profile.touchedBytes();
    boolean fits = evidence.locality.sample() == null || bytes <= machine.caches().get(0).bytes();
    for (int level = 0; fits && level < machine.caches().size() - 1; level++) {
      if (bytes <= machine.caches().get(level).bytes()) {
        return "No. All the data fits in %s. %s".formatted(cache(level), growth());
      }
    }
    return "No. Another order or layout would not make this program clearly faster on %s."
        .formatted(computer());
  }

  private String growth() {

    return "Poor locality starts to matter with several MB of data, as the last cache (%s) fills."
        .formatted(Amounts.bytes(lastCache()));
  }

  private String cache(int level) {
    return "the %s cache of %s (%s)"
        .formatted(
            level == 0 ? "first" : level == 1 ? "second" : "level " + (level + 1),
            computer(),
            Amounts.bytes(machine.caches().get(level).bytes()));
  }

  private String computer() {
    return machine.equals(TimedMachine.LAPTOP)
        ? "an ordinary laptop"
        : "the machine " + machine.name();
  }
}
