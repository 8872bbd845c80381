package dev.pagelens.internal.launch;

import dev.pagelens.internal.view.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Shows progress while another process writes to the terminal. The last row is taken out of the
 * region that scrolls, and the cursor is always put back, so that process notices nothing. Windows
 * does not tell the number of rows; Windows Terminal shows the text as its title instead.
 */
final class StatusLine implements AutoCloseable {
  private static final String SAVE = "\u001b7";
  private static final String RESTORE = "\u001b8";
  private static final String CSI = "\u001b[";
  private static final long PERIOD_MILLIS = 1000;
  private static final Pattern SIZE = Pattern.compile("([2-9]|[1-9]\\d{1,3}) ([1-9]\\d{0,3})");

  /** Prints rows and columns, unless the output goes to a pipe: a pager needs the last row. */
  private static final String ASK_SIZE = "test ! -p /dev/stdout && stty size </dev/tty >&2";

  private final Terminal terminal;
  private final Timer timer = new Timer(true);
  private String size = "";
  private String undo = "";
  private boolean closed;

  StatusLine(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Shows this ASCII text, anew every second, if a person is watching. */
  void show(Supplier<String> text) {
    boolean windows = System.getProperty("os.name", "").startsWith("Windows");
    boolean capable =
        windows
            ? System.getenv("WT_SESSION") != null
            : !System.getenv().getOrDefault("TERM", "dumb").equals("dumb");
    if (!terminal.interactive() || !capable) {
      return;
    }
    TimerTask task =
        new TimerTask() {
          @Override
          public void run() {
            if (windows) {
              drawTitle(text.get());
            } else {
              drawLastRow(text.get(), askSize());
            }
          }
        };
    timer.schedule(task, 2 * PERIOD_MILLIS, PERIOD_MILLIS);
  }

  private static String askSize() {
    ProcessBuilder ask =
        new ProcessBuilder("sh", "-c", ASK_SIZE).redirectOutput(ProcessBuilder.Redirect.INHERIT);
    try (InputStream answer = ask.start().getErrorStream()) {
      return new String(answer.readAllBytes(), StandardCharsets.US_ASCII).strip();
    } catch (IOException e) {
      return "";
    }
  }

  private synchronized void drawTitle(String text) {
    send("\u001b]2;" + text + "\u0007");
    undo = "\u001b]2;\u0007";
  }

  synchronized void drawLastRow(String text, String rowsAndColumns) {
    Matcher numbers = SIZE.matcher(rowsAndColumns);
    if (!numbers.matches()) {
      return;
    }
    int rows = Integer.parseInt(numbers.group(1));
    int columns = Integer.parseInt(numbers.group(2));
    if (!rowsAndColumns.equals(size)) {
      // A resize may have moved the old text. Going down and up scrolls if the cursor is last.
      String tidy = size.isEmpty() ? "" : CSI + "J";
      send(tidy + "\u001bD" + SAVE + CSI + "1;" + (rows - 1) + "r" + RESTORE + CSI + "A");
      size = rowsAndColumns;
    }
    String clearRow = CSI + rows + ";1H" + CSI + "m" + CSI + "2K";
    String shown = text.substring(0, Math.min(text.length(), columns - 1));
    send(SAVE + clearRow + CSI + "7m" + shown + RESTORE);
    undo = SAVE + CSI + "r" + clearRow + RESTORE;
  }

  /** In one write, so that the program's output cannot fall between its parts. */
  private void send(String text) {
    if (!closed) {
      terminal.err().writeBytes(text.getBytes(StandardCharsets.US_ASCII));
    }
  }

  @Override
  public synchronized void close() {
    timer.cancel();
    send(undo);
    closed = true;
  }
}
