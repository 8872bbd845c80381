package dev.pagelens.internal.instrument.chain;

import dev.pagelens.internal.instrument.chain.MethodValues.Call;
import dev.pagelens.internal.instrument.chain.MethodValues.Load;
import java.util.ArrayList;
import java.util.List;

/**
 * The part that each load and call of one method can play in a chain.
 *
 * <p>A step, which is a load or a call, <em>repeats</em> if its input is computed from its own
 * result, in an earlier round of a loop or recursion. It also repeats in a search: its result
 * decides a branch, and the branch picks a place that is halved or doubled in the same loop. A
 * processor guesses such a branch wrong half the time. Other branches do not count, since it runs
 * ahead of them.
 *
 * <p>Sets of parameters are bit masks, with the receiver first.
 */
final class MethodChains {
  /**
   * One input of a load or call.
   *
   * @param passesOn the parameters that the input comes from, if the result is returned; through
   *     these, the step is part of a chain if the call of this method is
   */
  record Step(boolean repeats, long passesOn) {}

  /** A call, with a step for each argument. */
  record CallSteps(String name, int line, boolean ofCollection, List<Step> arguments) {}

  /** Bounds the work for one method: the number of steps times the number of values. */
  private static final long MOST_WORK = 1 << 24;

  final List<Step> loads = new ArrayList<>();
  final List<Boolean> followsLink = new ArrayList<>();
  final List<CallSteps> calls = new ArrayList<>();

  final RoundCycles rounds = new RoundCycles();

  /** A method of which nothing is known. */
  MethodChains() {}

  MethodChains(MethodValues values) {
    long steps = values.loads.size() + 3L * values.calls.size() + values.halvings.size();
    if (steps * values.graph.size() > MOST_WORK) {
      return;
    }
    rounds.time(values, MOST_WORK);
    boolean[] returned = values.graph.sourcesOf(values.returned, true);
    List<boolean[]> steering = new ArrayList<>();
    for (int halving : values.halvings) {
      steering.add(values.graph.sourcesOf(halving, true));
    }
    for (Load load : values.loads) {
      loads.add(step(values, load.address(), load.result(), returned, steering));
      followsLink.add(load.followsLink());
    }
    for (Call call : values.calls) {
      List<Step> arguments = new ArrayList<>();
      boolean matters = false;
      for (int argument : call.arguments()) {
        Step step = step(values, argument, call.result(), returned, steering);
        arguments.add(step);
        matters |= step.repeats || step.passesOn != 0;
      }
      if (matters) {
        calls.add(new CallSteps(call.name(), call.line(), call.ofCollection(), arguments));
      }
    }
  }

  /** {@code steering} has, for each halving, the values that it is computed from or decided by. */
  private static Step step(
      MethodValues values, int input, int result, boolean[] returned, List<boolean[]> steering) {
    boolean[] sources = values.graph.sourcesOf(input, false);
    long passesOn = 0;
    for (int i = 0; returned[result] && i < Math.min(values.parameters.size(), Long.SIZE); i++) {
      passesOn |= sources[values.parameters.get(i)] ? 1L << i : 0;
    }
    boolean repeats = sources[result];
    for (int i = 0; i < steering.size() && !repeats; i++) {
      int halving = values.halvings.get(i);
      repeats =
          sources[halving]
              && steering.get(i)[result]
              && values.loopOf(halving) == values.loopOf(result);
    }
    return new Step(repeats, passesOn);
  }
}
