package dev.pagelens.internal.survey.heat;

import dev.pagelens.internal.locality.SourceLine;
import dev.pagelens.internal.trace.Site;
import org.jspecify.annotations.Nullable;

/**
 * The code that made a reference and the data that it touched.
 *
 * @param source null if the trace does not name the code
 * @param target empty if the trace does not name the data
 */
public record CellOrigin(@Nullable SourceLine source, String target) {
  /** Stands for every site that has no name, or too few faults to keep it. */
  public static final CellOrigin OTHER = new CellOrigin(null, "");

  public static CellOrigin of(Site site) {
    return new CellOrigin(SourceLine.of(site), site.target());
  }
}
