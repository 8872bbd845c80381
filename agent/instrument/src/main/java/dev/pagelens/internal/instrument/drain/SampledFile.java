package dev.pagelens.internal.instrument.drain;

import dev.pagelens.internal.instrument.sample.SampledTrace;
import dev.pagelens.internal.trace.TraceWriter;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.BitSet;
import java.util.Objects;

/** Carries out the sampler's decisions on the trace's file. */
record SampledFile(TraceFile file, TraceWriter writer) implements SampledTrace {
  @Override
  public void endPiece() throws IOException {
    writer.endPiece();
  }

  @Override
  public void gap() throws IOException {
    writer.gap();
  }

  @Override
  public void thin(long[] pieces, BitSet kept) throws IOException {
    File spare = newSpare();
    try (RandomAccessFile copy = new RandomAccessFile(spare, "rw")) {
      writer.thin(Objects.requireNonNull(file.contents()), copy, pieces, kept);
    } finally {
      spare.delete();
    }
  }

  /** {@code File.createTempFile} would set up the program's security providers. */
  private File newSpare() throws IOException {
    for (int number = 1; ; number++) {
      File spare = new File(file.name() + "." + number + ".tmp");
      if (spare.createNewFile()) {
        return spare;
      }
    }
  }
}
