package dev.pagelens.internal.instrument.chain;

import dev.pagelens.internal.instrument.chain.MethodChains.CallSteps;
import dev.pagelens.internal.instrument.chain.MethodChains.Step;
import dev.pagelens.internal.probe.EventWord;
import dev.pagelens.internal.probe.Instruction;
import dev.pagelens.internal.probe.Instructions;
import java.util.List;

/**
 * Says whether a load carries a chain: its value leads to its own address in a later round.
 *
 * <p>The loop may be in a caller, as in {@code p = p.getNext()}. The calls that really led to the
 * load are known, so no call has to be resolved, and the same getter is not marked where it is
 * called for other reasons.
 */
public final class DependentLoads {
  private static final long ALL_BUT_RECEIVER = ~1L;

  private DependentLoads() {}

  /** Whether the access of an event with this word is a dependent load. */
  public static boolean isDependent(long word) {
    Instruction access = Instructions.get(EventWord.instruction(word));
    boolean inLibrary = EventWord.caller(word) != 0;
    return isDependent(
        (MethodCode) access.method.code(), access.load, inLibrary, CallingLine.leadingTo(word));
  }

  /**
   * Whether an access is a dependent load.
   *
   * @param load which of the method's {@code GETFIELD}s and array loads it is, counting from 1; 0
   *     for any other access
   * @param inLibrary whether the access is the JDK's, whose own calls are not among the callers
   * @param callers the program's calls that led to the access, nearest first
   */
  static boolean isDependent(
      MethodCode method, int load, boolean inLibrary, List<CallingLine> callers) {
    if (load == 0 || load > method.chains().loads.size()) {
      return false;
    }
    MethodChains chains = method.chains();
    Step step = chains.loads.get(load - 1);
    // The JDK's methods that return a neighbouring node, such as TreeMap.successor, serve walks.
    if (inLibrary && step.passesOn() != 0 && chains.followsLink.get(load - 1)) {
      return true;
    }
    String callee = method.name;
    boolean throughLibrary = inLibrary;
    for (CallingLine caller : callers) {
      if (step.repeats() || step.passesOn() == 0) {
        break;
      }
      step = stepOfCall(caller, callee, step.passesOn(), throughLibrary);
      callee = caller.method().name;
      throughLibrary = false;
    }
    return step.repeats();
  }

  /**
   * What the arguments for these parameters of a callee do in its caller. Within a collection, the
   * index or key of {@code get} is taken to be handed on to the method that makes the load.
   */
  private static Step stepOfCall(
      CallingLine caller, String callee, long parameters, boolean throughLibrary) {
    boolean repeats = false;
    long passesOn = 0;
    for (CallSteps call : caller.method().chains().calls) {
      long passed = call.name().equals(callee) ? parameters : 0;
      if (throughLibrary && call.ofCollection() && (parameters & ALL_BUT_RECEIVER) != 0) {
        passed |= ALL_BUT_RECEIVER;
      }
      for (int i = 0; call.line() == caller.line() && i < call.arguments().size(); i++) {
        if (i < Long.SIZE && (passed >>> i & 1) != 0) {
          repeats |= call.arguments().get(i).repeats();
          passesOn |= call.arguments().get(i).passesOn();
        }
      }
    }
    return new Step(repeats, passesOn);
  }
}
