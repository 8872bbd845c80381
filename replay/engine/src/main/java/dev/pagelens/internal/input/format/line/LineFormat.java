package dev.pagelens.internal.input.format.line;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pagelens.internal.input.format.Decoder;
import dev.pagelens.internal.input.format.InputReading;
import dev.pagelens.internal.input.format.InputSample;
import dev.pagelens.internal.input.format.PageNames;
import dev.pagelens.internal.input.format.TextBuffer;
import dev.pagelens.internal.input.format.TitleWords;
import dev.pagelens.internal.input.format.TraceFormat;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text format with one access a line and no header. A subclass says how to parse a line; blank
 * lines, comments, a title and messages are handled here.
 */
public abstract class LineFormat implements TraceFormat {
  private static final int MOST_TITLE_LINES = 10;

  private final String name;
  private final String description;
  private final String example;

  LineFormat(String name, String description, String example) {
    this.name = name;
    this.description = description;
    this.example = example;
  }

  /** Fills the row from the line's fields; false if the line is not in this format. */
  abstract boolean parse(LineFields line, Row row);

  /** What the addresses mean, given how the sample spells them; null to decline the file. */
  @Nullable Numbers numbers(Spellings addresses, InputSample sample) {
    return Numbers.HEX_ADDRESSES;
  }

  /** Whether {@link Row#process} is set. */
  boolean hasProcesses() {
    return false;
  }

  @Override
  public final String name() {
    return name;
  }

  final String example() {
    return example;
  }

  /** Most lines must parse, not all: a bad line is then refused with its place when it is read. */
  @Override
  public @Nullable InputReading recognise(InputSample sample) throws IOException {
    TextBuffer text = sample.text();
    LineFields fields = new LineFields(text, 16);
    Spellings spellings = new Spellings();
    Row row = new Row();
    List<String> title = new ArrayList<>();
    long firstLine = 1;
    int good = 0;
    int bad = 0;
    boolean ticks = false;
    for (; text.hasMore() && good < 2000 && bad < good + 20; text.skipLine()) {
      int start = text.at;
      fields.start();
      if (parse(fields, row)) {
        if (row.op != LineFields.NO_OP) {
          good++;
          int length = fields.addressEnd - fields.addressStart;
          spellings.add(new String(text.bytes, fields.addressStart, length, ISO_8859_1));
        }
        continue;
      }
      text.at = start;
      boolean tick = RowDecoder.atTick(text);
      ticks |= tick;
      if (tick || text.atFiller()) {
        continue;
      }
      if (good + bad == 0 && title.size() < MOST_TITLE_LINES && isTitle(text.restOfLine())) {
        title.add(text.restOfLine());
        firstLine = text.line + 1;
      } else {
        bad++;
      }
    }
    if (!sample.forced() && (good == 0 || good < bad)) {
      return null;
    }
    Numbers numbers = numbers(spellings, sample);
    if (numbers == null) {
      return null;
    }
    InputReading reading = reading(sample.source(), numbers, good == 0 ? 1 : firstLine);
    if (ticks) {
      reading.foundTick();
    }
    if (row.hasMore) {
      reading.remark("the last field is not used");
    }
    if (good > 0 && !title.isEmpty()) {
      reading.remark("skipping the title " + TitleWords.quote(title.get(0)));
    }
    return reading;
  }

  /** A line that starts as an access does is a damaged access, not a title. */
  private static boolean isTitle(String line) {
    List<String> words = TitleWords.of(line);
    if (words.isEmpty() || Character.isDigit(words.get(0).charAt(0))) {
      return false;
    }
    boolean operation = LineFields.operation(words.get(0)) != LineFields.NO_OP;
    if (operation && words.size() > 1 && !TitleWords.prose(words.get(1))) {
      return false;
    }
    return words.stream().anyMatch(TitleWords::prose);
  }

  private InputReading reading(String source, Numbers numbers, long firstLine) {
    boolean pages = numbers == Numbers.PAGES;
    String words = description + " with " + numbers.words;
    return new InputReading(words, pages, hasProcesses(), PageNames.numbered(10)) {
      @Override
      public Decoder open(InputStream in) throws IOException {
        TextBuffer text = new TextBuffer(source, in);
        while (text.line < firstLine && text.hasMore()) {
          text.skipLine();
        }
        return new LineDecoder(LineFormat.this, text, numbers);
      }
    };
  }
}
