package dev.pagelens.internal.quiz;

import dev.pagelens.internal.replay.steps.SteppedSweep;
import java.util.List;

/**
 * One reference string and its worked solution.
 *
 * @param refs each as a student types it: {@code 3}, or {@code 3w} for a write
 */
public record Exercise(List<String> refs, SteppedSweep solution) {}
