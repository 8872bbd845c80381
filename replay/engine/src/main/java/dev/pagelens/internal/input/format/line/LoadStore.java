package dev.pagelens.internal.input.format.line;

import dev.pagelens.internal.input.format.InputSample;
import org.jspecify.annotations.Nullable;

/**
 * An address and one of L, S, M and I, in either order: {@code l 0x1fffff88 6}, {@code S 4225000}
 * or {@code 0x4008f4,I}. Addresses are always hexadecimal. A third field is not used.
 */
public final class LoadStore extends LineFormat {
  public LoadStore() {
    super("load-store", "loads and stores", "l 0x1fffff88");
  }

  @Override
  boolean parse(LineFields line, Row row) {
    return ReadWrite.parseAccess(line, row)
        && line.letter != 'r'
        && line.letter != 'w'
        && ReadWrite.parseEnd(line, row);
  }

  @Override
  @Nullable Numbers numbers(Spellings addresses, InputSample sample) {
    return addresses.letters() && !sample.forced() ? null : Numbers.HEX_ADDRESSES;
  }
}
