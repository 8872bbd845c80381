package dev.pagelens.internal.launch;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pagelens.internal.view.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

/** The sequences are a VT100's: 7 and 8 save and restore the cursor, and r sets what scrolls. */
class StatusLineTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final StatusLine line =
      new StatusLine(
          new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err));

  private String sent() {
    String text = err.toString(US_ASCII).replace('\u001b', '^');
    err.reset();
    return text;
  }

  @Test
  void theLastRowIsTakenOnceAndGivenBack() {
    line.drawLastRow("one", "24 6");
    assertThat(sent()).startsWith("^D^7^[1;23r^8^[A^7^[24;1H").endsWith("one^8");
    line.drawLastRow("too long", "24 6");
    assertThat(sent()).startsWith("^7^[24;1H").endsWith("mtoo l^8");
    line.close();
    assertThat(sent()).isEqualTo("^7^[r^[24;1H^[m^[2K^8");
    line.drawLastRow("late", "24 6");
    line.close();
    assertThat(sent()).isEmpty();
  }

  @Test
  void nothingIsDrawnWithoutASize() {
    line.drawLastRow("text", "0 0");
    line.drawLastRow("text", "stty: not a terminal");
    line.close();
    assertThat(sent()).isEmpty();
  }
}
