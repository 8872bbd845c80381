package dev.pagelens.internal.survey;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.locality.Locality;
import dev.pagelens.internal.locality.LocalityPass;
import dev.pagelens.internal.locality.findings.Findings;
import dev.pagelens.internal.memory.PolicyFactory;
import dev.pagelens.internal.policy.own.PolicyFailure;
import dev.pagelens.internal.reference.BatchConsumer;
import dev.pagelens.internal.reference.Pipeline;
import dev.pagelens.internal.reference.ReferenceBatch.Column;
import dev.pagelens.internal.reference.ReferenceStream;
import dev.pagelens.internal.reference.ReferenceString;
import dev.pagelens.internal.replay.FrameCounts;
import dev.pagelens.internal.replay.Sweep;
import dev.pagelens.internal.replay.SweepPass;
import dev.pagelens.internal.survey.curves.CurveSizes;
import dev.pagelens.internal.survey.curves.FaultCurves;
import dev.pagelens.internal.survey.heat.AddressOrder;
import dev.pagelens.internal.text.Amounts;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Makes a {@link Survey} in three passes. The first finds next uses and the extent. The second
 * measures locality, and so tells the third which pages there are, which lines matter and which
 * sizes are worth replaying.
 */
public final class Surveyor {
  private final ReferenceString string;
  private final SurveyPlan plan;
  private final PolicyFactory policy;
  private final int frames;

  private Surveyor(ReferenceString string, SurveyPlan plan) {
    this.string = string;
    this.plan = plan;
    string.lookAhead();
    policy = Sweep.timed(plan.mainPolicy(), string);
    frames = plan.mainFrames(string.extent().pages());
  }

  /**
   * Surveys a string.
   *
   * @param riders gives further consumers for the second pass, whose stream has the columns {@code
   *     ORIGIN}, {@code ACCESS} and {@code NEXT_USE}
   */
  public static Survey run(
      ReferenceString string,
      SurveyPlan plan,
      Function<ReferenceStream, List<BatchConsumer>> riders) {
    Surveyor surveyor = new Surveyor(string, plan);
    surveyor.checkLength();
    Locality locality;
    AddressOrder order;
    try (ReferenceStream stream = string.open(Column.ORIGIN, Column.ACCESS, Column.NEXT_USE)) {
      LocalityPass.Settings settings =
          new LocalityPass.Settings(surveyor.policy, surveyor.frames, List.of());
      LocalityPass pass = new LocalityPass(string, stream, settings);
      List<BatchConsumer> consumers = new ArrayList<>(riders.apply(stream));
      consumers.addAll(pass.consumers());
      feed(stream, consumers);
      locality = pass.result();
      order = new AddressOrder(stream.pages());
    }
    return surveyor.lookCloser(locality, order);
  }

  private void checkLength() {
    long references = string.extent().references();
    String name = string.input().name();
    if (references == 0) {
      throw new BadInputException(
          name + ": there are no references, so there is nothing to report; see 'pagelens info'");
    }
    if (plan.playFrom() > references) {
      throw new BadInputException(
          "--play-from: "
              + name
              + " has only "
              + Amounts.count(references, "reference")
              + "; choose an earlier one");
    }
  }

  private Survey lookCloser(Locality locality, AddressOrder order) {
    List<PolicyFactory> policies = plan.withOpt();
    List<PolicyFactory> replayed = FaultCurves.toReplay(policies);
    List<Integer> sizes =
        plan.frames().size() > 1
            ? plan.frames()
            : CurveSizes.choose(locality, replayed.size(), frames);
    HeatMapCollector pictures =
        new HeatMapCollector(policy, frames, plan.playFrom(), locality, order);
    SweepPass replays = new SweepPass(string, replayed, sizes);
    Sweep sweep;
    try (ReferenceStream stream = string.open(Column.ORIGIN, Column.NEXT_USE)) {
      List<BatchConsumer> consumers = new ArrayList<>(List.of(pictures));
      consumers.addAll(replays.consumers());
      feed(stream, consumers);
      sweep = replays.result(stream);
    }
    Excerpt window = pictures.window();
    boolean inPlace = plan.playFrom() > 0 || window.start() == 0;
    return new Survey(
        locality,
        Findings.of(locality),
        frames,
        pictures.heatMap(),
        pictures.closeUps(),
        FaultCurves.of(policies, sizes, sweep.outcomes(), locality.reuse()),
        Playback.of(string, order, policies, playedSizes(), window, inPlace));
  }

  private List<Integer> playedSizes() {
    Set<Integer> sizes = new LinkedHashSet<>(List.of(frames));
    sizes.addAll(
        plan.frames().isEmpty() ? FrameCounts.suiting(string.extent().pages()) : plan.frames());
    return List.copyOf(sizes);
  }

  private static void feed(ReferenceStream stream, List<BatchConsumer> consumers) {
    try {
      Pipeline.run(stream, consumers);
    } catch (BadInputException e) {
      throw PolicyFailure.named(e, stream.pages()::name);
    }
  }
}
