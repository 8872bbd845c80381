package dev.pagelens.internal.input;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.format.InputReading;
import dev.pagelens.internal.input.format.binary.PltInputFormat;
import dev.pagelens.internal.input.format.list.PageList;
import dev.pagelens.internal.input.sample.SampledInput;
import dev.pagelens.internal.text.Advice;
import dev.pagelens.internal.text.Numerals;
import dev.pagelens.internal.text.Remedy;
import dev.pagelens.internal.trace.AccessBatch;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Opens one source: detects its format, reads its start and says how that was understood. If it
 * must refuse, it first tries each remedy, so that it offers none that fails.
 */
record Opening(ByteOrigin source, ReadOptions options, Progress progress, Remarks remarks) {
  private static final int SHOWN = 5;

  /** By the code of the operation. */
  private static final List<String> KINDS = List.of("", " (write)", " (fetch)", " (new)");

  Input input() {
    boolean opened = false;
    try {
      Input input = read();
      opened = true;
      return input;
    } catch (BadInputException e) {
      throw withWorkingRemedies(e);
    } finally {
      if (!opened) {
        source.discard();
      }
    }
  }

  private Input read() {
    FormatDetection found = FormatDetection.of(source, options);
    Input input = new SourceInput(source, found, progress, remarks);
    if (found.format() instanceof PltInputFormat) {
      input = weighted(input);
    } else {
      announce(input, found.reading(), startOf(found));
    }
    if (options.digits() && !(found.format() instanceof PageList)) {
      remarks.add(Advice.of(source.name() + " is not a list of pages", Remedy.leaveOut("digits")));
    }
    if (options.addresses() && input.holdsPages()) {
      remarks.add(
          Advice.of(source.name() + " says that it holds pages", Remedy.leaveOut("addresses")));
    }
    boolean all = !options.dataOnly() && options.phase() == null && options.thread() == null;
    return all ? input : SelectedAccesses.of(input, options, remarks);
  }

  private Input weighted(Input trace) {
    Input input = SampledInput.of(trace);
    Sample sample = input.sample();
    if (sample != null) {
      remarks.add(
          input.name()
              + " is a sample: "
              + sample.inWords()
              + "; counts of references and faults are estimates for the whole run, and an export holds only what was recorded");
    }
    return input;
  }

  /** Such as "7, 0, 1 (write), ..."; empty if the first batch is. Refuses what a pass would. */
  private String startOf(FormatDetection found) {
    Input input = new SourceInput(source, found, Progress.NONE, Remarks.NONE);
    try (AccessStream stream = input.open()) {
      AccessBatch batch = new AccessBatch();
      stream.next(batch);
      StringJoiner words = new StringJoiner(", ");
      for (int i = 0; i < Math.min(batch.count, SHOWN); i++) {
        long number = batch.address[i];
        boolean hex = !input.holdsPages() && input.format().contains("hexadecimal");
        String process = " of process " + stream.catalog().thread(batch.thread[i]);
        words.add(
            (hex ? Numerals.hex(number) : input.pageName(number))
                + (input.hasProcesses() ? process : "")
                + KINDS.get(batch.op[i]));
      }
      return batch.count > SHOWN ? words + ", ..." : words.toString();
    }
  }

  /** A typed string that needed no choice is not worth a message. */
  private void announce(Input input, InputReading reading, String start) {
    if (source.typed() && reading.remarks.isEmpty() && reading.suggestions.isEmpty()) {
      return;
    }
    StringBuilder text = new StringBuilder("reading " + input.name() + " as " + input.format());
    for (String clause : reading.remarks) {
      text.append("; ").append(clause);
    }
    text.append(start.isEmpty() ? "" : "\nit starts ").append(start);
    remarks.add(new Advice(text.toString(), reading.suggestions));
  }

  private BadInputException withWorkingRemedies(BadInputException refusal) {
    Advice advice = Advice.behind(refusal);
    if (advice == null) {
      return refusal;
    }
    List<Remedy> working = new ArrayList<>();
    BadInputException next = null;
    for (Remedy remedy : advice.remedies()) {
      try {
        if (remedy.adds()) {
          startOf(FormatDetection.of(source, options.with(remedy)));
        }
        working.add(remedy);
      } catch (BadInputException e) {
        next = next == null ? e : next;
      }
    }
    if (working.isEmpty() && next != null && !advice.text().contains("; ")) {
      if (!advice.text().contains("\n")) {
        // There is a further fault, which must be mended first.
        return next;
      }
      String obstacle = String.valueOf(next.getMessage()).lines().findFirst().orElse("");
      return Advice.of(
              advice.text() + "\nthe likeliest column stops at " + obstacle,
              Remedy.add("columns", "page=N", "or address=N, with the column's number for N"))
          .refusal();
    }
    return new Advice(advice.text(), working).refusal();
  }
}
