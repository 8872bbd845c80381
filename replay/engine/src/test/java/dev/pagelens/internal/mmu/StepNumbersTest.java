package dev.pagelens.internal.mmu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.mmu.Workload.Access;
import dev.pagelens.internal.mmu.table.TableKind;
import dev.pagelens.internal.policy.Policies;
import dev.pagelens.internal.trace.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StepNumbersTest {
  private static final Pattern STEP = Pattern.compile("(?<=at step )\\d+");
  private static final Regions REGIONS =
      Regions.parse(List.of("0-511:rx", "768-0x7fffff:rw"), Workload.PAGE);

  private static List<MmuStep> steps(Workload workload, String policy) {
    int frames = Policies.parse(policy).variableMemory() ? 32 : 3;
    MmuSetup plain = Workload.setup(TableKind.LINEAR, List.of(), List.of(), policy, frames);
    return workload.steps(new MmuSetup(plain.machine(), plain.policy(), frames, REGIONS));
  }

  private static List<String> reasons(List<MmuStep> steps) {
    return steps.stream()
        .flatMap(step -> step.all(MmuEvent.Evicted.class).stream())
        .map(MmuEvent.Evicted::reason)
        .toList();
  }

  /** Each step that a reason names is the one that it names when nothing is dropped, renumbered. */
  @Property(tries = 8, seed = "1")
  void everyPolicysReasonsCountDroppedAccessesAsSteps(@ForAll long seed) {
    List<Access> all =
        Workload.random(seed).accesses().stream()
            .map(one -> new Access(one.process(), one.op(), one.address(), 1, false))
            .toList();
    List<String> policies = new ArrayList<>(Policies.names());
    policies.addAll(List.of("working-set:window=4", "pff:gap=2"));
    for (String policy : policies) {
      List<MmuStep> steps = steps(new Workload(all, false), policy);
      List<Long> kept =
          steps.stream().filter(step -> step.frame() >= 0).map(MmuStep::position).toList();
      Workload legal =
          new Workload(kept.stream().map(step -> all.get(step.intValue() - 1)).toList(), false);
      List<String> expected =
          reasons(steps(legal, policy)).stream()
              .map(
                  reason ->
                      STEP.matcher(reason)
                          .replaceAll(
                              step -> kept.get(Integer.parseInt(step.group()) - 1).toString()))
              .toList();
      assertThat(reasons(steps)).as(policy).isEqualTo(expected);
    }
  }

  @Test
  void theStepThatAReasonNamesUsedTheVictim() {
    // Pages 10 and 11 lie in no region.
    Workload workload =
        new Workload(
            LongStream.of(10, 0, 11, 1, 2, 3, 10, 2, 1, 0)
                .mapToObj(page -> new Access(0, Op.READ, page * Workload.PAGE, 1, false))
                .toList(),
            false);
    assertThat(reasons(steps(workload, "lru")).get(0)).endsWith("last used at step 2.");
    assertThat(reasons(steps(workload, "opt")).get(0)).contains("next used at step 10,");
  }
}
