package dev.pagelens.internal.cli;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.diagnosis.Diagnosis;
import dev.pagelens.internal.diagnosis.Examination;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.input.Inputs;
import dev.pagelens.internal.input.ReadOptions;
import dev.pagelens.internal.launch.OptimisingCompiler;
import dev.pagelens.internal.launch.Program;
import dev.pagelens.internal.launch.TimedRun;
import dev.pagelens.internal.launch.TracedRun;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.FrameCounts;
import dev.pagelens.internal.report.AnalysedTrace;
import dev.pagelens.internal.report.Report;
import dev.pagelens.internal.report.ReportPath;
import dev.pagelens.internal.runner.Runner;
import dev.pagelens.internal.survey.HardwarePlan;
import dev.pagelens.internal.survey.Survey;
import dev.pagelens.internal.survey.SurveyPlan;
import dev.pagelens.internal.survey.Surveyor;
import dev.pagelens.internal.survey.source.SourceFinder;
import dev.pagelens.internal.view.OutputFile;
import dev.pagelens.internal.view.ProgressView;
import dev.pagelens.internal.view.Terminal;
import dev.pagelens.internal.view.run.RunSummary;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Record a Java program, replay it, print a summary and write the report.",
    footer = {
      "  pagelens run samples/MatrixOrder.java",
      "  pagelens run --frames 1M --policy lru,clock MyProgram.java 1000",
      "  pagelens run --page-size 64 --frames 32K -cp classes Main"
    })
final class RunCommand implements Subcommand {
  @Option(
      names = "--policy",
      paramLabel = "LIST",
      description = "Policies, such as lru,opt,aging:bits=8. Default: opt,lru,clock,fifo.")
  String policy = "opt,lru,clock,fifo";

  @Option(
      names = "--frames",
      paramLabel = "LIST",
      description =
          "Frames: 512, 64,256 or a memory size such as 2M. Default: to suit the program.")
  @Nullable String frames;

  @Option(
      names = "--page-size",
      paramLabel = "SIZE",
      description = "Bytes in a page, such as 64 for a cache line, or 2M. Default: 4K.")
  void pageSize(String size) {
    inputOptions.pageSize = size;
    pageSizeChosen = true;
  }

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "The page to write. Default: the trace's name with .html.")
  @Nullable String report;

  @Option(
      names = "--time",
      description =
          "Run the program once more, without probes, and measure the time of each phase.")
  boolean time;

  @Mixin final ProgramOptions programOptions = new ProgramOptions();
  @Mixin final ReportOptions reportOptions = new ReportOptions();
  @Mixin final FormatOptions formatOptions = new FormatOptions();

  private final InputOptions inputOptions = new InputOptions();
  private boolean pageSizeChosen;

  @Override
  public int run(Terminal terminal) {
    // Every option is read before the program starts, so that a typing error wastes no run.
    boolean document = formatOptions.format() != FormatOptions.Format.TEXT;
    long bytes = inputOptions.pageSize();
    SurveyPlan plan =
        new SurveyPlan(
            PolicyList.parse(policy),
            frames == null ? List.of() : FrameCounts.parse(frames, bytes),
            0,
            true);
    reportOptions.hardware.check();
    String budget = programOptions.flags.budget;
    if (budget == null || budget.equalsIgnoreCase(AgentFlags.BUDGET_OF_RUN)) {
      OptimisingCompiler.expectShortWork();
    }
    try (Program program = programOptions.prepare(terminal)) {
      SourceFinder finder = SourceFinder.forOwnRun(reportOptions.sources);
      TracedRun run = programOptions.runOf(program);
      Path page = pageFor(run);
      TracedRun.Ending ending =
          time ? new TimedRun(run).run(terminal, document) : run.run(terminal, document);
      if (ending.recorded()) {
        try (Input input =
                Inputs.file(run.trace(), ReadOptions.DEFAULT, ProgressView.on(terminal));
            ReferenceString string = new ReferenceString(input, bytes)) {
          // Looking ahead for OPT finds the extent too, so it comes first.
          Runner.replayable(string, plan.policies());
          if (string.extent().pages() == 0) {
            terminal.message(
                program.name()
                    + (ending.status() == 0
                        ? " used no"
                        : " ended with exit status " + ending.status() + " before it used any")
                    + " field, array or object, so there is nothing to replay");
            RunSummary.printEmpty(
                terminal,
                formatOptions.json,
                formatOptions.csv,
                run.trace(),
                ending.status(),
                ending.times(),
                Diagnosis.ofNoAccesses(string));
          } else {
            print(study(run, ending, string, plan, finder, page, terminal), terminal);
          }
        }
      }
      return ending.status();
    }
  }

  private Path pageFor(TracedRun run) {
    Path page =
        report == null
            ? ReportPath.beside(List.of(run.trace()), "--report")
            : ReportPath.named(report, "--report");
    OutputFile.check(page);
    if (OutputFile.sameName(page, run.trace())) {
      throw new BadInputException("the report and the trace are both " + page + "; rename one");
    }
    OutputFile.checkDiffers(page, Path.of(programOptions.program));
    return page;
  }

  private RunSummary study(
      TracedRun run,
      TracedRun.Ending ending,
      ReferenceString string,
      SurveyPlan plan,
      SourceFinder finder,
      Path page,
      Terminal terminal) {
    String name = run.program().name();
    AnalysedTrace subject =
        AnalysedTrace.of(name, survey(string, plan), finder, run.trace()).withTimes(ending.times());
    ReportOptions.mentionMissingPolicies(string, terminal);
    new Report(name, List.of(subject)).write(page);
    subject.sourceRemarks().forEach(terminal::message);
    return new RunSummary(
        name, subject.survey(), frames != null, ending.times(), ending.status(), run.trace(), page);
  }

  /**
   * A program that is too small for pages is shown by cache lines. The counts of a document keep to
   * pages, and so do those of a user who named a page size.
   */
  private Survey survey(ReferenceString string, SurveyPlan plan) {
    HardwarePlan hardware = reportOptions.hardware.plan(string, inputOptions, frames != null);
    Examination examination = new Examination(string, hardware.timed(), plan.mainFrames());
    long unit = examination.memory().unitBytes();
    if (unit == string.pageSize()
        || pageSizeChosen
        || formatOptions.format() != FormatOptions.Format.TEXT) {
      return Surveyor.run(string, plan, hardware, examination);
    }
    try (ReferenceString lines = new ReferenceString(string.input(), unit)) {
      return Surveyor.run(lines, plan, hardware, examination);
    }
  }

  private void print(RunSummary summary, Terminal terminal) {
    switch (formatOptions.format()) {
      case TEXT -> summary.printText(terminal);
      case JSON -> summary.printJson(terminal);
      case CSV -> summary.printCsv(terminal);
    }
  }
}
