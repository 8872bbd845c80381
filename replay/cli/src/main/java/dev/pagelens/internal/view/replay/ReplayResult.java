package dev.pagelens.internal.view.replay;

import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.Preload;
import dev.pagelens.internal.replay.Sweep;
import dev.pagelens.internal.replay.steps.PolicyComparison;
import dev.pagelens.internal.replay.steps.StepTable;
import java.util.List;

/**
 * All that one replay shows.
 *
 * @param tables one for each outcome of the sweep, or none
 */
public record ReplayResult(
    ReferenceString string,
    Preload preload,
    Sweep sweep,
    List<StepTable> tables,
    List<PolicyComparison> comparisons) {}
