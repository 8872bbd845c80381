package dev.pagelens.internal.input.format.line;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.format.TextBuffer;
import dev.pagelens.internal.input.format.TitleWords;
import dev.pagelens.internal.trace.AccessBatch;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** One pass over a file in a {@link LineFormat}. */
final class LineDecoder extends RowDecoder {
  private static final int MOST_PROCESSES = 1 << 16;

  private final LineFormat format;
  private final Numbers numbers;
  private final LineFields fields;
  private final Row row = new Row();
  private final Map<Long, Integer> processes = new HashMap<>();
  private long process;
  private int thread = -1;

  LineDecoder(LineFormat format, TextBuffer text, Numbers numbers) {
    super(text);
    this.format = format;
    this.numbers = numbers;
    this.fields = new LineFields(text, numbers.radix);
    if (!format.hasProcesses()) {
      thread = catalog.addThread("");
    }
  }

  @Override
  void readLine(AccessBatch batch) throws IOException {
    int start = text.at;
    fields.start();
    if (!format.parse(fields, row)) {
      text.at = start;
      if (!skipOther(batch)) {
        throw badLine();
      }
      return;
    }
    if (row.process != process || thread < 0) {
      switchProcess();
    }
    if (row.op == LineFields.MODIFY) {
      add(batch, LineFields.READ, row.address, row.size, LineFields.READ, thread);
      add(batch, LineFields.WRITE, row.address, row.size, LineFields.WRITE, thread);
    } else if (row.op != LineFields.NO_OP) {
      add(batch, row.op, row.address, row.size, row.op, thread);
    }
    if (TextBuffer.breaksLine(text.bytes[text.at])) {
      text.passBreak();
    } else {
      text.skipLine();
    }
  }

  private void switchProcess() {
    process = row.process;
    Integer known = processes.get(process);
    if (known == null) {
      if (processes.size() == MOST_PROCESSES) {
        throw text.refusal("more than 65,536 processes; check that the column holds process ids");
      }
      known = catalog.addThread(Long.toUnsignedString(process));
      processes.put(process, known);
    }
    thread = known;
  }

  private BadInputException badLine() {
    return text.refusal(
        TitleWords.quote(text.restOfLine())
            + " is not a line of the "
            + format.name()
            + " format with "
            + numbers.words
            + (numbers == Numbers.HEX_ADDRESSES ? ", such as '" + format.example() + "'" : "")
            + "; correct it, put # before it, or name another --format");
  }
}
