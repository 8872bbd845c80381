package dev.pagelens.internal.cli;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.input.Sample;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.FrameCounts;
import dev.pagelens.internal.report.AnalysedTrace;
import dev.pagelens.internal.report.Report;
import dev.pagelens.internal.report.ReportPath;
import dev.pagelens.internal.survey.SurveyPlan;
import dev.pagelens.internal.survey.source.SourceFinder;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.view.Json;
import dev.pagelens.internal.view.OutputFile;
import dev.pagelens.internal.view.SampleNote;
import dev.pagelens.internal.view.Terminal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Write one HTML page that shows where, when and why an input faults.",
    footer = {
      "  pagelens report run.plt",
      "  pagelens report run.plt -o run.html --frames 2M --source src",
      "  pagelens report before.plt after.plt",
      "  pagelens report --refs \"7 0 1 2 0 3 0 4\" --policy fifo,lru --frames 3"
    })
final class ReportCommand implements Subcommand {
  private static final String STANDARD_STREAM = "-";

  @Parameters(
      arity = "0..*",
      paramLabel = "INPUT",
      description = InputOptions.INPUT + " Two are compared side by side.")
  List<String> files = new ArrayList<>();

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "The page to write, or - for standard output. Default: beside the input.")
  @Nullable String output;

  @Option(
      names = "--policy",
      paramLabel = "LIST",
      description =
          "Policies to compare with OPT. Lines are charged with the faults of lru, or else of the first. Default: lru,clock,fifo.")
  String policy = "lru,clock,fifo";

  @Option(
      names = "--frames",
      paramLabel = "LIST",
      description =
          "Frames: 512, 3,4, 1-7 or a memory size such as 2M. Lines are charged with the faults at the middle one. Default: to suit the input.")
  @Nullable String frames;

  @Option(
      names = "--play-from",
      paramLabel = "N",
      description = "Start the player at this reference, from 1. Default: amid the worst line.")
  @Nullable String playFrom;

  @Option(names = "--json", description = "Print the page's name and size as one JSON document.")
  boolean json;

  @Mixin final InputOptions inputOptions = new InputOptions();
  @Mixin final ReportOptions reportOptions = new ReportOptions();

  @Override
  public int run(Terminal terminal) {
    if (files.size() > 2) {
      throw new BadInputException("a report shows one input or compares two; name fewer");
    }
    if (files.equals(List.of(STANDARD_STREAM, STANDARD_STREAM))) {
      throw new BadInputException("standard input can be only one of the inputs; name a file");
    }
    SurveyPlan plan = plan();
    Path path = destination();
    List<Path> sources = reportOptions.sources;
    SourceFinder finder = SourceFinder.forAnyTrace(sources);
    List<AnalysedTrace> subjects = new ArrayList<>();
    subjects.add(study(files.isEmpty() ? null : files.get(0), plan, finder, terminal));
    if (files.size() == 2) {
      subjects.add(study(files.get(1), plan.matching(subjects.get(0).survey()), finder, terminal));
    }
    subjects.forEach(subject -> subject.sourceRemarks().forEach(terminal::message));
    List<String> embedded =
        subjects.stream()
            .flatMap(one -> one.sourceFiles().stream())
            .map(Path::toString)
            .distinct()
            .toList();
    if (!embedded.isEmpty()) {
      terminal.message("the page holds the source code of " + String.join(", ", embedded));
    }
    if (!sources.isEmpty() && subjects.stream().allMatch(one -> one.listings().isEmpty())) {
      terminal.message("--source has no effect, since the input names no source lines");
    }
    String title = subjects.stream().map(AnalysedTrace::name).collect(Collectors.joining(" and "));
    Sample sample = subjects.get(0).survey().locality().sample();
    deliver(new Report(title, subjects).html(), path, sample, terminal);
    return 0;
  }

  private SurveyPlan plan() {
    return new SurveyPlan(
            PolicyList.parse(policy),
            frames == null ? List.of() : FrameCounts.parse(frames, inputOptions.pageSize()),
            playFrom == null ? 0 : Amounts.parseCount("--play-from", playFrom, 1, Long.MAX_VALUE),
            false)
        .withOpt();
  }

  /** The file to write, checked before the long work; null for standard output. */
  private @Nullable Path destination() {
    if (STANDARD_STREAM.equals(output)) {
      if (json) {
        throw new BadInputException("--json and -o - both use standard output; choose one");
      }
      return null;
    }
    List<Path> inputs = files.stream().filter(ReportCommand::isFile).map(Path::of).toList();
    Path path = output == null ? ReportPath.beside(inputs, "-o") : ReportPath.named(output, "-o");
    inputs.forEach(input -> OutputFile.checkDiffers(path, input));
    reportOptions.sources.forEach(source -> OutputFile.checkDiffers(path, source));
    OutputFile.check(path);
    return path;
  }

  private static boolean isFile(@Nullable String file) {
    return file != null && !file.equals(STANDARD_STREAM) && Files.isRegularFile(Path.of(file));
  }

  private AnalysedTrace study(
      @Nullable String file, SurveyPlan plan, SourceFinder finder, Terminal terminal) {
    try (Input input = inputOptions.open(file, terminal);
        ReferenceString string = new ReferenceString(input, inputOptions.pageSize())) {
      AnalysedTrace subject =
          AnalysedTrace.of(
              nameOf(file, input),
              string,
              plan,
              finder,
              reportOptions.hardware.plan(string, inputOptions, frames != null),
              file != null && isFile(file) ? Path.of(file) : null);
      ReportOptions.mentionMissingPolicies(string, terminal);
      return subject;
    }
  }

  private String nameOf(@Nullable String file, Input input) {
    String name = file == null ? "Reference string" : input.name();
    if (file != null
        && files.stream().map(ReportCommand::lastPart).distinct().count() == files.size()) {
      name = isFile(file) ? lastPart(file) : name;
    }
    return name
        + (inputOptions.phase == null ? "" : ", phase " + inputOptions.phase)
        + (inputOptions.thread == null ? "" : ", thread " + inputOptions.thread);
  }

  private static String lastPart(String file) {
    return String.valueOf(Path.of(file).getFileName());
  }

  private void deliver(
      byte[] html, @Nullable Path path, @Nullable Sample sample, Terminal terminal) {
    if (path == null) {
      terminal.out().writeBytes(html);
      return;
    }
    OutputFile.write(path, out -> out.write(html));
    if (json) {
      Json.write(
          terminal.out(),
          SampleNote.addTo(Json.object("file", path.toString(), "bytes", html.length), sample));
    } else {
      terminal.line(
          "Wrote " + path + " (" + Amounts.bytes(html.length) + "). Open it in a browser.");
    }
  }
}
