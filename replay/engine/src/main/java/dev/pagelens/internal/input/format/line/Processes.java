package dev.pagelens.internal.input.format.line;

import dev.pagelens.internal.input.format.InputReading;
import dev.pagelens.internal.input.format.InputSample;
import dev.pagelens.internal.input.format.TextBuffer;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Accesses of several processes, each with an address space of its own: a decimal process id, then
 * an address and an operation in either order. The forms {@code PID ADDRESS} and {@code OP ADDRESS
 * PID} look like other formats, so they are read only when {@code --format} asks.
 */
public final class Processes extends LineFormat {
  private final boolean anyForm;

  public Processes() {
    this(false);
  }

  private Processes(boolean anyForm) {
    super("processes", "process ids and accesses", "1 R 0x0041f7a0");
    this.anyForm = anyForm;
  }

  @Override
  public @Nullable InputReading recognise(InputSample sample) throws IOException {
    if (sample.forced()) {
      return anyForm ? super.recognise(sample) : new Processes(true).recognise(sample);
    }
    InputReading reading = super.recognise(sample);
    if (reading != null && countsUp(sample)) {
      throw sample.refusal(
          "the first column never repeats, so it may be a time and not a process id; add --format"
              + " processes, or a header row such as time,op,address");
    }
    return reading;
  }

  private boolean countsUp(InputSample sample) throws IOException {
    TextBuffer text = sample.text();
    LineFields fields = new LineFields(text, 16);
    Row row = new Row();
    Set<Long> ids = new HashSet<>();
    for (; text.hasMore(); text.skipLine()) {
      fields.start();
      if (parse(fields, row) && !ids.add(row.process)) {
        return false;
      }
    }
    return ids.size() > 3;
  }

  @Override
  boolean parse(LineFields line, Row row) {
    line.word("pid");
    line.word("p");
    boolean padded = line.padded();
    if (!line.decimal()) {
      boolean found = anyForm && ReadWrite.parseAccess(line, row) && line.decimal();
      row.process = line.value;
      return found && line.ended();
    }
    row.process = line.value;
    // Such a first field is an address, as in "00447728 R 4".
    if (line.markedHex || (!anyForm && (padded || line.value >>> 22 != 0))) {
      return false;
    }
    boolean before = line.operation();
    if (!line.address()) {
      return false;
    }
    row.address = line.value;
    boolean given = before || line.operation();
    row.op = given ? line.op : LineFields.READ;
    return (given || anyForm) && line.ended();
  }

  @Override
  @Nullable Numbers numbers(Spellings addresses, InputSample sample) {
    if (!sample.forced() && addresses.likeSizes()) {
      throw sample.refusal(
          "the numbers on a line may be a process and a page, or an address and a size; add"
              + " --format processes or --format rw");
    }
    return addresses.hex() ? Numbers.HEX_ADDRESSES : Numbers.decimal(sample);
  }

  @Override
  boolean hasProcesses() {
    return true;
  }
}
