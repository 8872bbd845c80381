package dev.pagelens.internal.cli;

import dev.pagelens.internal.report.SystemPages;
import dev.pagelens.internal.system.SystemSetup;
import dev.pagelens.internal.system.config.SettingKey;
import dev.pagelens.internal.system.config.SystemConfig;
import dev.pagelens.internal.system.job.Job;
import dev.pagelens.internal.system.kernel.Kernel;
import dev.pagelens.internal.system.result.SystemResult;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.view.Json;
import dev.pagelens.internal.view.Terminal;
import dev.pagelens.internal.view.system.SystemData;
import dev.pagelens.internal.view.system.SystemView;
import java.util.EnumSet;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "system",
    description = "Run several processes on one memory, one CPU and one disk.",
    footer = {
      "  pagelens system a.plt b.plt c.plt --frames 2000 --report system.html",
      "  pagelens system a.plt b.plt c.plt --frames 2000 --load-control working-set",
      "  pagelens system samples/scenarios/fork.toml"
    })
final class SystemCommand implements Subcommand {
  @Option(names = "--copies", paramLabel = "N", description = "Run N copies of each. Default: 1.")
  String copies = "1";

  @Mixin final SystemOptions options = new SystemOptions();
  @Mixin final InputOptions inputOptions = new InputOptions();
  @Mixin final FormatOptions formatOptions = new FormatOptions();

  @Spec
  void addFlags(CommandSpec command) {
    options.addFlags(command, EnumSet.allOf(SettingKey.class));
  }

  @Override
  public int run(Terminal terminal) {
    FormatOptions.Format format = formatOptions.format();
    int count = (int) Amounts.parseCount("--copies", copies, 1, Job.MOST);
    try (SystemOptions.Loaded loaded = options.load(inputOptions, terminal)) {
      SystemSetup setup = loaded.setup().times(count);
      SystemConfig config = setup.config();
      setup.choices().withoutEffect(List.of(config)).forEach(terminal::message);
      options.checkPriorities(List.of(config), terminal);
      if (format == FormatOptions.Format.CSV && !config.events().isEmpty()) {
        terminal.message("the table of --csv has no events; --json has them");
      }
      SystemResult result = Kernel.run(config, setup.jobs(), options.report != null);
      switch (format) {
        case JSON -> Json.write(terminal.out(), SystemData.json(result));
        case CSV -> SystemData.csv(terminal.out(), result);
        case TEXT -> SystemView.print(terminal, loaded.description(), result);
      }
      options.report(
          () -> SystemPages.system(loaded.title(), loaded.description(), result), terminal);
    }
    return 0;
  }
}
