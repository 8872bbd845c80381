package dev.pagelens.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.trace.AccessBatch.Mark;
import dev.pagelens.internal.trace.Traces.Touch;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ObjectRoundTripTest {

  private final ByteArrayOutputStream file = new ByteArrayOutputStream();
  private final TraceWriter writer = new TraceWriter(file);

  ObjectRoundTripTest() throws IOException {
    writer.addThread("main");
    for (Site site : Traces.SITES) {
      writer.addSite(site);
    }
  }

  /** Walks, jumps, unknown objects, and others that take an object's place without warning. */
  @Property(tries = 15, seed = "1")
  void everyAccessKeepsItsObject(@ForAll long seed) throws IOException {
    ObjectRoundTripTest trace = new ObjectRoundTripTest();
    List<Touch> touches = new ArrayList<>();
    Random random = new Random(seed);
    trace.add(0, new Touch(64, 0, -1, 0, 0), touches);
    for (ObjectGroup group : Traces.GROUPS) {
      trace.writer.addGroup(group);
    }
    long moves = 0;
    while (touches.size() < 40_000) {
      moves += random.nextInt(20) == 0 ? random.nextLong() >>> (8 + random.nextInt(56)) : 0;
      boolean jumps = random.nextBoolean();
      int place = random.nextInt(50);
      for (int i = 1 << random.nextInt(9); i > 0; i--) {
        place = jumps ? random.nextInt(50) : place + 1;
        long offset = jumps ? random.nextInt(16) : 12;
        long address = place * 64L + offset;
        Touch known =
            new Touch(
                address,
                moves + place + 1,
                place % 2,
                offset,
                place < 25 ? 64 : 16 + place % 3 * 8);
        int site = jumps ? random.nextInt(4) : 1;
        trace.add(site, place % 11 == 0 ? new Touch(address, 0, -1, 0, 0) : known, touches);
      }
    }
    trace.writer.finish(true);
    assertThat(Traces.readObjects(trace.file.toByteArray())).isEqualTo(touches);
    assertThat(DocumentedReader.readObjects(trace.file.toByteArray())).isEqualTo(touches);
  }

  @Test
  void sitesKeepTheirCallersAndGroupsTheirLastName() throws IOException {
    Site called = Traces.SITES.get(0).with(List.of(new Caller("a.B", "sink", "B.java", 76)));
    Site dependent = Traces.SITES.get(1).inLoop(true, 200);
    writer.addSite(called);
    writer.addSite(dependent);
    writer.addGroup(Traces.GROUPS.get(0));
    writer.addGroup(Traces.GROUPS.get(1));
    writer.flush();
    ObjectGroup renamed =
        new ObjectGroup(Traces.GROUPS.get(1).data(), Traces.GROUPS.get(0).layout());
    writer.renameGroup(0, renamed);
    writer.finish(true);

    Catalog catalog = Traces.read(file.toByteArray()).catalog();
    assertThat(List.of(catalog.site(0), catalog.site(4), catalog.site(5)))
        .containsExactly(Traces.SITES.get(0), called, dependent);
    assertThat(catalog.groupCount()).isEqualTo(2);
    assertThat(List.of(catalog.group(0), catalog.group(1)))
        .containsExactly(renamed, Traces.GROUPS.get(1));
  }

  @Test
  void aSiteIsNeverInTheCatalogWithoutItsDetails() throws IOException {
    Site dependent = Traces.SITES.get(1).inLoop(true, 3);
    int index = writer.addSite(dependent);
    writer.finish(true);
    List<Site> seenMeanwhile = new ArrayList<>();
    Catalog[] catalog = {new Catalog()};
    TraceReader reader =
        new TraceReader(
            new ByteArrayInputStream(file.toByteArray()) {
              @Override
              public int readNBytes(byte[] into, int offset, int length) {
                if (catalog[0].siteCount() > index) {
                  seenMeanwhile.add(catalog[0].site(index));
                }
                return super.readNBytes(into, offset, length);
              }
            });
    catalog[0] = reader.catalog();

    assertThat(reader.next(new AccessBatch())).isFalse();
    assertThat(seenMeanwhile).containsOnly(dependent);
  }

  /** The file was stored by release 1.1.0. Never regenerate it. */
  @Test
  void aStoredSampleWithObjectsOpensWhole() throws IOException {
    byte[] stored = Traces.stored("version-1-objects.plt");

    assertThat(Traces.readObjects(stored))
        .containsExactly(
            new Touch(0x1010, 7, 0, 16, 32),
            new Touch(0x1018, 7, 0, 24, 32),
            new Touch(0x1030, 8, 0, 16, 32),
            new Touch(0x9000, 0, -1, 0, 0),
            new Touch(0x2010, 7, 0, 16, 32),
            new Touch(0x3014, 1L << 31, 1, 20, 24));
    Traces.Content content = Traces.read(stored);
    Catalog catalog = content.catalog();
    assertThat(content.collections()).containsExactly(4);
    assertThat(List.of(catalog.group(0), catalog.group(1))).isEqualTo(Traces.GROUPS);
    assertThat(catalog.site(0))
        .isEqualTo(
            Traces.SITES
                .get(0)
                .with(List.of(new Caller("a.B", "sink", "B.java", 76)))
                .inLoop(true, 0));
    assertThat(catalog.runTotals())
        .isEqualTo(new RunTotals(Map.of("sum", 600L), Map.of("sum", 700L)));
    assertThat(catalog.facts()).containsEntry("budget", "100");
    assertThat(catalog.complete()).isTrue();
    TraceReader reader = new TraceReader(new ByteArrayInputStream(stored));
    List<Mark> marks = new ArrayList<>();
    for (AccessBatch batch = new AccessBatch(); reader.next(batch); ) {
      marks.add(batch.mark);
    }
    assertThat(marks).containsExactly(Mark.NONE, Mark.COLLECTION, Mark.GAP, Mark.NONE);
  }

  @Test
  void aTraceOfTheFirstReleaseHasNoObjects() throws IOException {
    byte[] stored = Traces.stored("version-1.plt");
    assertThat(Traces.readObjects(stored)).hasSize(6).allMatch(touch -> touch.group() == -1);
    assertThat(Traces.read(stored).catalog().groupCount()).isZero();
  }

  private void add(int site, Touch touch, List<Touch> touches) throws IOException {
    TouchedObject object = new TouchedObject();
    writer.access(
        site,
        touch.address(),
        object.set(touch.id(), touch.group(), touch.offset(), touch.bytes()));
    touches.add(touch);
  }
}
