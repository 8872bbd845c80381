package dev.pagelens.internal.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CompilerHintsTest {
  @Test
  void everyMethodThatIsNamedExists() throws ClassNotFoundException {
    for (Map.Entry<String, List<String>> hint : CompilerHints.KEPT_APART.entrySet()) {
      Class<?> type = Class.forName(hint.getKey(), false, getClass().getClassLoader());
      assertThat(type.getDeclaredMethods())
          .extracting(Method::getName)
          .containsAll(hint.getValue());
    }
  }
}
