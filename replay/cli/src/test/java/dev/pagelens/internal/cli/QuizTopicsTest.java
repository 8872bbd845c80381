package dev.pagelens.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Works each topic's exercises out from what the student is given, and compares with the key. */
class QuizTopicsTest {
  private static Cli quiz(String options) {
    return Cli.run((Object[]) ("quiz " + options).split(" ", -1));
  }

  private static JsonNode solved(String options) {
    return quiz("--count 20 --solution --json --topic " + options).json().get("exercises");
  }

  private static List<List<String>> rows(JsonNode exercise, int table) {
    List<List<String>> rows = new ArrayList<>();
    for (JsonNode row : exercise.get("tables").get(table).get("rows")) {
      rows.add(IntStream.range(0, row.size()).mapToObj(i -> row.get(i).asText()).toList());
    }
    return rows.subList(1, rows.size());
  }

  private static List<Long> numbers(JsonNode exercise) {
    return Pattern.compile("\\d+(,\\d{3})*")
        .matcher(exercise.get("text").asText())
        .results()
        .map(one -> Long.parseLong(one.group().replace(",", "")))
        .toList();
  }

  @Test
  void translation() {
    for (JsonNode exercise : solved("translation")) {
      long size = numbers(exercise).get(0);
      List<List<String>> table = rows(exercise, 0);
      for (List<String> row : rows(exercise, 1)) {
        long address = Long.parseLong(row.get(0));
        int column = (int) (address / size) + 1;
        String frame = table.get(2).get(column);
        String result =
            table.get(0).get(column).equals("0")
                ? "invalid"
                : table.get(1).get(column).equals("0") ? "page fault" : "translated";
        String physical =
            frame.equals("-") ? "-" : Long.toString(Long.parseLong(frame) * size + address % size);
        assertThat(row)
            .containsExactly(
                row.get(0), "" + address / size, "" + address % size, result, frame, physical);
      }
      assertThat(rows(exercise, 1).stream().map(row -> row.get(3)))
          .contains("translated", "page fault", "invalid");
    }
  }

  @ParameterizedTest
  @CsvSource({"3,3,lru", "4,2,fifo", "4,1,lru", "1,1,lru"})
  void tlb(int entries, int ways, String policy) {
    for (JsonNode exercise :
        solved("tlb --tlb entries=" + entries + ",ways=" + ways + ",policy=" + policy)) {
      Map<Integer, List<Integer>> sets = new HashMap<>();
      int hits = 0;
      for (List<String> row : rows(exercise, 0)) {
        Integer page = Integer.decode(row.get(0)) / 4096;
        List<Integer> set =
            sets.computeIfAbsent(page % (entries / ways), first -> new ArrayList<>());
        boolean hit = set.contains(page);
        if (!hit || policy.equals("lru")) {
          set.remove(page);
          set.add(page);
        }
        hits += hit ? 1 : 0;
        String replaced = set.size() > ways ? set.remove(0).toString() : "-";
        assertThat(row)
            .containsExactly(row.get(0), page.toString(), hit ? "hit" : "miss", replaced);
      }
      assertThat(rows(exercise, 1).get(0).get(1))
          .isEqualTo(Integer.toString(hits))
          .isNotEqualTo("0");
    }
  }

  @Test
  void accessTime() {
    for (JsonNode exercise : solved("access-time")) {
      List<Long> given = numbers(exercise);
      double hit = given.get(0) + given.get(1);
      double miss = hit + given.get(3) * given.get(0);
      double average = (given.get(2) * hit + (100 - given.get(2)) * miss) / 100;
      assertThat(
              rows(exercise, 0).stream()
                  .mapToDouble(row -> Double.parseDouble(row.get(1)))
                  .toArray())
          .containsExactly(
              new double[] {hit, miss, average, average + 1e6 * given.get(5) / given.get(4)},
              within(0.03));
    }
  }

  @Test
  void workingSets() {
    for (JsonNode exercise : solved("working-set --window 5")) {
      List<String> refs = new ArrayList<>();
      Set<String> before = Set.of();
      for (List<String> row : rows(exercise, 0)) {
        refs.add(row.get(1));
        Set<String> set = new TreeSet<>(refs.subList(Math.max(0, refs.size() - 5), refs.size()));
        assertThat(row.subList(2, 5))
            .containsExactly(
                String.join(",", set), "" + set.size(), before.contains(row.get(1)) ? "-" : "F");
        before = set;
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"translation", "tlb", "access-time", "working-set"})
  void theExerciseGivesNoAnswerAway(String topic) {
    assertThat(quiz("--csv --topic " + topic).text().lines().skip(1))
        .isNotEmpty()
        .allMatch(line -> line.endsWith(","));
    assertThat(quiz("--topic " + topic).text()).startsWith("Exercise 1").doesNotContain("\n- ");
    assertThat(quiz("--count 3 --topic " + topic).text())
        .startsWith(quiz("--topic " + topic).text());
  }

  @Test
  void agingsCountersChooseItsVictims() {
    for (JsonNode exercise :
        quiz("--policy aging --count 20 --solution --json").json().get("exercises")) {
      assertThat(exercise.at("/policies/0").asText()).isEqualTo("aging:bits=4:tick=2");
      List<String> reasons = reasons(exercise);
      assertThat(5 * reasons.stream().filter(reason -> reason.contains("tied")).count())
          .isLessThanOrEqualTo(reasons.size());
      assertThat(victims(exercise, "aging:bits=4:tick=2")).isNotEqualTo(victims(exercise, "fifo"));
    }
    assertThat(quiz("--policy aging").text().replace('\n', ' '))
        .contains("after every 2 references");
  }

  @Test
  void wsclocksTauChoosesItsVictims() {
    for (JsonNode exercise :
        quiz("--policy wsclock --count 20 --solution --json").json().get("exercises")) {
      List<String> reasons = reasons(exercise);
      assertThat(
              2 * reasons.stream().filter(reason -> reason.contains("more than tau = 2")).count())
          .isGreaterThan(reasons.size());
      assertThat(victims(exercise, "wsclock:tau=2"))
          .isNotIn(victims(exercise, "wsclock:tau=0"), victims(exercise, "wsclock:tau=99"));
    }
  }

  @Test
  void aTimerThatTheUserChoseStandsEvenIfItDoesNotSuit() {
    assertThat(quiz("--policy aging:tick=99 --json").text()).contains("aging:tick=99:bits=4");
  }

  private static List<String> reasons(JsonNode exercise) {
    List<String> reasons = new ArrayList<>();
    exercise
        .findValues("reasons")
        .forEach(step -> step.forEach(reason -> reasons.add(reason.asText())));
    assertThat(reasons).hasSizeGreaterThan(2);
    return reasons;
  }

  private static List<String> victims(JsonNode exercise, String policy) {
    return Cli.run(
            "replay",
            "--refs",
            exercise.get("refs").asText(),
            "--policy",
            policy,
            "--frames",
            3,
            "--steps",
            "--json")
        .json()
        .findValuesAsText("victim");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--topic tbl | tlb",
        "--topic tlb --frames 4 | for --topic replacement",
        "--window 3 | for --topic working-set",
        "--topic translation --pages 9 | not translation",
        "--topic tlb --tlb none | 1 to 16 entries",
        "--to pdf | html",
        "--to html --solution | holds its own answers",
        "--to html --count 100 | lower --count"
      })
  void refusesWithTheReason(String options, String reason) {
    assertThat(quiz(options).refusal()).contains(reason);
  }

  @Test
  void theLargestPageIsUnderFiveMegabytes() {
    assertThat(quiz("--topic translation --count 400 --to html").text().length())
        .isLessThan(5_000_000);
  }
}
