package dev.pagelens.internal.locality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.pagelens.internal.locality.Script.Placed;
import dev.pagelens.internal.trace.Caller;
import dev.pagelens.internal.trace.DataName;
import dev.pagelens.internal.trace.ObjectGroup;
import dev.pagelens.internal.trace.ObjectLayout;
import dev.pagelens.internal.trace.Op;
import dev.pagelens.internal.trace.Site;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Names of data, callers and trivial phases, on traces like those of small programs. */
class NamedDataTest {
  private final Script script = new Script();

  @Test
  void aMatrixHasTheTypeOfItsRowsAndCountsThemOnceWhereverTheyMove() {
    int site = script.site("main", 7, "double[]");
    DataName b = new DataName("b", "", "double[][]", "Demo", "main", "Demo.java", 5);
    int spine = script.group(new ObjectGroup(b, new ObjectLayout("double[][]", 16, 4, List.of())));
    int rows = script.group(new ObjectGroup(b, new ObjectLayout("double[]", 16, 8, List.of())));
    for (long base : new long[] {1 << 20, 1 << 30}) {
      script.access(site, new Placed(10_001, spine, base - 40_016, 40_016), 16);
      for (int row = 1; row <= 10_000; row++) {
        script.access(site, new Placed(row, rows, base + 96L * row, 96), 16);
      }
      script.collect();
    }
    assertThat(script.measure(4096, "lru", 4).data())
        .extracting(
            Locality.Data::name, Locality.Data::type, Locality.Data::objects, Locality.Data::bytes)
        .containsExactly(tuple(b, "double[]", 10_001L, 1_000_016L));
    assertThat(script.measure(4096, "lru", 4).instructions().get(0).target()).isEqualTo("b[][]");
  }

  @Test
  void theJdksFieldsGoByTheirDataAndTheProgramsKeepTheirNames() {
    touch("String.coder", new DataName("w", "strings", "String[]", "", "", "", 0), true);
    touch("LinkedList$Node.next", new DataName("theirs", "", "LinkedList", "", "", "", 0), true);
    touch("LinkedList$Node.next", new DataName("mine", "", "LinkedList", "", "", "", 0), false);
    touch("HashMap.table", new DataName("", "", "HashMap", "Demo", "f", "Demo.java", 9), true);
    script.access(script.site("main", 1, "Demo.count"), 0);
    Locality locality = script.measure(4096, "lru", 4);
    assertThat(locality.labelledTargets())
        .extracting(Locality.Named::name)
        .containsExactly(
            "strings in w",
            "theirs",
            "LinkedList$Node.next in mine",
            "HashMap from line 9",
            "Demo.count");
    assertThat(locality.targets()).extracting(Locality.Named::name).contains("String.coder");
  }

  private void touch(String target, DataName data, boolean jdk) {
    int group = script.group(new ObjectGroup(data, new ObjectLayout("T", 24, 0, List.of(), jdk)));
    script.access(
        script.site("main", 1, target), new Placed(group + 1, group, 8192L * (group + 1), 24), 12);
  }

  @Test
  void callersShareARowUnlessTheirStridesDiffer() {
    Site less = new Site(Op.READ, 8, "Demo", "less", "Demo.java", 3, "long[]", "sort");
    long[] strides = {8, 8, 8192};
    for (int call = 0; call < strides.length; call++) {
      List<Caller> callers = List.of(new Caller("Demo", "sink", "Demo.java", 70 + call));
      // Two instructions that look alike, as in a[i] < a[j].
      script.walk(script.site(less.with(callers)), 0, strides[call], 100);
      script.walk(script.site(less.with(callers)), 0, 8, 10);
    }
    Locality locality = script.measure(4096, "lru", 4);
    assertThat(locality.instructions())
        .extracting(
            row -> row.strides().stride(),
            row -> row.strides().steps(),
            row -> row.site().callers().stream().map(Caller::line).toList(),
            row -> row.ownCaller() != null)
        .containsExactly(
            tuple(8192L, 99L, List.of(72), true),
            tuple(8L, 198L, List.of(), false),
            tuple(8L, 27L, List.of(), false));
    assertThat(locality.labelledInstructions())
        .extracting(row -> row.strides().steps())
        .containsExactly(99L, 225L);
    assertThat(locality.lines().get(0).callers())
        .extracting(caller -> caller.source().line(), caller -> caller.counts().faults())
        .containsExactly(tuple(72, 100L), tuple(70, 1L), tuple(71, 0L));
  }

  @Test
  void gettersPrintingAndTinyPhasesAreTrivialButAFastRivalIsNot() {
    script.walk(script.site("main", 1, "long[]"), 0, 8, 10);
    script.walk(script.site("slow", 2, "long[]"), 0, 64, 1_100_000);
    script.walk(script.site("fast", 3, "long[]"), 0, 8, 10_000);
    script.walk(script.site("size", 4, "Demo.size"), 0, 0, 50_000);
    script.walk(script.site("printAll", 5, "long[]"), 0, 8, 50_000);
    script.walk(script.site("showcase", 6, "long[]"), 0, 8, 50_000);
    Locality locality = script.measure(4096, "lru", 4);
    assertThat(locality.mainPhases())
        .extracting(Locality.Phase::name)
        .containsExactly("slow", "fast", "showcase");
    assertThat(locality.trivialPhases().names()).containsExactly("main", "size", "printAll");
    assertThat(locality.trivialPhases().counts().references()).isEqualTo(100_010);
    assertThat(locality.phases()).hasSize(6);
  }
}
