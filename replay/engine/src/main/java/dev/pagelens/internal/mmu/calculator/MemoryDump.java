package dev.pagelens.internal.mmu.calculator;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.mmu.table.TableSpec;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.Numerals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Physical memory with the tables inside it, as OSTEP's multi-level homework prints it: a line
 * {@code page N: BYTES} for each frame, {@code PDBR: N} for the frame of the top table, and perhaps
 * the questions. Other lines are passed over.
 */
public final class MemoryDump {
  private static final Pattern FRAME = Pattern.compile("page ?(\\d{1,9}) ?:(.*)");
  private static final Pattern ROOT = Pattern.compile("pdbr ?:? ?(\\w+).*");
  private static final Pattern QUESTION = Pattern.compile("virtual address (\\w+).*");

  private final String name;
  private final Map<Long, byte[]> frames = new HashMap<>();
  private final List<Long> questions = new ArrayList<>();
  private int pageSize;
  private @Nullable Long root;

  /** Reads the dump; {@code name} is for refusals. */
  public MemoryDump(String name, String text) {
    this.name = name;
    List<String> lines = text.lines().map(MemoryDump::tidy).toList();
    for (int at = 0; at < lines.size(); at++) {
      String place = name + ":" + (at + 1);
      Matcher frame = FRAME.matcher(lines.get(at));
      Matcher base = ROOT.matcher(lines.get(at));
      Matcher question = QUESTION.matcher(lines.get(at));
      if (frame.matches()) {
        addFrame(place, Long.parseLong(frame.group(1)), frame.group(2).replace(" ", ""));
      } else if (base.matches()) {
        if (root != null) {
          throw new BadInputException(
              place + ": the PDBR is given twice; keep one exercise in a file");
        }
        root = Numerals.parse(place, base.group(1), false);
      } else if (question.matches()) {
        questions.add(Numerals.parse(place, question.group(1), true));
      }
    }
  }

  /** Whether the text has the frames of a dump, and so is no list of entries. */
  public static boolean recognises(String text) {
    return text.lines().map(MemoryDump::tidy).anyMatch(line -> FRAME.matcher(line).matches());
  }

  private static String tidy(String line) {
    return line.replaceAll("\\h+", " ").strip().toLowerCase(Locale.ROOT);
  }

  private void addFrame(String place, long frame, String digits) {
    if (digits.isEmpty()
        || digits.length() % 2 != 0
        || !digits.chars().allMatch(HexFormat::isHexDigit)) {
      throw new BadInputException(
          place
              + ": a dump gives a page's bytes as pairs of hexadecimal digits; for a list of entries, leave out the word page");
    }
    byte[] bytes = HexFormat.of().parseHex(digits);
    if (pageSize != 0 && bytes.length != pageSize) {
      throw new BadInputException(
          place
              + ": this page has "
              + Amounts.count(bytes.length, "byte")
              + " and those before it "
              + pageSize
              + "; copy the whole line");
    }
    pageSize = bytes.length;
    if (frames.put(frame, bytes) != null) {
      throw new BadInputException(place + ": page " + frame + " is listed twice; keep one");
    }
  }

  public int pageSize() {
    return pageSize;
  }

  /** The addresses that the sheet asks about. */
  public List<Long> questions() {
    return questions;
  }

  /** The tables in this memory. Entries of several bytes start with their lowest, as on x86. */
  public GivenTable table(TableSpec spec, int validBit) {
    if (root == null) {
      throw new BadInputException(
          name + ": the top table's frame is missing; add a line such as PDBR: 108");
    }
    long top = root;
    return new GivenTable() {
      @Override
      public List<WalkedEntry> walk(long page) {
        List<WalkedEntry> probes = new ArrayList<>();
        Long frame = top;
        for (int level = 0; level < spec.levels().size() && frame != null; level++) {
          long index = spec.index(page, level);
          long at = frame * pageSize + index * spec.entryBytes();
          probes.add(WalkedEntry.decode(index, at, word(at, spec.entryBytes()), validBit));
          frame = probes.get(level).frame();
        }
        return probes;
      }

      @Override
      public @Nullable Integer byteAt(long address) {
        return read(address);
      }
    };
  }

  private @Nullable Integer read(long address) {
    byte[] frame = frames.get(Long.divideUnsigned(address, pageSize));
    return frame == null ? null : frame[(int) Long.remainderUnsigned(address, pageSize)] & 0xFF;
  }

  private long word(long address, int bytes) {
    long word = 0;
    for (int i = 0; i < bytes; i++) {
      Integer value = read(address + i);
      if (value == null) {
        throw new BadInputException(
            name
                + ": the walk reads page "
                + Numerals.decimal(Long.divideUnsigned(address + i, pageSize))
                + ", which the dump lacks; add it, or check the split");
      }
      word |= (long) value << (Byte.SIZE * i);
    }
    return word;
  }
}
