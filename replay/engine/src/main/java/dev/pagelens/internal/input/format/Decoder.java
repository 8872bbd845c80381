package dev.pagelens.internal.input.format;

import dev.pagelens.internal.trace.AccessBatch;
import dev.pagelens.internal.trace.Catalog;
import dev.pagelens.internal.trace.Op;
import dev.pagelens.internal.trace.Site;
import java.io.IOException;

/** Turns one pass over an input's bytes into accesses. */
public abstract class Decoder {
  /** In a format that has no source lines, an access's site is its operation's code. */
  protected final Catalog catalog = new Catalog();

  protected Decoder() {
    for (int code = 0; code < Op.values().length; code++) {
      catalog.addSite(Site.of(Op.of(code)));
    }
  }

  /** Replaces the batch's content with the next accesses; false, with it empty, at the end. */
  public abstract boolean next(AccessBatch batch) throws IOException;

  /** Covers every site and thread read so far. */
  public Catalog catalog() {
    return catalog;
  }

  /** Adds an access that has no source line. */
  public static void add(AccessBatch batch, long address, long size, int op, int thread) {
    int i = batch.count++;
    batch.address[i] = address;
    batch.size[i] = size;
    batch.op[i] = (byte) op;
    batch.site[i] = op;
    batch.thread[i] = thread;
  }
}
