package dev.pagelens.internal.view.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.view.TerminalText;
import dev.pagelens.internal.view.sheet.TimeGrid.Cell;
import dev.pagelens.internal.view.sheet.TimeGrid.Row;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class SheetTest {
  private static TimeGrid grid(List<String> pages) {
    List<Cell> cells = pages.stream().map(Cell::of).toList();
    List<Cell> marks = pages.stream().map(page -> Cell.of("F")).toList();
    return new TimeGrid(List.of(new Row("Fault", false, marks), new Row("Page", true, cells)));
  }

  private static String render(Function<PrintStream, Sheet> kind, String page) {
    var bytes = new ByteArrayOutputStream();
    Sheet sheet = kind.apply(new PrintStream(bytes, true, UTF_8));
    sheet.grid(grid(List.of(page)));
    sheet.finish();
    return bytes.toString(UTF_8);
  }

  @Property(seed = "1", tries = 100)
  void wrappedTextFitsLinesUpAndLosesNothing(
      @ForAll @Size(min = 1, max = 40)
          List<@Chars({'a', '7', '页'}) @StringLength(min = 1, max = 12) String> pages,
      @ForAll @IntRange(min = 40, max = 100) int width) {
    List<String> shown = new ArrayList<>();
    for (List<String> piece : new TextGrid(grid(pages)).wrap(width)) {
      assertThat(piece.stream().map(TerminalText::width).distinct())
          .singleElement()
          .matches(w -> w <= width);
      shown.addAll(List.of(piece.get(2).substring("Page  |".length()).strip().split(" +", -1)));
    }
    assertThat(shown).isEqualTo(pages);
  }

  @Test
  void markdownKeepsTextAsText() {
    assertThat(render(MarkdownSheet::new, "a|<b>_[c](d)\n"))
        .contains("| a\\|\\<b\\>\\_\\[c\\](d)\\\\u000a |");
  }

  @Test
  void latexKeepsTextAsText() {
    assertThat(render(LatexSheet::new, "\\input{a_b}&%$#^^---é页"))
        .contains(
            "Page & \\textbackslash{}input\\{a\\_b\\}\\&\\%\\$\\#"
                + "\\textasciicircum{}\\textasciicircum{}-{}-{}-é页 \\\\")
        .containsOnlyOnce("\\DeclareUnicodeCharacter{")
        .contains("\\DeclareUnicodeCharacter{9875}");
  }
}
