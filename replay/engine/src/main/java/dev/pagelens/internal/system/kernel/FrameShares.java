package dev.pagelens.internal.system.kernel;

import dev.pagelens.internal.system.config.PagingConfig;
import dev.pagelens.internal.system.job.Job;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** The rules by which frames are shared out. Shares are rounded down, so some may be left over. */
final class FrameShares {
  private FrameShares() {}

  /** The frames of each job. Those whose share would be too small get the minimum first. */
  static int[] of(PagingConfig.Local rules, int frames, List<Job> jobs) {
    BigInteger[] weights = weights(rules.allocation(), jobs);
    int[] shares = new int[jobs.size()];
    boolean[] raised = new boolean[jobs.size()];
    int left = frames;
    BigInteger total = Arrays.stream(weights).reduce(BigInteger.ZERO, BigInteger::add);
    for (int i = 0; i < shares.length; i++) {
      if (!raised[i]) {
        shares[i] = weights[i].multiply(BigInteger.valueOf(left)).divide(total).intValue();
        if (shares[i] < rules.minFrames()) {
          shares[i] = rules.minFrames();
          raised[i] = true;
          left -= shares[i];
          total = total.subtract(weights[i]);
          // The others have less to share now.
          i = -1;
        }
      }
    }
    return shares;
  }

  private static BigInteger[] weights(PagingConfig.Allocation rule, List<Job> jobs) {
    // A priority's weight is 1/priority; this multiple of it is whole.
    BigInteger product = BigInteger.ONE;
    for (Job job : jobs) {
      product = product.multiply(BigInteger.valueOf(job.priority()));
    }
    BigInteger[] weights = new BigInteger[jobs.size()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] =
          switch (rule) {
            case EQUAL -> BigInteger.ONE;
            case PROPORTIONAL -> BigInteger.valueOf(Math.max(1, jobs.get(i).program().pages()));
            case PRIORITY -> product.divide(BigInteger.valueOf(jobs.get(i).priority()));
          };
    }
    return weights;
  }
}
