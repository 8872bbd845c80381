package dev.pagelens.internal.view.replay;

import dev.pagelens.internal.replay.SeedSpread;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.view.Json;
import dev.pagelens.internal.view.sheet.Sheet;
import java.util.ArrayList;
import java.util.List;

/** How faults vary with the seed: a row for each policy and size, and bars if there is only one. */
final class SpreadView {
  private static final int MOST_BARS = 12;
  private static final int LONGEST_BAR = 40;

  private SpreadView() {}

  static void write(Sheet sheet, List<SeedSpread> spreads) {
    sheet.paragraph("Faults over the seeds:");
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Policy", "Frames", "Seeds", "Fewest", "Median", "Most", "Mean", "Deviation"));
    for (SeedSpread one : spreads) {
      rows.add(
          List.of(
              one.policy(),
              Amounts.count(one.frames()),
              Amounts.count(one.runs().size()),
              Amounts.count(one.fewest()),
              Amounts.decimal(one.median(), 1),
              Amounts.count(one.most()),
              Amounts.decimal(one.mean(), 2),
              Amounts.decimal(one.deviation(), 2)));
    }
    sheet.table(rows);
    if (spreads.size() == 1) {
      histogram(sheet, spreads.get(0).histogram(MOST_BARS));
    }
  }

  private static void histogram(Sheet sheet, List<SeedSpread.Bar> bars) {
    int tallest = bars.stream().mapToInt(SeedSpread.Bar::runs).max().orElseThrow();
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Faults", "Share", "Seeds")));
    for (SeedSpread.Bar bar : bars) {
      String faults =
          Amounts.count(bar.fewest())
              + (bar.most() == bar.fewest() ? "" : "-" + Amounts.count(bar.most()));
      rows.add(
          List.of(
              faults,
              "#".repeat((bar.runs() * LONGEST_BAR + tallest - 1) / tallest),
              Amounts.count(bar.runs())));
    }
    sheet.table(2, rows);
  }

  static List<Object> json(List<SeedSpread> spreads) {
    List<Object> json = new ArrayList<>();
    for (SeedSpread one : spreads) {
      json.add(
          Json.object(
              "policy",
              one.policy(),
              "frames",
              one.frames(),
              "seeds",
              one.runs().size(),
              "fewest",
              one.fewest(),
              "median",
              one.median(),
              "most",
              one.most(),
              "mean",
              one.mean(),
              "deviation",
              one.deviation()));
    }
    return json;
  }
}
