package dev.pagelens.internal.trace;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Turns one access chunk back into a batch: the mirror image of {@link AccessEncoder}. */
final class AccessDecoder {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long[] LOW_BYTES = new long[PltFormat.LENGTH_MASK + 1];

  static {
    for (int length = 1; length <= Long.BYTES; length++) {
      LOW_BYTES[length] = -1L >>> (Long.SIZE - 8 * length);
    }
  }

  private final Catalog catalog;
  private final PredictionSlots slots = new PredictionSlots();
  private final byte[] op = new byte[AccessBatch.CAPACITY];

  AccessDecoder(Catalog catalog) {
    this.catalog = catalog;
  }

  void decode(ByteSource in, AccessBatch batch) throws TraceFormatException {
    int thread = in.upTo(catalog.threadCount() - 1, "thread");
    int count = in.upTo(AccessBatch.CAPACITY, "access count");
    slots.count = 0;
    int opening = PltFormat.LITERAL | PltFormat.HAS_SLOT;
    if (count > 0 && (in.bytes[in.position] & opening) != opening) {
      throw new TraceFormatException("its first access names no site");
    }
    if (events(in, batch, count) != count || in.position != in.limit) {
      throw new TraceFormatException("its accesses do not add up to its count");
    }
    Arrays.fill(batch.thread, 0, count, thread);
    batch.count = count;
  }

  private int events(ByteSource in, AccessBatch batch, int count) throws TraceFormatException {
    byte[] bytes = in.bytes;
    int position = in.position;
    int slot = 0;
    long address = 0;
    int done = 0;
    while (done < count && position < in.limit) {
      int tag = bytes[position++] & 0xFF;
      if (tag < PltFormat.LITERAL) {
        int end = done + tag + 1;
        if (end > count) {
          return end;
        }
        for (; done < end; done++) {
          slot = slots.successor[slot];
          address = slots.predict(slot, address);
          emit(batch, done, slot, address);
        }
        continue;
      }
      if ((tag & (PltFormat.HAS_SLOT | PltFormat.HAS_SIZE)) == 0) {
        slot = slots.successor[slot];
      } else {
        in.position = position;
        slot = slotAndSize(in, tag, slot);
        position = in.position;
      }
      int length = tag & PltFormat.LENGTH_MASK;
      if (length < PltFormat.ADDRESS_PREDICTED) {
        long zigzag = (long) LONGS.get(bytes, position) & LOW_BYTES[length];
        position += length;
        long step = (zigzag >>> 1) ^ -(zigzag & 1);
        boolean fromPrevious = (tag & PltFormat.FROM_PREVIOUS) != 0;
        slots.step[slot] = step;
        slots.fromPrevious[slot] = fromPrevious;
        address = (fromPrevious ? address : slots.lastAddress[slot]) + step;
      } else if (length == PltFormat.ADDRESS_PREDICTED) {
        address = slots.predict(slot, address);
      } else {
        throw new TraceFormatException("it has the unknown tag " + tag);
      }
      emit(batch, done++, slot, address);
    }
    in.position = position;
    return done;
  }

  private int slotAndSize(ByteSource in, int tag, int previousSlot) throws TraceFormatException {
    int slot = slots.successor[previousSlot];
    if ((tag & PltFormat.HAS_SLOT) != 0) {
      slot = in.upTo(slots.count, "slot");
      if (slot == slots.count) {
        int index = in.upTo(catalog.siteCount() - 1, "site");
        Site site = catalog.site(index);
        op[slots.add(index, site.size())] = site.op().code();
      }
      slots.successor[previousSlot] = slot;
    }
    if ((tag & PltFormat.HAS_SIZE) != 0) {
      slots.size[slot] = in.varint();
      if (slots.size[slot] < 0) {
        throw new TraceFormatException("an access size is out of range");
      }
    }
    return slot;
  }

  private void emit(AccessBatch batch, int index, int slot, long address) {
    slots.lastAddress[slot] = address;
    batch.address[index] = address;
    batch.size[index] = slots.size[slot];
    batch.site[index] = slots.site[slot];
    batch.op[index] = op[slot];
  }
}
