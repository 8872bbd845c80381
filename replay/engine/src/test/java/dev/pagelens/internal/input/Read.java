package dev.pagelens.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.text.Advice;
import dev.pagelens.internal.text.Remedy;
import dev.pagelens.internal.trace.AccessBatch;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;

/** An input read to its end, with each access as a word such as {@code 7}, {@code 3w} or TICK. */
record Read(String words, String format, boolean pages, List<String> remarks) {
  /** From flags as they are typed, such as {@code --addresses --format rw}. */
  static ReadOptions options(String flags) {
    List<String> words = List.of((flags == null ? "" : flags).split(" "));
    return new ReadOptions(
        value(words, "--format"),
        words.contains("--addresses"),
        words.contains("--digits"),
        words.contains("--data-only"),
        value(words, "--phase"),
        value(words, "--thread"),
        words.contains("--columns") ? value(words, "--columns") : "",
        words.contains("--frames"));
  }

  private static String value(List<String> words, String flag) {
    return words.contains(flag) ? words.get(words.indexOf(flag) + 1) : null;
  }

  static Read typed(String text, String flags) {
    List<String> heard = new ArrayList<>();
    return of(Inputs.typed("--refs", text, options(flags), into(heard)), heard);
  }

  static Read file(String text, String flags) {
    return file(text.getBytes(UTF_8), flags);
  }

  static Read file(byte[] bytes, String flags) {
    List<String> heard = new ArrayList<>();
    var in = new ByteArrayInputStream(bytes);
    return of(Inputs.piped(in, options(flags), Progress.NONE, into(heard)), heard);
  }

  /** The message with which the reading is refused, with its remedies as flags. */
  static String refusal(Runnable reading) {
    return Advice.reworded(assertThrows(BadInputException.class, reading::run), Read::flag);
  }

  static String flag(Remedy remedy) {
    return ("--" + remedy.option() + " " + remedy.value()).strip();
  }

  private static Remarks into(List<String> heard) {
    return new Remarks() {
      @Override
      protected void tell(Advice remark) {
        heard.add(remark.worded(Read::flag));
      }
    };
  }

  /** Addresses are in hexadecimal after an @, and are followed by any size. */
  static Read of(Input input, List<String> remarks) {
    var words = new StringBuilder();
    try (input;
        AccessStream stream = input.open()) {
      for (var batch = new AccessBatch(); stream.next(batch); ) {
        for (int i = 0; i < batch.count; i++) {
          assertThat(stream.catalog().site(batch.site[i]).op().code() == batch.op[i]).isTrue();
          long number = batch.address[i];
          words.append(input.hasProcesses() ? stream.catalog().thread(batch.thread[i]) + ":" : "");
          words.append(
              input.holdsPages() ? input.pageName(number) : "@" + Long.toHexString(number));
          words.append(batch.size[i] == 0 ? "" : "+" + batch.size[i]);
          words.append(List.of(" ", "w ", "i ", "new ").get(batch.op[i]));
        }
        words.append(batch.mark == AccessBatch.Mark.NONE ? "" : batch.mark + " ");
      }
    }
    return new Read(words.toString().strip(), input.format(), input.holdsPages(), remarks);
  }
}
