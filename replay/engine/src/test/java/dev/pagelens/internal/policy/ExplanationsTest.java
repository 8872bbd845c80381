package dev.pagelens.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the policies say of one string, with three frames. */
class ExplanationsTest {
  private static final String STRING = "2 3' 2 1 5' 2 4' 5 3 2' 5 2 2 1 4";

  private static Watched after(int steps, String policy) {
    Workload workload = Workload.of(STRING);
    Watched watched = new Watched(policy, 3);
    IntStream.range(0, steps).forEach(i -> workload.step(i, watched.memory));
    return watched;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          opt | 5 | Page 1 is next used at step 14, later than any other page.
          opt | 14 | Page 5 is never used again; of the tied pages 2 and 5, it was used least recently.
          fifo | 9 | Page 5 has been in memory the longest: it was loaded at step 5.
          lifo | 14 | Page 5 is the newest in memory: it was loaded at step 8.
          random | 5 | Page 3 is in frame 1, which was drawn at random from 3 frames.
          lru | 9 | Page 2 has gone unused the longest: it was last used at step 6.
          mru | 14 | Page 2 was used most recently, at step 13.
          lfu | 5 | Page 3 has the fewest references since loading (1); of the tied pages 3 and 1, it was loaded first.
          mfu:keep-counts=1 | 5 | Page 2 has the most references so far (2).
          second-chance | 11 | Page 4 is at the head of the queue with R = 0, after page 2 lost R and went to the tail.
          clock | 5 | Page 2 is the first with R = 0, after the hand cleared R of every page.
          clock | 6 | Page 3 is at the hand and has R = 0.
          clock | 11 | Page 4 is the first with R = 0, after the hand cleared R of page 2.
          enhanced-clock | 7 | Page 3 is the first from the hand with (R, M) = (0, 1), found on lap 2; lap 1 found no page with (0, 0).
          enhanced-clock:rule=third-chance | 6 | Page 1 is the first from the hand with (R, M) = (0, 0), after the hand lowered page 3.
          nru:tick=3 | 6 | Page 3 is in class 1 (R = 0, M = 1), the lowest present.
          nfu:tick=3 | 15 | Page 1 has the lowest counter + R (0 + 1).
          aging:tick=3 | 14 | Page 3 ranks lowest, with R = 0 and counter 01000000.
          working-set:window=3 | 5 | Page 3 was last used at step 2, and the window of 3 references now starts at step 3.
          wsclock:tau=2 | 7 | Page 2 is the first clean page from the hand, and a whole lap found no page older than tau = 2.
          wsclock:tau=2 | 10 | Page 5 is at the hand, and a whole lap found no page that is clean or older than tau = 2.
          wsclock:tau=2 | 14 | Page 4 has R = 0 and age 4, more than tau = 2, and was dirty a lap ago.
          two-handed-clock | 5 | Page 3 is the first with R = 0 at the back hand, which passed page 2 with R = 1.
          pff:gap=1 | 9 | Page 2 was last used at step 6, before the previous fault at step 7; that fault is 2 references back, more than the gap of 1.
          arc | 14 | Page 5 is the least recently used in T2, and T1 has 1 page, within its target p = 1.
          2q | 7 | Page 1 is the oldest in A1in, which has 2 pages, more than its share of 1.
          lirs | 8 | Page 4, last used at step 7, is the only resident HIR page, and LIR pages are never evicted.
          clock-pro | 5 | Page 1 is the first cold page with R = 0 at the cold hand; it stays on test, so an early return makes it hot.
          s3-fifo | 14 | Page 3 has no hits left at the head of the main queue, which has 3 pages, more than its share of 2.
          sieve | 14 | Page 3 is the first with visited = 0, after the hand cleared the bit of 2 pages.
          active-inactive | 5 | Page 3, last used at step 2, is the oldest on the inactive list, which has 2 pages to the active list's 1.
          """)
  void givesTheReasonWithItsNumbers(String policy, int step, String reason) {
    assertThat(after(step, policy).reasons).last().isEqualTo(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          opt | 9 | {next use=15 never 11}
          lru | 5 | {least recent first=2 1 5}
          lfu | 8 | {count=3 2 1}
          second-chance | 6 | {R=1 1 0, queue, head first=1 5 2}
          clock | 6 | {R=1 1 0, hand=2}
          enhanced-clock:rule=third-chance | 6 | {R=1 0 1, M=1 0* 0, hand=0}
          nfu:tick=3 | 8 | {R=1 0 1, counter=1 1 0}
          wsclock:tau=2 | 6 | {R=0 0 1, M=1 1 0, stamp=6 5 6, hand=0}
          two-handed-clock | 5 | {R=1 1 0, back hand=2, front hand=0}
          2q | 6 | {A1in, oldest first=1 5, A1out, oldest first=3, Am, oldest first=2}
          lirs | 8 | {status=LIR HIR LIR, stack, bottom first=2 4 5, queue, head first=3}
          """)
  void showsItsState(String policy, int step, String state) {
    assertThat(after(step, policy).state()).hasToString(state);
  }
}
