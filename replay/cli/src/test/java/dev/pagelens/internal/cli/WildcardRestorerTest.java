package dev.pagelens.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WildcardRestorerTest {
  @TempDir Path folder;

  @Test
  void onlyAWildcardThatWasTypedAndExpandedIsPutBack() throws IOException {
    Path lib = Files.createDirectory(folder.resolve("my lib"));
    String a = Files.createFile(lib.resolve("a.jar")).toString();
    String b = Files.createFile(lib.resolve("b.jar")).toString();
    String star = lib + "/*";

    assertThat(restored(star + " Main *", "*", "Main", b, a)).containsExactly("*", "Main", star);
    assertThat(restored(star + " Main", "Main", star)).containsExactly("Main", star);
    assertThat(restored(a + " " + b + " *", "*", b, a)).containsExactly("*", b, a);
  }

  private static List<String> restored(String typed, String... lastFirst) {
    List<String> words = new ArrayList<>(List.of(lastFirst));
    WildcardRestorer.restore(words, List.of("-cp"), "pagelens.jar run -cp " + typed);
    return words;
  }
}
