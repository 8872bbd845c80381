package dev.pagelens.internal.cli;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.input.Input;
import dev.pagelens.internal.mmu.MmuResult;
import dev.pagelens.internal.mmu.MmuRun;
import dev.pagelens.internal.mmu.MmuSetup;
import dev.pagelens.internal.mmu.MmuStepper;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.view.Json;
import dev.pagelens.internal.view.Terminal;
import dev.pagelens.internal.view.mmu.ComparisonText;
import dev.pagelens.internal.view.mmu.MmuDocument;
import dev.pagelens.internal.view.mmu.MmuText;
import dev.pagelens.internal.view.mmu.StepDocument;
import dev.pagelens.internal.view.mmu.StepText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "mmu",
    description = "Send accesses through TLB, page tables and caches, and time them.",
    footer = {
      "  pagelens mmu run.plt",
      "  pagelens mmu run.plt --machine arm64-16k --frames 2M --policy clock",
      "  pagelens mmu run.plt --compare page-sizes",
      "  pagelens mmu run.plt --cache size=32K,ways=8 --cache size=1M,ways=16",
      "  pagelens mmu --refs \"100 4200W 104\" --addresses --frames 1 --steps"
    })
final class MmuCommand implements Subcommand {
  private static final int MOST_STEPS = 1_000_000;

  @Parameters(arity = "0..1", paramLabel = "INPUT", description = InputOptions.INPUT)
  @Nullable String file;

  @Mixin final HardwareOptions hardware = new HardwareOptions();

  @Option(
      names = "--table",
      paramLabel = "KIND",
      description =
          "The page table: linear, multi-level, inverted or hashed. A list compares them.")
  @Nullable String table;

  @Mixin final AddressOptions addressOptions = new AddressOptions();

  @Option(
      names = "--frames",
      paramLabel = "N",
      description =
          "A count, or a memory size such as 64M. Default: one for every page, or with --policy few enough to need it.")
  @Nullable String frames;

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      description = "The replacement policy for frames. Default: lru.")
  @Nullable String policy;

  @Option(
      names = "--region",
      paramLabel = "RANGE",
      description =
          "Valid addresses and their rights, such as 0-0x3fff:rx:file or 0x8000-0x8fff:rw. Repeatable. Default: all are valid.")
  List<String> regions = new ArrayList<>();

  @Option(
      names = "--compare",
      paramLabel = "WHAT",
      description = "page-sizes (the machine's, or a list in --page-size) or tables.")
  @Nullable String compare;

  @Option(names = "--steps", description = "Narrate each access down to its physical address.")
  boolean steps;

  @Mixin final TimeOptions timeOptions = new TimeOptions();
  @Mixin final InputOptions inputOptions = new InputOptions();
  @Mixin final FormatOptions formatOptions = new FormatOptions();

  @Override
  public int run(Terminal terminal) {
    FormatOptions.Format format = formatOptions.format();
    try (Input input = inputOptions.open(file, terminal)) {
      MmuPlan plan = new MmuPlan(this, input);
      if (plan.compares()) {
        compare(terminal, format, input, plan);
      } else {
        try (ReferenceString string = new ReferenceString(input, plan.pageSizes.get(0))) {
          MmuResult result = MmuRun.run(string, plan.setups(string).get(0));
          explainUnused(terminal, input, result);
          if (steps) {
            narrate(terminal, format, string, result);
          } else {
            show(terminal, format, input, result);
          }
        }
      }
    }
    return 0;
  }

  private static void show(
      Terminal terminal, FormatOptions.Format format, Input input, MmuResult result) {
    switch (format) {
      case JSON -> Json.write(terminal.out(), MmuDocument.of(result, Integer.MAX_VALUE));
      case CSV -> MmuDocument.csv(terminal.out(), List.of(result));
      case TEXT -> MmuText.print(terminal, input, result);
    }
  }

  private static void narrate(
      Terminal terminal, FormatOptions.Format format, ReferenceString string, MmuResult result) {
    if (result.references() > MOST_STEPS) {
      throw new BadInputException(
          "--steps: "
              + string.input().name()
              + " has "
              + Amounts.count(result.references(), "reference")
              + ", and 1,000,000 is the most; choose a part with --phase or --thread");
    }
    try (MmuStepper stepper = new MmuStepper(string, result.setup())) {
      switch (format) {
        case JSON -> {
          Map<String, @Nullable Object> document = MmuDocument.of(result, Integer.MAX_VALUE);
          document.put("steps", StepDocument.json(stepper));
          Json.write(terminal.out(), document);
        }
        case CSV -> StepDocument.csv(terminal.out(), stepper);
        case TEXT -> {
          new StepText(terminal, result.setup()).print(stepper);
          MmuText.print(terminal, string.input(), result);
        }
      }
    }
  }

  private void compare(Terminal terminal, FormatOptions.Format format, Input input, MmuPlan plan) {
    List<MmuResult> results = new ArrayList<>();
    for (long pageSize : plan.pageSizes) {
      try (ReferenceString string = new ReferenceString(input, pageSize)) {
        List<MmuSetup> setups = plan.setups(string);
        if (setups.isEmpty()) {
          terminal.message(
              "pages of "
                  + Amounts.bytes(pageSize)
                  + " are left out, since memory is smaller than one");
        } else {
          results.addAll(MmuRun.run(string, setups));
        }
      }
    }
    explainUnused(terminal, input, results.get(0));
    switch (format) {
      case JSON -> Json.write(terminal.out(), MmuDocument.comparison(results));
      case CSV -> MmuDocument.csv(terminal.out(), results);
      case TEXT -> {
        if (plan.kinds.size() > 1) {
          ComparisonText.tables(terminal, input, results);
        } else {
          ComparisonText.pageSizes(terminal, input, results);
        }
      }
    }
  }

  private void explainUnused(Terminal terminal, Input input, MmuResult result) {
    boolean asid =
        hardware.tlb.stream().anyMatch(text -> text.contains("asid"))
            || hardware.caches.stream().anyMatch(text -> text.contains("asid"));
    if (asid && !input.hasProcesses()) {
      terminal.message(
          "asid changes nothing here: only a trace with process ids has context switches");
    }
    if (input.holdsPages()
        && hardware.caches.isEmpty()
        && !result.machine().preset().caches().isEmpty()) {
      terminal.message(
          "the caches are left out: they need byte addresses, and these are page numbers");
    }
  }
}
