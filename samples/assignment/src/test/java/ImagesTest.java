import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pagelens.junit.LocalityLimit;
import org.junit.jupiter.api.Test;

class ImagesTest {
  private static final int SIZE = 300;

  // Fields are set up before the recording starts.
  private final int[][] image = numbered();
  private final int[][] turned = new int[SIZE][SIZE];

  private static int[][] numbered() {
    int[][] image = new int[SIZE][SIZE];
    for (int i = 0; i < SIZE * SIZE; i++) {
      image[i / SIZE][i % SIZE] = i;
    }
    return image;
  }

  @Test
  void sumsAreRight() {
    long[] sums = Images.columnSums(image);
    for (int column = 0; column < SIZE; column++) {
      assertEquals(SIZE * (SIZE * (SIZE - 1L) / 2 + column), sums[column]);
    }
  }

  @Test
  void transposeIsRight() {
    Images.transpose(image, turned);
    for (int i = 0; i < SIZE * SIZE; i++) {
      assertEquals(i, turned[i % SIZE][i / SIZE]);
    }
  }

  /** The image fills 90 pages, and each has to come in once. */
  @Test
  @LocalityLimit(faults = 100, frames = 16)
  void sumsLoadEachPageOnce() {
    Images.columnSums(image);
  }

  /** The two images fill 11,400 cache lines. Try to work on one small square at a time. */
  @Test
  @LocalityLimit(cacheMisses = 25_000, cache = "size=8K,ways=8,line=64")
  void transposeLoadsEachLineAboutTwice() {
    Images.transpose(image, turned);
  }
}
