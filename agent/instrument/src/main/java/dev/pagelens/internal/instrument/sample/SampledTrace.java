package dev.pagelens.internal.instrument.sample;

import java.io.IOException;
import java.util.BitSet;

/** What a {@link Sampler} needs of the trace, to which its caller writes the accesses. */
public interface SampledTrace {
  /** Ends a piece: the accesses since the last call. */
  void endPiece() throws IOException;

  /** Marks that accesses were left out here. */
  void gap() throws IOException;

  /** Keeps only the pieces with these indexes; {@code pieces} has the accesses in each. */
  void thin(long[] pieces, BitSet kept) throws IOException;
}
