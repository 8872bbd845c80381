package dev.pagelens.internal.launch;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.stopwatch.PhaseTimes;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.IoErrors;
import dev.pagelens.internal.view.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One run of a program under the agent, on the JDK that runs Pagelens.
 *
 * @param trace where the agent's options tell it to write
 */
public record TracedRun(
    Program program,
    List<String> arguments,
    List<String> javaOptions,
    String agentOptions,
    Path trace) {

  private static final Pattern SHAPES_HEAP =
      Pattern.compile("@.*|-Xm[snx].*|-XX:.*(New|RAM|Heap|GC|Options|Flags).*");

  /**
   * How a run ended, and whether it left a trace. After Ctrl-C the status is 130.
   *
   * @param times what a {@link TimedRun} measured
   */
  public record Ending(int status, boolean recorded, PhaseTimes times) {
    Ending(int status, boolean recorded) {
      this(status, recorded, PhaseTimes.NONE);
    }
  }

  /**
   * Runs the program to its end with this process's standard streams.
   *
   * @param outputAside sends its standard output to standard error, to make room for a document
   */
  public Ending run(Terminal terminal, boolean outputAside) {
    return run(terminal, outputAside, null);
  }

  /** The same; if there is an {@code input}, the program's standard input passes through it. */
  Ending run(Terminal terminal, boolean outputAside, @Nullable InputCopy input) {
    long before = trace.toFile().lastModified();
    int status;
    try (TemporaryFolder folder = TemporaryFolder.create();
        StatusLine statusLine = new StatusLine(terminal)) {
      List<String> command = command(CompilerHints.options(), agentOptions, folder);
      ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
      if (input != null) {
        builder.redirectInput(ProcessBuilder.Redirect.PIPE);
      }
      if (outputAside) {
        builder.redirectOutput(ProcessBuilder.Redirect.PIPE);
      }
      Process process = builder.start();
      if (input != null) {
        input.feed(process);
      }
      long start = System.nanoTime();
      statusLine.show(() -> progress(start));
      ProgramStopper stopper = new ProgramStopper(process, trace, statusLine, terminal);
      stopper.watch();
      try (InputStream output = process.getInputStream()) {
        output.transferTo(terminal.err());
      }
      status = stopper.awaitEnd();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot start Java: " + IoErrors.cause(e), e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
    return ending(status, before, terminal);
  }

  private String progress(long start) {
    return " Recording: "
        + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start)
        + " s, "
        + Amounts.bytes(trace.toFile().length())
        + " of trace. Ctrl-C stops the program and keeps the trace. ";
  }

  private Ending ending(int status, long modifiedBefore, Terminal terminal) {
    boolean exists = Files.exists(trace);
    if (exists && !Files.isRegularFile(trace)) {
      return new Ending(status, false);
    }
    if (trace.toFile().length() > 0 && trace.toFile().lastModified() != modifiedBefore) {
      return new Ending(status, true);
    }
    // With status 1 the JVM has said why it refused to start, and with 2 the agent has.
    if (status != 1 && status != 2) {
      terminal.message(
          "no new trace is in "
              + trace
              + ": the program's JVM ended with status "
              + status
              + (exists ? " before it recorded" : " before it recorded, or the file was removed"));
    }
    return new Ending(status == 0 ? 1 : status, false);
  }

  /** The command line, with these options of the JVM before the user's, and these of the agent. */
  List<String> command(List<String> defaults, String forAgent, TemporaryFolder folder) {
    List<String> options = new ArrayList<>(defaults);
    // Probes make stack frames larger, and a recursion that fitted must still fit.
    options.add("-Xss8m");
    if (Runtime.getRuntime().maxMemory() >= 512 << 20
        && javaOptions.stream().noneMatch(SHAPES_HEAP.asMatchPredicate())) {
      // Room for the agent's start-up garbage, which would bring the first collection forward.
      options.add("-XX:NewSize=128m");
    }
    options.addAll(javaOptions);
    options.add("-javaagent:" + agentJar(folder) + "=" + forAgent);
    List<String> rest = new ArrayList<>(program.launch());
    rest.addAll(arguments);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ArgumentFiles.write(options, rest, folder));
    return command;
  }

  /** This jar, or a copy: the JVM ends an agent's path at the first equals sign. */
  static Path agentJar(TemporaryFolder folder) {
    Path jar;
    try {
      jar = Path.of(TracedRun.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
    if (jar.toString().indexOf('=') < 0) {
      return jar;
    }
    try {
      return folder.write("pagelens.jar", Files.readAllBytes(jar));
    } catch (IOException e) {
      throw new BadInputException(jar + ": move the jar to a path without '='", e);
    }
  }
}
