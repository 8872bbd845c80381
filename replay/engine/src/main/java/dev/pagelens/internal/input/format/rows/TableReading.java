package dev.pagelens.internal.input.format.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pagelens.internal.input.format.Decoder;
import dev.pagelens.internal.input.format.InputReading;
import dev.pagelens.internal.input.format.InputSample;
import dev.pagelens.internal.input.format.PageNames;
import dev.pagelens.internal.input.format.TextBuffer;
import dev.pagelens.internal.input.format.TitleWords;
import dev.pagelens.internal.input.table.Separator;
import dev.pagelens.internal.input.table.Table;
import dev.pagelens.internal.text.Remedy;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table whose columns are settled, and what the user should hear of that. */
final class TableReading extends InputReading {
  /** A column with no more values than this, beside the addresses, may hold processes. */
  private static final int FEW = 4;

  private final String source;
  private final Table table;
  private final ColumnPlan plan;
  private final String format;
  private final int mostCells;

  /** The layout is null if a heading or the user named the columns. */
  TableReading(
      InputSample sample, Table table, ColumnPlan plan, @Nullable Layout layout, boolean ticks) {
    super(
        describe(sample, table, plan, layout),
        holdsPages(sample, plan),
        plan.has(Role.PROCESS),
        named(plan)
            ? PageNames.named(false)
            : PageNames.numbered(holdsPages(sample, plan) ? plan.radix() : 10));
    this.source = sample.source();
    this.table = table;
    this.plan = plan;
    this.format = layout == null ? "" : layout.format();
    if (plan.has(Role.COUNT) && (!holdsPages() || named(plan))) {
      throw table.refusal(
          "count makes runs of numbered pages; for addresses, name the column as size");
    }
    int width = table.width();
    // Dinero's and Pin's lines may end in comments and values. Other layouts may have one more
    // cell.
    boolean open =
        layout == null
            ? table.separator() == Separator.GAPS && table.headings().isEmpty()
            : format.matches("dinero|pinatrace");
    this.mostCells = open ? Integer.MAX_VALUE : layout == null ? width : Math.max(width, 3);
    if (ticks) {
      foundTick();
    }
    if (!table.title().isEmpty()) {
      remark("skipping the title " + TitleWords.quote(table.title()));
    }
    if (!table.headings().isEmpty() && new String(sample.bytes(), UTF_8).indexOf(0xFFFD) >= 0) {
      remark("it is not UTF-8, so its text is read as Latin-1");
    }
    remarkOnUnused(layout, width);
  }

  private void remarkOnUnused(@Nullable Layout layout, int width) {
    List<String> unused = new ArrayList<>();
    int last = -1;
    for (int i = 0; i < width && unused.size() < 10; i++) {
      String heading = i < table.headings().size() ? table.headings().get(i) : "";
      if (!plan.uses(i) && plan.profile(i).distinct() > 0 && !plan.profile(i).isLabel()) {
        unused.add(heading.isEmpty() ? "column " + (i + 1) : TitleWords.quote(heading));
        last = i;
      }
    }
    if (unused.isEmpty()) {
      return;
    }
    remark("not using " + String.join(", ", unused));
    int counts = table.column(Role.COUNT);
    if (counts >= 0 && !plan.uses(counts) && holdsPages() && !names().named()) {
      String columns = "page=" + (plan.main() + 1) + ",count=" + (counts + 1);
      suggest(Remedy.add("columns", columns, "if each row is a run of that many pages"));
    }
    ColumnProfile column = plan.profile(last);
    boolean few = column.distinct() > 1 && column.distinct() <= FEW && !column.likeSizes();
    if (layout != null
        && few
        && last == 2
        && width == 3
        && plan.main() == 1
        && column.kind() == 's') {
      suggest(Remedy.add("format", "processes", "if that column holds process ids"));
    }
  }

  private static boolean named(ColumnPlan plan) {
    return plan.has(Role.PAGE) && !plan.profile(plan.main()).holdsNumbers();
  }

  private static boolean holdsPages(InputSample sample, ColumnPlan plan) {
    return named(plan) || (plan.has(Role.PAGE) && !sample.addresses());
  }

  private static String describe(
      InputSample sample, Table table, ColumnPlan plan, @Nullable Layout layout) {
    boolean hex = plan.radix() == 16 || plan.profile(plan.main()).hasHexMarks();
    String numbers =
        holdsPages(sample, plan)
            ? (hex ? "hexadecimal " : "") + "page numbers"
            : (hex ? "hexadecimal" : "decimal") + " byte addresses";
    String any = table.separator() == Separator.GAPS ? "a table" : "a CSV table";
    return (layout == null ? any : layout.description())
        + " with "
        + (named(plan) ? "page names" : numbers);
  }

  @Override
  public Decoder open(InputStream in) throws IOException {
    return new TableDecoder(new TextBuffer(source, in), table, plan, names(), format, mostCells);
  }
}
