package dev.pagelens.internal.view.mmu;

import static dev.pagelens.internal.view.mmu.StepDocument.unsigned;

import dev.pagelens.internal.mmu.calculator.TableSizes;
import dev.pagelens.internal.mmu.calculator.Translation;
import dev.pagelens.internal.mmu.calculator.WalkedEntry;
import dev.pagelens.internal.text.Keywords;
import dev.pagelens.internal.view.Csv;
import dev.pagelens.internal.view.Json;
import dev.pagelens.internal.view.sheet.Printable;
import dev.pagelens.internal.view.sheet.Sheet;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code translate} prints for paging. In JSON, what does not follow from the options is null.
 */
public record TranslationView(TableSizes sizes, List<Translation> translations)
    implements Printable {
  private static final List<String> COLUMNS =
      List.of("address", "page", "offset", "outcome", "frame", "physicalAddress", "value");

  @Override
  public void write(Sheet sheet) {
    sheet.facts("", TranslationText.machine(sizes, translations.isEmpty()));
    for (Translation one : translations) {
      String title = TranslationText.verb(one.right()) + MachineWords.both(one.address());
      sheet.facts(title, TranslationText.working(sizes, one));
    }
  }

  @Override
  public void json(PrintStream out) {
    boolean known = sizes.widthKnown();
    Json.write(
        out,
        Json.object(
            "pageSize", sizes.spec().pageSize(),
            "offsetBits", sizes.binary() ? sizes.offsetBits() : null,
            "addressBits", known ? sizes.spec().addressBits() : null,
            "pages", known ? sizes.spec().pages() : null,
            "linearTableBytes", known ? sizes.linearTableBytes() : null,
            "frames", sizes.frames() > 0 ? sizes.frames() : null,
            "physicalAddressBits", sizes.frames() > 0 ? sizes.physicalAddressBits() : null,
            "results", translations.stream().map(TranslationView::object).toList()));
  }

  @Override
  public void csv(PrintStream out) {
    Csv.row(out, COLUMNS.toArray());
    for (Translation translation : translations) {
      Csv.row(out, COLUMNS.stream().map(object(translation)::get).toArray());
    }
  }

  private static Map<String, @Nullable Object> object(Translation translation) {
    return Json.object(
        "address", unsigned(translation.address()),
        "page", unsigned(translation.page()),
        "offset", translation.offset(),
        "indexes", translation.indexes().stream().map(StepDocument::unsigned).toList(),
        "entries", translation.probes().stream().map(TranslationView::entry).toList(),
        "outcome", Keywords.spell(translation.outcome()),
        "frame", unsigned(translation.frame()),
        "physicalAddress", unsigned(translation.physicalAddress()),
        "value", translation.value());
  }

  private static Object entry(WalkedEntry probe) {
    return Json.object(
        "index", unsigned(probe.index()),
        "address", unsigned(probe.at()),
        "bits", unsigned(probe.raw()),
        "state", Keywords.spell(probe.state()),
        "frame", unsigned(probe.frame()));
  }
}
