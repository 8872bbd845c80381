package dev.pagelens.internal.mmu.timing;

import dev.pagelens.internal.input.toml.SettingsTable;
import dev.pagelens.internal.input.toml.TomlFile;
import dev.pagelens.internal.mmu.cache.CacheGeometry;
import dev.pagelens.internal.mmu.cache.CacheSpec;
import dev.pagelens.internal.text.Amounts;
import dev.pagelens.internal.text.Durations;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a {@link TimedMachine} from a TOML file. docs/timing.md describes the keys. */
public final class MachineFile {
  /** The newest version of the format. */
  public static final int VERSION = 1;

  private static final double LEAST_NANOS = 0.01;
  private static final int MOST_AT_ONCE = 4096;

  private MachineFile() {}

  /** The machine, named after the file. */
  public static TimedMachine read(Path path) {
    SettingsTable top = TomlFile.read(path, "this is no machine file; those have 1 MB at most");
    top.requireVersion(VERSION);
    top.allowOnly(List.of("version", "line-size", "page-size", "cache", "memory", "tlb", "core"));
    require(top, "line-size", "page-size");
    int lineBytes = (int) powerOfTwo(top, "line-size", 16, 1024);
    long pageSize = powerOfTwo(top, "page-size", 1024, 64 << 10);

    List<TimedMachine.Level> caches = new ArrayList<>();
    double latency = 0;
    for (SettingsTable cache : top.tables("cache")) {
      if (caches.size() == CacheSpec.MOST_LEVELS) {
        throw cache.refusal("cache", "that is a fifth level; four are the most");
      }
      TimedMachine.Level level = level(cache, lineBytes, latency);
      if (!caches.isEmpty() && level.bytes() < caches.get(caches.size() - 1).bytes()) {
        throw cache.refusal(
            "size", "it is smaller than the cache before; list the nearest cache first");
      }
      caches.add(level);
      latency = level.nanos();
    }
    return new TimedMachine(
        String.valueOf(path.getFileName()),
        core(top.table("core")),
        lineBytes,
        List.copyOf(caches),
        memory(top.table("memory"), latency),
        paging(top.table("tlb"), pageSize));
  }

  /** A size as a file has it, exactly: 64, 1280K or 12M. */
  public static String spell(long bytes) {
    int units = Math.min(2, Long.numberOfTrailingZeros(bytes) / 10);
    return (bytes >> (10 * units)) + List.of("", "K", "M").get(units);
  }

  private static TimedMachine.Level level(SettingsTable cache, int lineBytes, double nearer) {
    cache.allowOnly(List.of("size", "ways", "latency"));
    require(cache, "size", "latency");
    long bytes = Amounts.parseBytes(cache.place("size"), cache.text("size", ""));
    long lines = bytes / lineBytes;
    if (lines < 1 || lines > CacheGeometry.MOST_ENTRIES) {
      throw cache.refusal(
          "size",
          "give from one line to " + Amounts.bytes((long) CacheGeometry.MOST_ENTRIES * lineBytes));
    }
    int ways = cache.count("ways", 1, TimedMachine.MOST_WAYS, TimedMachine.usualWays(lines));
    long fitting = Long.highestOneBit(Math.max(1, lines / ways)) * ways * lineBytes;
    if (fitting != bytes) {
      throw cache.refusal(
          "size",
          "the sets of "
              + Amounts.count(ways, "way")
              + " must number a power of two; give "
              + spell(fitting)
              + ", or other ways");
    }
    return new TimedMachine.Level(bytes, ways, latency(cache, nearer));
  }

  private static TimedMachine.Dram memory(SettingsTable memory, double nearer) {
    requireExactly(memory, "latency", "gigabytes-per-second");
    return new TimedMachine.Dram(
        latency(memory, nearer), memory.number("gigabytes-per-second", 0.01, 10_000));
  }

  private static TimedMachine.Paging paging(SettingsTable tlb, long pageSize) {
    requireExactly(tlb, "entries", "walk-time", "walks-at-once");
    int entries = tlb.count("entries", 1, CacheGeometry.MOST_ENTRIES, 0);
    int ways = TimedMachine.usualWays(entries);
    int fitting = Integer.highestOneBit(entries / ways) * ways;
    if (fitting != entries) {
      throw tlb.refusal("entries", "they must fill a power of two of sets; give " + fitting);
    }
    return new TimedMachine.Paging(
        pageSize,
        entries,
        nanos(tlb, "walk-time", 0),
        tlb.count("walks-at-once", 1, MOST_AT_ONCE, 0));
  }

  private static TimedMachine.Core core(SettingsTable core) {
    requireExactly(
        core,
        "misses-at-once",
        "window",
        "conflict-time",
        "longest-stride",
        "access-time",
        "round-time");
    return new TimedMachine.Core(
        nanos(core, "access-time", LEAST_NANOS),
        nanos(core, "round-time", LEAST_NANOS),
        nanos(core, "conflict-time", 0),
        core.count("window", 1, MOST_AT_ONCE, 0),
        core.count("misses-at-once", 1, MOST_AT_ONCE, 0),
        core.count("longest-stride", 0, 1 << 30, 0));
  }

  private static double latency(SettingsTable table, double nearer) {
    double nanos = nanos(table, "latency", LEAST_NANOS);
    if (nanos < nearer) {
      throw table.refusal(
          "latency",
          "it is the whole time of a load, so it includes the cache before; give at least "
              + Durations.brief(nearer));
    }
    return nanos;
  }

  private static double nanos(SettingsTable table, String key, double least) {
    double nanos = Durations.parseNanos(table.place(key), table.text(key, ""));
    if (nanos < least || nanos > TimedMachine.MOST_NANOS) {
      throw table.refusal(
          key,
          "give a time from "
              + Durations.brief(least)
              + " to "
              + Durations.brief(TimedMachine.MOST_NANOS));
    }
    return nanos;
  }

  private static long powerOfTwo(SettingsTable table, String key, long least, long most) {
    long bytes = Amounts.parseBytes(table.place(key), table.text(key, ""));
    if (Long.bitCount(bytes) != 1 || bytes < least || bytes > most) {
      throw table.refusal(
          key, "give a power of two from " + Amounts.bytes(least) + " to " + Amounts.bytes(most));
    }
    return bytes;
  }

  private static void requireExactly(SettingsTable table, String... keys) {
    table.allowOnly(List.of(keys));
    require(table, keys);
  }

  private static void require(SettingsTable table, String... keys) {
    for (String key : keys) {
      if (!table.has(key)) {
        throw table.refusal(
            key, "it is missing; add it, or write a new file with 'pagelens calibrate'");
      }
    }
  }
}
