package dev.pagelens.internal.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.pagelens.internal.instrument.sample.Budget;
import java.util.LinkedHashMap;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgentOptionsTest {
  @Test
  void noOptionsGiveTheDefaults() {
    AgentOptions options = AgentOptions.parse("");
    assertThat(options.out()).isEqualTo("pagelens.plt");
    assertThat(options.jdkCollections()).isTrue();
    assertThat(options.stableAddresses()).isFalse();
    assertThat(options.maxSize()).isEqualTo(2L << 30);
  }

  @Test
  void commasInsideValuesAreKept() {
    AgentOptions options =
        AgentOptions.parse(
            "out=C:\\My Files\\a, b.plt, JDK=Off,include=a.b.*,c/d;e,include=f,phases=x:T::y(),");
    assertThat(options.out()).isEqualTo("C:\\My Files\\a, b.plt");
    assertThat(options.jdkCollections()).isFalse();
    assertThat(options.include()).containsExactly("a.b", "c.d", "e", "f");
    assertThat(options.phases()).containsExactly("x", "T.y");
  }

  @ParameterizedTest
  @CsvSource({"2048, 2048", "64k, 65536", "100 MB, 104857600", "1.5GiB, 1610612736"})
  void sizesHaveUnits(String text, long bytes) {
    assertThat(AgentOptions.parse("max-size=" + text).maxSize()).isEqualTo(bytes);
  }

  @ParameterizedTest
  @CsvSource({"1_000, 1000", "50m, 50000000", "1.5 G, 1500000000", "None, " + Long.MAX_VALUE})
  void budgetsCountInThousands(String text, long accesses) {
    assertThat(AgentOptions.parse("budget=" + text).budget()).isEqualTo(Budget.of(accesses));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run.plt                     | unknown agent option 'run.plt'
          out=run.plt,stable          | unknown agent option 'stable'
          output=run.plt              | the options are out=, include=
          out                         | out needs a value
          out=                        | out= needs a value
          include=;                   | include= needs a value
          out=a.plt,out=b.plt         | out= is given twice
          jdk=on                      | use collections or off
          addresses=stable,real       | unknown agent option 'real'
          max-size=lots               | is not a size
          max-size=-1G                | is not a size
          max-size=1.2.3M             | is not a size
          max-size=10                 | 1K or more
          budget=0                    | from 1000, such as 50M, or auto or none
          budget=50MB                 | is not a number of accesses
          include=*                   | is not a package or class
          exclude=com.*.util          | is not a package or class
          phases=a..b                 | is not a method
          include=a.b,exclude=a.b.*   | in both include= and exclude=
          """)
  void mistakesAreNamed(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> AgentOptions.parse(text))
        .withMessageContaining(message);
  }

  @Property(seed = "1")
  void anyPathSurvivesFormatting(
      @ForAll @Chars({'%', 'p', ',', '=', ' ', 'é', '{', '}', '0'}) @StringLength(max = 10)
          String tail) {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("out", AgentOptions.literal("a.plt" + tail));
    values.put("exclude", "a,b");
    String text = AgentOptions.of(values).format();
    AgentOptions options = AgentOptions.parse(text);
    assertThat(text).isASCII();
    assertThat(options.out()).isEqualTo("a.plt" + tail);
    assertThat(options.exclude()).containsExactly("a", "b");
  }
}
