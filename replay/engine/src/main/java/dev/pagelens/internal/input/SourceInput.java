package dev.pagelens.internal.input;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.format.Decoder;
import dev.pagelens.internal.input.format.InputReading;
import dev.pagelens.internal.input.format.binary.PltInputFormat;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.trace.AccessBatch;
import dev.pagelens.internal.trace.Catalog;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** A source, read in the format that was chosen for it. */
final class SourceInput implements Input {
  private final ByteOrigin source;
  private final InputReading reading;
  private final ByteLayers packing;
  private final boolean mayBeEmpty;
  private final Progress progress;
  private final Remarks remarks;

  SourceInput(ByteOrigin source, FormatDetection found, Progress progress, Remarks remarks) {
    this.source = source;
    this.reading = found.reading();
    this.packing = found.packing();
    // Only a recording may be empty: its program did nothing.
    this.mayBeEmpty = found.format() instanceof PltInputFormat;
    this.progress = progress;
    this.remarks = remarks;
  }

  @Override
  public String name() {
    return source.name();
  }

  @Override
  public String format() {
    return reading.description + packing.inWords();
  }

  @Override
  public boolean holdsPages() {
    return reading.holdsPages;
  }

  @Override
  public boolean hasProcesses() {
    return reading.hasProcesses;
  }

  @Override
  public boolean hasTicks() {
    return reading.hasTicks;
  }

  @Override
  public int statedFrames() {
    FirstNumber frames = packing.frames();
    return frames == null ? 0 : frames.value();
  }

  @Override
  public boolean hasNames() {
    return reading.names.named();
  }

  @Override
  public String pageName(long page) {
    return reading.names.name(page);
  }

  @Override
  public long pageNumber(String spelling) {
    return reading.names.number(spelling);
  }

  @Override
  public AccessStream open() {
    try {
      return new Pass();
    } catch (IOException e) {
      throw unreadable(e);
    } catch (UncheckedIOException e) {
      throw unreadable(Objects.requireNonNull(e.getCause()));
    }
  }

  @Override
  public void close() {
    source.discard();
  }

  private BadInputException unreadable(IOException error) {
    return packing.compression().unreadable(source.name(), error);
  }

  private final class Pass implements AccessStream {
    private final long total = source.size();
    private final FileStart file = source.open();
    private final InputStream unpacked;
    private final Decoder decoder;
    private long accesses;

    Pass() throws IOException {
      try {
        unpacked = packing.unpack(file);
        decoder = reading.open(unpacked);
      } catch (IOException | RuntimeException e) {
        file.close();
        throw e;
      }
    }

    @Override
    public boolean next(AccessBatch batch) {
      boolean more = false;
      try {
        more = decoder.next(batch);
      } catch (IOException e) {
        throw unreadable(e);
      } catch (UncheckedIOException e) {
        throw unreadable(Objects.requireNonNull(e.getCause()));
      } finally {
        progress.reached(more ? Math.min(total - file.left, total - 1) : total, total);
      }
      accesses += batch.count;
      if (!more) {
        checkEnd();
      }
      return more;
    }

    private void checkEnd() {
      if (accesses == 0 && !mayBeEmpty) {
        throw new BadInputException(
            source.name()
                + ": it is empty of references, apart from any comments; give at least one, as in 7 0 1 2");
      }
      if (!catalog().complete()) {
        remarks.add(
            source.name()
                + " is incomplete: it stops before its program did, after "
                + Amounts.count(accesses, "access"));
      }
    }

    @Override
    public Catalog catalog() {
      return decoder.catalog();
    }

    @Override
    public void close() {
      progress.reached(total, total);
      try (file) {
        unpacked.close();
      } catch (IOException e) {
        throw unreadable(e);
      }
    }
  }
}
