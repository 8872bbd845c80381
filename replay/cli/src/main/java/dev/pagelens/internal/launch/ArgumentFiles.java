package dev.pagelens.internal.launch;

import dev.pagelens.BadInputException;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Passes arguments to {@code java} in its own {@code @file} syntax, which is the same on every
 * system. On a Windows command line, quotes would be lost and wildcards expanded, and its length is
 * limited.
 */
final class ArgumentFiles {
  private static final String ESCAPED = "\\\"\n\r\t\f";
  private static final String ESCAPES = "\\\"nrtf";

  /** The encoding in which {@code java} reads its arguments. */
  private static final Charset ENCODING = launcherEncoding();

  private ArgumentFiles() {}

  /** The POSIX locale names none beyond ASCII, and the bytes that were typed are then UTF-8. */
  private static Charset launcherEncoding() {
    String name = System.getProperty("sun.jnu.encoding", "UTF-8");
    Charset charset = Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
    return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
  }

  /**
   * What to put on the command line for the JVM's options and then the rest. An option that is
   * itself an {@code @file} stays there, because one such file cannot name another.
   */
  static List<String> write(List<String> options, List<String> rest, TemporaryFolder folder) {
    List<String> line = new ArrayList<>();
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (String option : options) {
      if (option.startsWith("@")) {
        line.add("@" + folder.write("arguments-" + line.size(), text.toByteArray()));
        line.add(option);
        text.reset();
      } else {
        quote(option, text);
      }
    }
    rest.forEach(word -> quote(word, text));
    line.add("@" + folder.write("arguments-" + line.size(), text.toByteArray()));
    return line;
  }

  /** A path in full, or from the working folder if that has a name which cannot be passed. */
  static String spell(Path path) {
    Path full = path.toAbsolutePath();
    Path here = Path.of("").toAbsolutePath();
    return ENCODING.newEncoder().canEncode(full.toString()) || !full.startsWith(here)
        ? full.toString()
        : Path.of(".").resolve(here.relativize(full)).toString();
  }

  /** Escapes bytes, not characters: in Shift JIS a character's second byte can be a backslash. */
  private static void quote(String word, ByteArrayOutputStream text) {
    if (!ENCODING.newEncoder().canEncode(word)) {
      throw new BadInputException(
          "Java cannot pass '"
              + word
              + "' to a program, since this system's encoding, "
              + ENCODING
              + ", lacks some of its letters; rename it, or set the system to UTF-8");
    }
    text.write('"');
    for (byte one : word.getBytes(ENCODING)) {
      int special = ESCAPED.indexOf(one);
      if (special >= 0) {
        text.write('\\');
      }
      text.write(special >= 0 ? ESCAPES.charAt(special) : one);
    }
    text.write('"');
    text.write('\n');
  }
}
