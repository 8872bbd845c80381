package dev.pagelens.internal.input.format.binary;

import dev.pagelens.internal.input.format.Decoder;
import dev.pagelens.internal.input.format.InputReading;
import dev.pagelens.internal.input.format.InputSample;
import dev.pagelens.internal.input.format.PageNames;
import dev.pagelens.internal.input.format.TraceFormat;
import dev.pagelens.internal.trace.AccessBatch;
import dev.pagelens.internal.trace.Catalog;
import dev.pagelens.internal.trace.TraceReader;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The agent's own format. An export adds facts for what a Java program's trace never needs. */
public final class PltInputFormat implements TraceFormat {
  /** A fact whose value is {@code pages} if the numbers are pages and not byte addresses. */
  public static final String UNIT = "unit";

  /** A fact whose value is {@code true} if the threads are processes. */
  public static final String PROCESSES = "processes";

  /** A fact that holds the names of pages 0, 1, 2 and so on, one a line. */
  public static final String PAGE_NAMES = "page-names";

  @Override
  public String name() {
    return "plt";
  }

  @Override
  public boolean binary() {
    return true;
  }

  @Override
  public @Nullable InputReading recognise(InputSample sample) throws IOException {
    if (!sample.forced() && !TraceReader.recognises(sample.bytes())) {
      return null;
    }
    // Those facts stand before the first access.
    TraceReader start = new TraceReader(new ByteArrayInputStream(sample.bytes()));
    start.next(new AccessBatch());
    Map<String, String> facts = start.catalog().facts();
    boolean pages = "pages".equals(facts.get(UNIT));
    String listed = facts.get(PAGE_NAMES);
    PageNames names = listed == null ? PageNames.numbered(10) : PageNames.named(true);
    if (listed != null) {
      for (String name : listed.split("\n", -1)) {
        names.number(name);
      }
    }
    String description = pages ? "a Pagelens trace of pages" : "a Pagelens trace";
    return new InputReading(description, pages, "true".equals(facts.get(PROCESSES)), names) {
      @Override
      public Decoder open(InputStream in) throws IOException {
        return decoder(new TraceReader(new BufferedInputStream(in, 1 << 16)));
      }
    };
  }

  private static Decoder decoder(TraceReader reader) {
    return new Decoder() {
      @Override
      public boolean next(AccessBatch batch) throws IOException {
        return reader.next(batch);
      }

      @Override
      public Catalog catalog() {
        return reader.catalog();
      }
    };
  }
}
