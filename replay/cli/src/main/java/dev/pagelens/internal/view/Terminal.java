package dev.pagelens.internal.view;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The standard streams of a command. Text written through its methods cannot steer a terminal. */
public final class Terminal {
  private static final int USUAL_WIDTH = 100;

  private final InputStream in;
  private final PrintStream out;
  private final PrintStream err;
  private final boolean interactive;
  private final Set<String> economies = new LinkedHashSet<>();

  /** Streams that no person watches, written as UTF-8. */
  public Terminal(InputStream in, OutputStream out, OutputStream err) {
    this(in, out, err, StandardCharsets.UTF_8, false);
  }

  /** Streams in this encoding; {@code interactive} if a person watches standard error. */
  public Terminal(
      InputStream in, OutputStream out, OutputStream err, Charset charset, boolean interactive) {
    this.in = in;
    this.out =
        new PrintStream(new BufferedOutputStream(new Unforgiving(out), 1 << 16), false, charset);
    this.err = new PrintStream(err, true, charset);
    this.interactive = interactive;
  }

  /** This process's streams: in the console's encoding if there is one, otherwise UTF-8. */
  @SuppressWarnings("SystemConsoleNull")
  public static Terminal system() {
    // The launcher sets these only for a stream that is a terminal, up to JDK 18.
    String encoding = System.getProperty("sun.stdout.encoding");
    boolean interactive = System.getProperty("sun.stderr.encoding") != null;
    Charset charset = StandardCharsets.UTF_8;
    if (Runtime.version().feature() > 18) {
      Console console = System.console();
      interactive = console != null && isTerminal(console);
      encoding = interactive ? System.getProperty("stdout.encoding") : null;
    }
    if (encoding != null && Charset.isSupported(encoding)) {
      charset = Charset.forName(encoding);
    }
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        charset,
        interactive);
  }

  /** JDK 22 to 24 have a console even in a pipe, and this method to tell. */
  private static boolean isTerminal(Console console) {
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  public InputStream in() {
    return in;
  }

  /** Standard output, for documents that do their own escaping. It throws {@link WriteFailure}. */
  public PrintStream out() {
    return out;
  }

  /** Writes bytes to standard output, and returns when all have gone out. */
  public void write(OutputFile.Content content) {
    try {
      content.writeTo(out);
    } catch (IOException e) {
      throw new WriteFailure(e);
    }
    out.flush();
  }

  /** Standard error, for progress. */
  public PrintStream err() {
    return err;
  }

  /** Whether a person is watching standard error. */
  public boolean interactive() {
    return interactive;
  }

  /** The columns to wrap text at: {@code COLUMNS} if it is set. */
  public int width() {
    try {
      return Math.max(40, Integer.parseInt(System.getenv().getOrDefault("COLUMNS", "")));
    } catch (NumberFormatException e) {
      return USUAL_WIDTH;
    }
  }

  /** Prints an empty line. */
  public void line() {
    out.println();
  }

  /** Prints one line as it is. */
  public void line(String text) {
    out.println(TerminalText.visible(text));
  }

  /** Prints sentences, wrapped. */
  public void paragraph(String text) {
    paragraph("", text);
  }

  /** Prints sentences after a bullet or label, wrapped with a hanging indent. */
  public void paragraph(String lead, String text) {
    String start = lead;
    for (String line :
        TerminalText.wrap(TerminalText.visible(text), width() - TerminalText.width(lead))) {
      line(start + line);
      start = " ".repeat(TerminalText.width(lead));
    }
  }

  /** Tells the user something on standard error. Line breaks in it are kept. */
  public void message(String text) {
    out.flush();
    printMessage(text);
  }

  /** Says why the command ends, even if standard output has failed. */
  public void lastMessage(String text) {
    try {
      out.flush();
    } catch (WriteFailure e) {
      // The reason for ending is the one to tell.
    }
    printMessage(text);
  }

  private void printMessage(String text) {
    String lead = "pagelens: ";
    for (String line : text.split("\n", -1)) {
      err.println(lead + TerminalText.visible(line));
      lead = "  ";
    }
  }

  /** Notes what would make this command need less memory, such as "a larger --page-size". */
  public void noteEconomy(String economy) {
    economies.add(economy);
  }

  /** What to suggest if memory runs out. */
  public List<String> economies() {
    return List.copyOf(economies);
  }

  /** A PrintStream hides an IOException, and the work would go on with nobody to read it. */
  private static final class Unforgiving extends OutputStream {
    private final OutputStream out;

    Unforgiving(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        out.write(bytes, offset, length);
        out.flush();
      } catch (IOException e) {
        throw new WriteFailure(e);
      }
    }
  }
}
