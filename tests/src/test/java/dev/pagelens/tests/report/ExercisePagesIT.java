package dev.pagelens.tests.report;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.pagelens.tests.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page of mmu and the page of quiz, worked by keyboard. */
class ExercisePagesIT {
  private static Chromium chromium;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    chromium = new Chromium();
  }

  @AfterEach
  void nothingWentWrong() {
    Assertions.assertThat(chromium.closePages()).isEmpty();
  }

  @AfterAll
  static void stop() {
    if (chromium != null) {
      chromium.close();
    }
  }

  /** Runs a command, with | between its arguments, whose last option takes the page's name. */
  private Page open(String command) {
    Child.pagelens(folder, (Object[]) (command + "|page.html").split("\\|", -1)).text();
    return chromium.open(folder.resolve("page.html"));
  }

  private static void press(Page page, String key, int times) {
    IntStream.range(0, times).forEach(time -> page.keyboard().press(key));
  }

  private static Locator panel(Page page, String title) {
    return page.locator(".mmu-panel[data-title='" + title + "']");
  }

  @Test
  void followsAFaultThroughTheTablesAndBack() {
    Page page =
        open(
            "mmu|--refs|100W 0x5000 4200|--addresses|--frames|1|--split|10+10+12|--region|0-0x1fff:rw|--report");
    Locator story = page.locator(".mmu-story");
    press(page, "ArrowDown", 2);
    assertThat(page.locator(".mmu-address .fields > div"))
        .hasText(
            new String[] {
              "level 1, 10 bits00000000000",
              "level 2, 10 bits00000000011",
              "offset, 12 bits000001101000104"
            });
    press(page, "ArrowRight", 3);
    assertThat(story).containsText("entry 0, then 1");
    assertThat(panel(page, "Level 2").locator("tr.lit.absent td").first()).hasText("1");
    assertThat(panel(page, "Level 2").locator("tr.invalid")).hasText("5invalid");
    assertThat(page.locator(".mmu-board svg path")).hasCount(2);
    press(page, "ArrowRight", 2);
    assertThat(story).containsText("written to swap slot 0");
    assertThat(panel(page, "TLB").locator("tr.gone")).hasCount(1);
    assertThat(panel(page, "Memory").locator(".changed")).hasText("free");
    assertThat(panel(page, "Swap").locator("tbody tr")).hasText("00only copy");
    press(page, "ArrowLeft", 1);
    assertThat(panel(page, "Swap").locator("tbody tr")).hasCount(0);
    press(page, "End", 1);
    assertThat(page.locator(".mmu-address").last()).containsText("Physical address 104 (0x68)");
    assertThat(panel(page, "Memory").locator("tr.lit")).hasText("01");
  }

  @Test
  void showsASharedPageChangingHandsInAnInvertedTable() throws IOException {
    Files.writeString(folder.resolve("t.csv"), "pid,op,address\n<b>A,R,0x10\nB,R,0x14\n");
    Page page =
        open(
            "mmu|t.csv|--frames|2|--table-kind|inverted|--cache|none|--region|0-0xfff:r:shared|--report");
    press(page, "ArrowDown", 1);
    Locator process =
        panel(page, "Inverted table").locator("tbody tr").first().locator("td").nth(1);
    assertThat(process).hasText("<b>A");
    press(page, "ArrowRight", 5);
    assertThat(page.locator(".mmu-story")).containsText("page 0 of process <b>A loses it");
    assertThat(process).hasText("B");
    assertThat(process).hasClass("changed");
  }

  @Test
  void aLongInputShowsAWindowAndSaysSo() throws IOException {
    Files.writeString(folder.resolve("t.txt"), "1\n2\n3\n".repeat(100));
    Page page = open("mmu|t.txt|--report");
    assertThat(page.locator(".lead")).containsText("Accesses 1 to 200 of 300 are shown");
    press(page, "End", 1);
    assertThat(page.locator(".mmu-strip [aria-current=true]")).isInViewport();
  }

  @Test
  void aQuizMarksEachCellAndExplainsTheFirstMistake() {
    // The string starts 4 5 2 3.
    Page page = open("quiz|--seed|7|--policy|lru|-o");
    Locator card = page.locator(".quiz").first();
    card.locator("input").first().focus();
    for (String answer : "4,-,,f,, 4,5,,F,, 4,5,2,F,, 4,3,2,F,5".split(",", -1)) {
      page.keyboard().type(answer);
      page.keyboard().press("Tab");
    }
    page.keyboard().press("Enter");
    assertThat(card.locator("[data-mark=right]")).hasCount(12);
    assertThat(card.locator("[aria-invalid=true]")).hasCount(3);
    assertThat(card.locator(".feedback")).containsText("Frame 0, step 4: 4 is wrong.");
    assertThat(card.locator(".feedback")).containsText("Page 4 has gone unused the longest");
    card.getByText("Show answers").click();
    assertThat(card.locator(".score")).hasText("All right.");
  }

  @Test
  void aQuizNamesTheSlipAndTakesANumberAsPeopleWriteIt() {
    // Memory takes 200 ns and the TLB 5 ns, and the table has one level.
    Page page = open("quiz|--topic|access-time|-o");
    page.locator("input").nth(0).fill("205,0 ns");
    page.locator("input").nth(1).fill("400");
    page.keyboard().press("Enter");
    assertThat(page.locator(".score")).hasText("1 right, 1 wrong, 2 to fill in");
    assertThat(page.locator(".feedback")).containsText("A miss pays for the look-up too.");
  }
}
