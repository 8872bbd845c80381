package dev.pagelens.internal.reference;

import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.IoErrors;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Numbered blocks of ints: the first 8 MB in memory, the others in a temporary file that never
 * fills the disk.
 */
public final class BlockStore implements AutoCloseable {
  /** The most ints in a block. */
  public static final int BLOCK = 1 << 16;

  private static final int BLOCKS_IN_MEMORY = 32;

  /** Free space is checked before each this many blocks are written: 64 MB. */
  private static final int BLOCKS_PER_CHECK = 256;

  /** What is left to the rest of the computer. */
  private static final long SPARE_BYTES = 64 << 20;

  private final File folder = new File(System.getProperty("java.io.tmpdir"));
  private long checkedBlocks = BLOCKS_IN_MEMORY;

  private final List<int[]> inMemory = new ArrayList<>();
  private @Nullable FileChannel file;
  private @Nullable ByteBuffer buffer;

  /** Stores a block; it must be the next new one or replace an earlier one. */
  public synchronized void put(long block, int[] values, int count) {
    if (block < inMemory.size()) {
      System.arraycopy(values, 0, inMemory.get((int) block), 0, count);
    } else if (block < BLOCKS_IN_MEMORY) {
      inMemory.add(Arrays.copyOf(values, count));
    } else {
      ByteBuffer bytes = buffer(count);
      bytes.asIntBuffer().put(values, 0, count);
      try {
        checkRoom(block);
        while (bytes.hasRemaining()) {
          file().write(bytes, offsetOf(block) + bytes.position());
        }
      } catch (IOException e) {
        throw failure(e);
      }
    }
  }

  private void checkRoom(long block) throws IOException {
    if (block >= checkedBlocks) {
      long free = Files.getFileStore(folder.toPath()).getUsableSpace();
      if (free < SPARE_BYTES + (long) BLOCKS_PER_CHECK * BLOCK * Integer.BYTES) {
        throw new IOException("only " + Amounts.bytes(free) + " is free");
      }
      checkedBlocks = block + BLOCKS_PER_CHECK;
    }
  }

  /** Reads the start of a block. */
  public synchronized void get(long block, int[] values, int count) {
    if (block < BLOCKS_IN_MEMORY) {
      System.arraycopy(inMemory.get((int) block), 0, values, 0, count);
      return;
    }
    ByteBuffer bytes = buffer(count);
    try {
      while (bytes.hasRemaining()) {
        if (file().read(bytes, offsetOf(block) + bytes.position()) < 0) {
          throw new EOFException("it ends early");
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
    bytes.flip().asIntBuffer().get(values, 0, count);
  }

  private static long offsetOf(long block) {
    return (block - BLOCKS_IN_MEMORY) * BLOCK * Integer.BYTES;
  }

  private ByteBuffer buffer(int count) {
    if (buffer == null) {
      buffer = ByteBuffer.allocateDirect(BLOCK * Integer.BYTES).order(ByteOrder.nativeOrder());
    }
    return buffer.clear().limit(count * Integer.BYTES);
  }

  private FileChannel file() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              Files.createTempFile(folder.toPath(), "pagelens-", ".blocks"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    return file;
  }

  private UncheckedIOException failure(IOException e) {
    return new UncheckedIOException(
        "cannot keep a temporary file in "
            + folder
            + ": "
            + IoErrors.cause(e)
            + "; choose another folder with java -Djava.io.tmpdir=FOLDER",
        e);
  }

  @Override
  public synchronized void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }
}
