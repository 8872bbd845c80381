package dev.pagelens.internal.mmu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.mmu.picture.MmuPicture;
import dev.pagelens.internal.mmu.picture.PictureTaker;
import dev.pagelens.internal.mmu.picture.PicturedStep;
import dev.pagelens.internal.mmu.table.PageTableEntry;
import dev.pagelens.internal.mmu.table.TableKind;
import dev.pagelens.internal.reference.ReferenceString;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PicturedStepTest {
  private static final Regions REGIONS =
      Regions.parse(List.of("0-255:rwx:shared", "256-511:rx", "768-0x7fffff:rw"), Workload.PAGE);

  private static List<Mapping> inFrame(MmuPicture picture, int frame) {
    return picture.frames().stream()
        .filter(one -> one.number() == frame)
        .findFirst()
        .orElseThrow()
        .pages();
  }

  private static boolean holds(List<Mapping> pages, MmuStep step) {
    return pages.stream()
        .anyMatch(
            page ->
                page.number() == step.number() && Objects.equals(page.process(), step.process()));
  }

  private static Mapping entry(MmuPicture picture, MmuStep step) {
    Stream<Mapping> leaves =
        picture.levels().stream()
            .flatMap(level -> level.rows().stream())
            .map(MmuPicture.Row::page)
            .filter(Objects::nonNull);
    return Stream.concat(leaves, picture.others().stream())
        .filter(page -> holds(List.of(page), step))
        .findFirst()
        .orElseThrow();
  }

  @Property(tries = 24, seed = "1")
  void eachPictureShowsWhatItsEventSays(
      @ForAll long seed, @ForAll TableKind kind, @ForAll boolean many) {
    MmuSetup plain =
        Workload.setup(
            kind,
            List.of(many ? "entries=32,ways=2" : "entries=2"),
            List.of(),
            seed % 2 == 0 ? "wsclock:tau=2" : "lru",
            many ? 18 : 3);
    MmuSetup setup = new MmuSetup(plain.machine(), plain.policy(), plain.frames(), REGIONS);
    Workload workload = Workload.random(seed);
    List<PicturedStep> steps;
    try (ReferenceString string = new ReferenceString(workload, Workload.PAGE)) {
      steps = PictureTaker.take(string, setup, 21, 120);
    }
    assertThat(steps.stream().map(PicturedStep::step))
        .isEqualTo(workload.steps(setup).subList(20, 120));
    for (PicturedStep pictured : steps) {
      MmuStep step = pictured.step();
      for (int i = 0; i < step.events().size(); i++) {
        check(
            step, step.events().get(i), pictured.pictures().get(i), pictured.pictures().get(i + 1));
      }
      if (step.frame() >= 0) {
        assertThat(
                holds(
                    inFrame(pictured.pictures().get(step.events().size() + 1), step.frame()), step))
            .isTrue();
      }
    }
  }

  private static void check(MmuStep step, MmuEvent event, MmuPicture before, MmuPicture after) {
    if (event instanceof MmuEvent.TlbAsked asked) {
      assertThat(holds(after.tlb(), step)).isEqualTo(asked.level() > 0);
    } else if (event instanceof MmuEvent.TlbFilled) {
      assertThat(List.of(holds(before.tlb(), step), holds(after.tlb(), step)))
          .containsExactly(false, true);
    } else if (event instanceof MmuEvent.Walked walk && !after.levels().isEmpty()) {
      assertThat(after.levels().stream().filter(MmuPicture.Level::exists).count())
          .isEqualTo(walk.accesses());
    } else if (event instanceof MmuEvent.SegmentationFault) {
      assertThat(entry(after, step).has(PageTableEntry.VALID)).isFalse();
    } else if (event instanceof MmuEvent.PageFault) {
      assertThat(entry(after, step).entry() & (PageTableEntry.VALID | PageTableEntry.PRESENT))
          .isEqualTo(PageTableEntry.VALID);
    } else if (event instanceof MmuEvent.Evicted victim) {
      assertThat(
              inFrame(before, victim.frame()).stream()
                  .anyMatch(page -> page.has(PageTableEntry.MODIFIED)))
          .isEqualTo(victim.dirty());
      assertThat(inFrame(after, victim.frame())).isEmpty();
      assertThat(
              after.swap().stream()
                  .anyMatch(
                      slot ->
                          slot.number() == victim.slot()
                              && slot.page().has(PageTableEntry.SWAPPED)))
          .isEqualTo(victim.slot() >= 0);
    } else if (event instanceof MmuEvent.Loaded load) {
      assertThat(inFrame(before, load.frame())).isEmpty();
      assertThat(PageTableEntry.place(entry(after, step).entry())).isEqualTo(load.frame());
    } else if (event instanceof MmuEvent.Modified) {
      assertThat(
              List.of(
                  entry(before, step).has(PageTableEntry.MODIFIED),
                  entry(after, step).has(PageTableEntry.MODIFIED)))
          .containsExactly(false, true);
    }
  }
}
