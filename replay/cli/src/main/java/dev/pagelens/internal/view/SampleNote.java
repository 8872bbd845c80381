package dev.pagelens.internal.view;

import dev.pagelens.internal.input.Sample;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How every view says that its input is a sample. */
public final class SampleNote {
  private SampleNote() {}

  /** For a view whose counts are weighted. */
  public static String estimates(Sample sample) {
    return "This is a sample: "
        + sample.inWords()
        + ". References and faults are estimates for the whole run.";
  }

  /** Adds the key "sampled" to a document and, for a sample, the key "sample". */
  public static Map<String, @Nullable Object> addTo(
      Map<String, @Nullable Object> document, @Nullable Sample sample) {
    document.put("sampled", sample != null);
    if (sample != null) {
      document.put(
          "sample",
          Json.object(
              "recorded", sample.recorded(),
              "accesses", sample.accesses(),
              "share", sample.share(),
              "windows", sample.windows()));
    }
    return document;
  }
}
