package dev.pagelens.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** WSClock writes pages back as its hand passes, and may evict one of them a lap later. */
class WriteBackSentencesTest {
  private static final Pattern KEPT =
      Pattern.compile("Step (\\d+): Written back but kept in memory: ([\\d, ]+)\\.");
  private static final Pattern STAYS =
      Pattern.compile("Page (\\d) is written to swap slot \\d+ and stays");

  private static Cli run(String command, String refs, String... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    command,
                    "--refs",
                    refs,
                    "--policy",
                    "wsclock:tau=1",
                    "--frames",
                    "3",
                    "--steps"),
                Stream.of(more))
            .toArray());
  }

  private static List<String> texts(JsonNode array) {
    List<String> texts = new ArrayList<>();
    array.forEach(item -> texts.add(item.asText()));
    return texts;
  }

  @Test
  void aPageIsSaidToStayExactlyIfItIsWrittenBackAndStillInAFrame() {
    int victimsWrittenOnAnEarlierLap = 0;
    int stayers = 0;
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      String refs =
          random
              .ints(50, 0, 5)
              .mapToObj(page -> page + (random.nextInt(4) > 0 ? "w" : ""))
              .collect(Collectors.joining(" "));
      JsonNode steps = run("replay", refs, "--json").json().at("/results/0/steps");
      JsonNode mmuSteps = run("mmu", refs, "--json").json().get("steps");
      Map<Integer, List<String>> kept = new HashMap<>();
      KEPT.matcher(run("replay", refs).text())
          .results()
          .forEach(
              one ->
                  kept.put(Integer.parseInt(one.group(1)), List.of(one.group(2).split(", ", -1))));
      String[] told = run("mmu", refs).text().split("\n\n", -1);
      for (int i = 0; i < steps.size(); i++) {
        List<String> written = texts(steps.get(i).get("writebacks"));
        List<String> staying =
            written.stream().filter(texts(steps.get(i).get("frames"))::contains).toList();
        assertThat(kept.getOrDefault(i + 1, List.of())).as(refs).isEqualTo(staying);
        assertThat(STAYS.matcher(told[i]).results().map(one -> one.group(1))).isEqualTo(staying);
        assertThat(mmuSteps.get(i).get("writeback").asBoolean())
            .isEqualTo(written.size() > staying.size());
        victimsWrittenOnAnEarlierLap += told[i].contains("as the hand passes") ? 1 : 0;
        stayers += staying.size();
      }
    }
    assertThat(List.of(victimsWrittenOnAnEarlierLap, stayers)).allMatch(seen -> seen > 0);
  }
}
