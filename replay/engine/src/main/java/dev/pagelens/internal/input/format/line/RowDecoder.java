package dev.pagelens.internal.input.format.line;

import dev.pagelens.internal.input.format.Decoder;
import dev.pagelens.internal.input.format.TextBuffer;
import dev.pagelens.internal.input.format.TitleWords;
import dev.pagelens.internal.trace.AccessBatch;
import dev.pagelens.internal.trace.Catalog;
import java.io.IOException;
import java.util.List;

/** The loop over lines that all line formats and tables share. */
abstract class RowDecoder implements Decoder {
  /** The largest access, in bytes; a larger size is a number in the wrong column. */
  private static final long LARGEST = 1L << 36;

  final TextBuffer text;
  final Catalog catalog = Decoder.plainCatalog();

  RowDecoder(TextBuffer text) {
    this.text = text;
  }

  /** Adds the current line's accesses, two at most, and moves to the next line. */
  abstract void readLine(AccessBatch batch) throws IOException;

  @Override
  public final boolean next(AccessBatch batch) throws IOException {
    batch.clear();
    while (batch.count < AccessBatch.CAPACITY - 1 && batch.mark == AccessBatch.Mark.NONE) {
      if (!text.hasMore()) {
        catalog.markComplete();
        return batch.count > 0;
      }
      readLine(batch);
    }
    return true;
  }

  @Override
  public final Catalog catalog() {
    return catalog;
  }

  final void add(AccessBatch batch, int op, long address, long size, int site, int thread) {
    if (size != 0) {
      checkSize(address, size);
    }
    int i = batch.count++;
    batch.address[i] = address;
    batch.size[i] = size;
    batch.op[i] = (byte) op;
    batch.site[i] = site;
    batch.thread[i] = thread;
  }

  private void checkSize(long address, long size) {
    if (size < 0 || size > LARGEST) {
      throw text.refusal(
          "the size " + Long.toUnsignedString(size) + " is over the limit of 64 GB; correct it");
    }
    if (address < 0 && address + size - 1 >= 0) {
      throw text.refusal("the access runs past the last 64-bit address; correct its size");
    }
  }

  static boolean atTick(TextBuffer text) {
    List<String> words = TitleWords.of(text.restOfLine());
    return words.size() == 1 && TitleWords.ticks(words.get(0)) && !text.atFiller();
  }

  /** Passes a line that holds no access: filler, or TICK. False if it is neither. */
  final boolean skipOther(AccessBatch batch) throws IOException {
    if (!text.atFiller()) {
      if (!atTick(text)) {
        return false;
      }
      batch.mark = AccessBatch.Mark.TICK;
    }
    text.skipLine();
    return true;
  }
}
