package dev.pagelens.bench;

import dev.pagelens.bench.programs.Service;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;

/** How fast a program runs once {@code attach} has left it. */
record AttachSuite(Workbench bench, Scoreboard board) {
  private static final int ROUNDS = 60;

  void run() {
    board.slower(
        "Arrays and a HashMap, after attach has left",
        "never attached",
        Target.atMost(1.1),
        () -> roundTime(true),
        () -> roundTime(false));
  }

  private double roundTime(boolean attaches) {
    ProcessBuilder command =
        new ProcessBuilder(
            Workbench.JAVA.toString(),
            "-cp",
            Workbench.PROGRAMS.get(1).toString(),
            Service.class.getName());
    try {
      Process service = command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
      try (BufferedReader times = service.inputReader()) {
        times.readLine();
        if (attaches) {
          bench.pagelens("attach", service.pid(), "--for", "1s", "-o", "run.plt");
        }
        while (times.ready()) {
          times.readLine();
        }
        // The first half is for the JIT to compile the program again.
        return Scoreboard.median(
            times
                .lines()
                .skip(ROUNDS)
                .limit(ROUNDS)
                .mapToDouble(line -> Long.parseLong(line) / 1e9)
                .toArray());
      } finally {
        service.destroyForcibly();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
