package dev.pagelens.internal.system.config;

import dev.pagelens.internal.mmu.SwapSpace;
import dev.pagelens.internal.text.Amounts;

/**
 * Where pages go when they leave memory, and what comes back with them.
 *
 * @param swap slots, or {@link SwapSpace#UNLIMITED}
 * @param prepage the most following pages that a fault reads
 * @param ratio compressed pages in each of the {@code compressedFrames}
 * @param compressionTime nanoseconds of CPU time for a page, each way
 */
public record StorageConfig(
    int swap,
    int prepage,
    boolean prepageWorkingSet,
    int compressedFrames,
    int ratio,
    long compressionTime) {
  private static final int MOST_PREPAGED = 1024;
  private static final int HIGHEST_RATIO = 16;

  static StorageConfig read(SettingValues values, int frames, LoadControlConfig load) {
    int compressed = values.pages(SettingKey.COMPRESSED_FRAMES, 0);
    if (compressed >= frames) {
      throw values.refusal(
          SettingKey.COMPRESSED_FRAMES,
          "they are taken from the " + Amounts.count(frames, "frame") + " of memory; give fewer");
    }
    boolean structureOnly =
        load instanceof LoadControlConfig.Swapper swapper && swapper.userStructure() > 0;
    values.or(SettingKey.PREPAGE_WORKING_SET, !structureOnly);
    return new StorageConfig(
        values.text(SettingKey.SWAP).equalsIgnoreCase("unlimited")
            ? SwapSpace.UNLIMITED
            : values.pages(SettingKey.SWAP, 0),
        (int) values.count(SettingKey.PREPAGE, 0, MOST_PREPAGED),
        load.suspends() && values.isOn(SettingKey.PREPAGE_WORKING_SET),
        compressed,
        compressed == 0 ? 1 : (int) values.count(SettingKey.COMPRESSION_RATIO, 2, HIGHEST_RATIO),
        compressed == 0 ? 0 : values.nanos(SettingKey.COMPRESSION_TIME, 0));
  }
}
