package dev.pagelens.internal.trace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * Reads a .plt file from start to end. A file that stops early yields its whole chunks and is
 * incomplete; a damaged chunk is an error. The caller buffers and closes the stream.
 */
public final class TraceReader {
  /** Days of running; sums and products of such totals stay far from overflow. */
  private static final long MOST_IN_A_PHASE = 1L << 50;

  private final InputStream in;
  private final Catalog catalog = new Catalog();
  private final AccessDecoder decoder = new AccessDecoder(catalog);
  private final ByteBuffer header =
      ByteBuffer.allocate(PltFormat.CHUNK_HEADER).order(ByteOrder.LITTLE_ENDIAN);
  private final ObjectDecoder objectDecoder = new ObjectDecoder(catalog);
  private final DefinitionDecoder definitions = new DefinitionDecoder(catalog);
  private final CRC32 crc = new CRC32();
  private ByteSource payload = new ByteSource();

  /** The chunk before the one in {@link #payload}. */
  private ByteSource earlier = new ByteSource();

  private boolean earlierHasObjects;
  private long offset = PltFormat.FILE_HEADER;
  private long chunks;
  private long accesses;
  private boolean done;

  /** Reads the file's header. */
  public TraceReader(InputStream in) throws IOException {
    this.in = in;
    int length = in.readNBytes(header.array(), 0, PltFormat.FILE_HEADER);
    if (length < PltFormat.FILE_HEADER || !recognises(header.array())) {
      throw new TraceFormatException("it does not start like a .plt trace");
    }
    int version = header.getInt(Long.BYTES);
    if (version != PltFormat.VERSION) {
      throw new TraceFormatException(
          "its format version is "
              + Integer.toUnsignedString(version)
              + " and this release reads version "
              + PltFormat.VERSION
              + "; use a newer Pagelens");
    }
  }

  /** Whether a file that starts with these bytes is a .plt trace. */
  public static boolean recognises(byte[] start) {
    return start.length >= Long.BYTES
        && ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN).getLong() == PltFormat.MAGIC;
  }

  /** The names read so far. */
  public Catalog catalog() {
    return catalog;
  }

  /** Fills the batch with the next accesses or the next mark; false at the end of the trace. */
  public boolean next(AccessBatch batch) throws IOException {
    batch.clear();
    while (batch.count == 0 && batch.mark == AccessBatch.Mark.NONE) {
      try {
        if (!readChunk()) {
          return false;
        }
        interpret(header.getInt(0), batch);
      } catch (TraceFormatException e) {
        throw damaged(chunks + 1, offset, e);
      }
      if (batch.count > 0 && batch.objects.wanted()) {
        fillObjects(batch);
      }
      chunks++;
      offset += PltFormat.CHUNK_HEADER + payload.limit;
      earlierHasObjects = header.getInt(0) == PltFormat.OBJECTS;
      ByteSource free = earlier;
      earlier = payload;
      payload = free;
    }
    return true;
  }

  private void fillObjects(AccessBatch batch) throws TraceFormatException {
    try {
      if (earlierHasObjects) {
        objectDecoder.decode(earlier, batch);
      } else {
        ObjectDecoder.clear(batch);
      }
    } catch (TraceFormatException e) {
      throw damaged(chunks, offset - PltFormat.CHUNK_HEADER - earlier.limit, e);
    }
  }

  private static TraceFormatException damaged(long chunk, long at, TraceFormatException cause) {
    return new TraceFormatException(
        "chunk " + chunk + " at byte " + at + " is damaged: " + cause.getMessage());
  }

  private boolean readChunk() throws IOException {
    int got = in.readNBytes(header.array(), 0, PltFormat.CHUNK_HEADER);
    if (done && got > 0) {
      throw new TraceFormatException("it follows the end of the trace");
    }
    if (got < PltFormat.CHUNK_HEADER) {
      return false;
    }
    int length = header.getInt(4);
    if (checksum(header.array(), 12) != header.getInt(12)) {
      throw new TraceFormatException("its header fails its checksum");
    }
    if (length < 0 || length > PltFormat.MAX_PAYLOAD) {
      throw new TraceFormatException("it is longer than the limit of 16 MiB");
    }
    payload.reset(length);
    if (in.readNBytes(payload.bytes, 0, length) < length) {
      return false;
    }
    if (checksum(payload.bytes, length) != header.getInt(8)) {
      throw new TraceFormatException("its content fails its checksum");
    }
    return true;
  }

  /** Chunks of unknown type are skipped, so that later releases can add some. */
  private void interpret(int type, AccessBatch batch) throws TraceFormatException {
    if (type != PltFormat.SITE_DETAILS) {
      definitions.publishSites();
    }
    if (type == PltFormat.ACCESSES) {
      decoder.decode(payload, batch);
      accesses += batch.count;
    } else if (type == PltFormat.COLLECTION) {
      batch.mark = AccessBatch.Mark.COLLECTION;
    } else if (type == PltFormat.GAP) {
      batch.mark = AccessBatch.Mark.GAP;
    } else if (type == PltFormat.RUN_TOTALS) {
      catalog.setRunTotals(runTotals());
    } else if (type == PltFormat.SITES) {
      definitions.sites(payload);
    } else if (type == PltFormat.SITE_DETAILS) {
      definitions.siteDetails(payload);
    } else if (type == PltFormat.LAYOUTS) {
      definitions.layouts(payload);
    } else if (type == PltFormat.GROUPS) {
      definitions.groups(payload);
    } else if (type == PltFormat.THREADS) {
      while (payload.hasMore()) {
        catalog.addThread(payload.string());
      }
    } else if (type == PltFormat.FACT) {
      catalog.putFact(payload.string(), payload.string());
    } else if (type == PltFormat.NOTE) {
      catalog.addNote(payload.string());
    } else if (type == PltFormat.DONE) {
      finish();
    }
  }

  private RunTotals runTotals() throws TraceFormatException {
    Map<String, Long> accesses = new LinkedHashMap<>();
    Map<String, Long> charges = new LinkedHashMap<>();
    while (payload.hasMore()) {
      String phase = payload.string();
      accesses.put(phase, total());
      charges.put(phase, total());
    }
    return new RunTotals(accesses, charges);
  }

  private long total() throws TraceFormatException {
    long total = payload.varint();
    if (total < 0 || total > MOST_IN_A_PHASE) {
      throw new TraceFormatException("a phase's total is out of range");
    }
    return total;
  }

  private void finish() throws TraceFormatException {
    long written = payload.varint();
    if (written != accesses) {
      throw new TraceFormatException(
          "it counts " + written + " accesses, but the chunks before it hold " + accesses);
    }
    if (payload.varint() == 1) {
      catalog.markComplete();
    }
    done = true;
  }

  private int checksum(byte[] bytes, int length) {
    crc.reset();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
