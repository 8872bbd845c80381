package dev.pagelens.junit;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.instrument.AgentOptions;
import dev.pagelens.internal.instrument.SelfAttach;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.function.Executable;

/** Runs a block of code between the start and the end of a recording. */
final class BlockRecorder {
  private BlockRecorder() {}

  /** Returns the trace's file, which is a temporary one unless the options name another. */
  static synchronized Path record(String options, Executable block) {
    String all = options;
    Path file;
    Closeable recording;
    try {
      if (!sets(options, "addresses")) {
        all = "addresses=stable," + all;
      }
      if (!sets(options, "out")) {
        Path temporary = Files.createTempFile("pagelens-", ".plt");
        temporary.toFile().deleteOnExit();
        all +=
            ","
                + AgentOptions.of(Map.of("out", AgentOptions.literal(temporary.toString())))
                    .format();
      }
      file = Path.of(AgentOptions.parse(all).out());
      recording = SelfAttach.start(all);
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException("cannot record: " + e.getMessage(), e);
    }
    try (recording) {
      block.execute();
    } catch (Throwable thrown) {
      BlockRecorder.<RuntimeException>rethrow(thrown);
    }
    return file;
  }

  private static boolean sets(String options, String name) {
    return Pattern.compile("(?i)(^|,)\\s*" + name + "\\s*=").matcher(options).find();
  }

  /** Lets a checked exception through undeclared, as JUnit's own assertions do. */
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
