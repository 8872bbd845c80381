package dev.pagelens.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Holds the file to Moodle's documentation, "Moodle XML format", and its blanks to the syntax and
 * the checks of the question type "Embedded answers (Cloze)", in question/type/multianswer.
 */
class MoodleXmlTest {
  private static final Pattern BLANK =
      Pattern.compile("\\{1:(SHORTANSWER|NUMERICAL|MULTICHOICE):([^{}]+)}");
  private static final Pattern ANSWER = Pattern.compile("(=|%0%|)([^#=%]+)(?:#(.+))?");

  private static List<Element> questions(String... options) throws Exception {
    String xml =
        Cli.run(Stream.concat(Stream.of("quiz", "--to", "moodle"), Stream.of(options)).toArray())
            .text();
    assertThat(xml).startsWith("<?xml version=\"1.0\"");
    Element root = parse(xml);
    assertThat(root.getTagName()).isEqualTo("quiz");
    NodeList nodes = root.getElementsByTagName("question");
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static Element parse(String xml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)))
        .getDocumentElement();
  }

  private static String text(Element question, String tag) {
    return ((Element) question.getElementsByTagName(tag).item(0))
        .getElementsByTagName("text")
        .item(0)
        .getTextContent();
  }

  /** The first right answer of each blank, after checking the blank. */
  private static List<String> answers(Element question) {
    List<String> answers = new ArrayList<>();
    for (Matcher blank = BLANK.matcher(text(question, "questiontext")); blank.find(); ) {
      List<String> right = new ArrayList<>();
      List<String> wrong = new ArrayList<>();
      for (String alternative : blank.group(2).split("~", -1)) {
        Matcher answer = ANSWER.matcher(alternative);
        assertThat(answer.matches()).as(alternative).isTrue();
        (answer.group(1).equals("=") ? right : wrong).add(answer.group(2));
        assertThat(answer.group(3) == null)
            .as("only a wrong answer is explained")
            .isEqualTo(answer.group(1).equals("="));
        if (blank.group(1).equals("NUMERICAL")) {
          assertThat(answer.group(2)).matches("\\*|[\\d.]+:[\\d.]+");
        }
      }
      assertThat(wrong).isNotEmpty().doesNotContainAnyElementsOf(right);
      if (!blank.group(1).equals("MULTICHOICE")) {
        // Moodle takes the first answer that matches.
        assertThat(wrong.indexOf("*")).isEqualTo(wrong.size() - 1);
      }
      answers.add(right.get(0).replaceFirst(":.*", ""));
    }
    return answers;
  }

  @ParameterizedTest
  @ValueSource(strings = {"replacement", "translation", "tlb", "access-time", "working-set"})
  void eachExerciseIsAClozeQuestionInACategory(String topic) throws Exception {
    List<Element> questions = questions("--topic", topic, "--count", "3");
    assertThat(questions.stream().map(question -> question.getAttribute("type")))
        .containsExactly("category", "cloze", "cloze", "cloze");
    assertThat(text(questions.get(0), "category")).startsWith("$course$/").endsWith(topic);
    for (Element question : questions.subList(1, 4)) {
      assertThat(text(question, "name")).contains("Exercise");
      assertThat(answers(question)).isNotEmpty();
      String rest = BLANK.matcher(text(question, "questiontext")).replaceAll("");
      assertThat(rest).doesNotContain("{", "}");
      assertThat(
              parse("<div>" + rest + text(question, "generalfeedback") + "</div>")
                  .getElementsByTagName("li")
                  .getLength())
          .isPositive();
    }
  }

  @Test
  void theAnswersAreThoseOfTheSolution() throws Exception {
    List<String> answers = answers(questions("--seed", "7", "--policy", "lru").get(1));
    // 4 5 2 3 4 6 4 2 4 1 5 6 1 2 4 5 with three frames: frame 0, then the victims and the faults.
    assertThat(String.join(" ", answers.subList(0, 16)))
        .isEqualTo("4 4 4 3 3 3 3 2 2 2 5 5 5 2 2 2");
    assertThat(String.join(" ", answers.subList(64, 81)))
        .isEqualTo("- - - 4 5 2 - 3 - 6 2 4 - 5 6 1 13");
    assertThat(answers(questions("--policy", "wsclock,pff:gap=2").get(1)))
        .anyMatch(answer -> answer.contains(","));
  }
}
