package dev.pagelens.tests.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.trace.AccessBatch;
import dev.pagelens.internal.trace.Catalog;
import dev.pagelens.internal.trace.Site;
import dev.pagelens.internal.trace.TraceReader;
import dev.pagelens.tests.Child;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A traced program that has ended, and its trace. */
record Recording(Child child, Catalog catalog, List<Access> accesses) {
  static Recording read(Child child, Path trace) {
    assertThat(trace).as(child.out() + child.err()).exists();
    List<Access> accesses = new ArrayList<>();
    return new Recording(child, scan(trace, accesses::add), accesses);
  }

  /** Reads a trace that may be too long to keep. */
  static Catalog scan(Path trace, Consumer<Access> each) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(trace))) {
      TraceReader reader = new TraceReader(in);
      Catalog catalog = reader.catalog();
      AccessBatch batch = new AccessBatch();
      int collections = 0;
      int gaps = 0;
      while (reader.next(batch)) {
        for (int i = 0; i < batch.count; i++) {
          String thread = catalog.thread(batch.thread[i]);
          Site site = catalog.site(batch.site[i]);
          each.accept(new Access(thread, batch.address[i], batch.size[i], site, collections, gaps));
        }
        collections += batch.mark == AccessBatch.Mark.COLLECTION ? 1 : 0;
        gaps += batch.mark == AccessBatch.Mark.GAP ? 1 : 0;
      }
      return catalog;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Checks that the program succeeded, nothing was said, and the trace lacks nothing. */
  Recording clean() {
    assertThat(child.err()).isEmpty();
    assertThat(child.status()).as(child.out()).isZero();
    assertThat(catalog.notes()).isEmpty();
    assertThat(catalog.complete()).isTrue();
    return this;
  }

  List<Access> inPhase(String phase) {
    return accesses.stream().filter(access -> access.site().phase().equals(phase)).toList();
  }

  List<String> whatIn(String phase) {
    return inPhase(phase).stream().map(Access::what).toList();
  }

  /** The accesses of one kind, such as {@code W int[]}. */
  List<Access> all(String what) {
    return accesses.stream().filter(access -> access.what().equals(what)).toList();
  }

  /** Checks that lines with a comment such as {@code R=2 W=1 A=0}, and no others, count so. */
  void countsAsPredictedIn(Path source) {
    Map<Integer, String> counted = new TreeMap<>();
    accesses.stream()
        .collect(Collectors.groupingBy(access -> access.site().line()))
        .forEach((line, some) -> counted.put(line, counts(some)));
    assertThat(counted).isEqualTo(comments(source));
  }

  private static String counts(List<Access> accesses) {
    return Stream.of("R", "W", "A")
        .map(op -> op + "=" + accesses.stream().filter(a -> a.what().startsWith(op)).count())
        .collect(Collectors.joining(" "));
  }

  /** The comments at the ends of a source file's lines, by line number. */
  static Map<Integer, String> comments(Path source) {
    Map<Integer, String> comments = new TreeMap<>();
    List<String> lines = Jvm.read(source).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      int start = lines.get(i).indexOf(" // ");
      if (start >= 0) {
        comments.put(i + 1, lines.get(i).substring(start + 4));
      }
    }
    return comments;
  }
}
