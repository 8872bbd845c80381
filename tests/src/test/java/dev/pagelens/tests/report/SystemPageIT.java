package dev.pagelens.tests.report;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.pagelens.tests.Child;
import dev.pagelens.tests.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages of {@code system} and {@code thrash} in a browser. */
class SystemPageIT {
  private static final String HOSTILE = "</script><img/src=x/onerror=alert(1)>";

  @TempDir Path folder;

  @Test
  void thePagesShowThresholdsStatesAndCurves() throws IOException {
    try (Chromium chromium = new Chromium()) {
      String swapper = Files.readString(Project.sample("scenarios/swapper.toml"));
      Files.writeString(folder.resolve("s.toml"), swapper.replace("sleeper", HOSTILE));
      Child.pagelens(folder, "system", "s.toml", "--report", "system.html").text();
      checkRun(chromium.open(folder.resolve("system.html")));

      Child.pagelens(
              folder, "system", Project.sample("scenarios/fork.toml"), "--report", "fork.html")
          .text();
      checkMap(chromium.open(folder.resolve("fork.html")));
      Child.pagelens(
              folder,
              "system",
              Project.sample("scenarios/fault-frequency.toml"),
              "--report",
              "pff.html")
          .text();
      assertThat(chromium.open(folder.resolve("pff.html")).locator("#memory-map .rule text"))
          .hasText(new String[] {"lower 1", "upper 4"});
      String loop = "0w 1w 2w 3w 4w 5w 6w 7w ".repeat(60);
      Child.pagelens(folder, "thrash", "--refs", loop, "--report", "thrash.html").text();
      checkCurves(chromium.open(folder.resolve("thrash.html")));
      Assertions.assertThat(chromium.closePages()).isEmpty();
    }
  }

  private static void checkRun(Page page) {
    assertThat(page.locator(".rule text"))
        .hasText(new String[] {"maxfree 8", "lotsfree 6", "desfree 4", "minfree 2"});
    assertThat(page.locator(".lane")).hasCount(2);
    assertThat(page.locator("td").first()).hasText(HOSTILE);
    assertThat(page.locator("img")).hasCount(0);
    assertThat(page.locator(".holdings td").first()).hasText(HOSTILE);

    // The first process is swapped out from 2 s to 4 s of about 7.
    Locator lanes = page.locator("figure:has(.lane) .surface");
    double width = lanes.boundingBox().width;
    lanes.hover(new Locator.HoverOptions().setPosition(width * 3 / 7, 10));
    assertThat(page.locator(".tooltip dt")).hasText("swapped out");
  }

  private static void checkMap(Page page) {
    // The start, four faults, and then the fork.
    page.locator(".memory-map input").focus();
    for (int i = 0; i < 5; i++) {
      page.keyboard().press("ArrowRight");
    }
    assertThat(page.locator(".happened p"))
        .hasText("parent: forks child, sharing 4 resident pages");
    assertThat(page.locator(".tile.copy-on-write")).hasCount(4);
    page.keyboard().press("ArrowRight");
    assertThat(page.locator(".happened h3")).hasText("Step 7 of 11, at 4 ms");
    assertThat(page.locator(".tile.changed span")).hasText(new String[] {"child", "parent"});
    assertThat(page.locator(".free-list")).hasText("5-7");
    page.locator(".owners").click(new Locator.ClickOptions().setPosition(2, 2));
    assertThat(page.locator(".free-list")).hasText("0-7");
  }

  private static void checkCurves(Page page) {
    Locator chart = page.locator("figure").first();
    assertThat(chart.locator(".legend li"))
        .hasText(new String[] {"no load control", "working-set control"});
    assertThat(chart.locator(".series circle")).hasCount(2 * 9);
    assertThat(page.locator("tbody tr")).hasCount(9);
  }
}
