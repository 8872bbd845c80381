package dev.pagelens.internal.mmu.picture;

import dev.pagelens.internal.mmu.MmuStep;
import java.util.List;

/**
 * A step with its pictures.
 *
 * @param pictures one from before the step, one after each of its events, and one from its end
 */
public record PicturedStep(MmuStep step, List<MmuPicture> pictures) {
  /** Later events of a step only repeat the picture before them. One step can evict many pages. */
  public static final int MOST_EVENTS = 40;
}
