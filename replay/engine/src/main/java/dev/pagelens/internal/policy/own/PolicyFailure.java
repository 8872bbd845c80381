package dev.pagelens.internal.policy.own;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.text.Amounts;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Where a user's policy went wrong. A policy knows pages only by id, so this travels as the cause
 * of the refusal until it reaches code that knows their names.
 */
public final class PolicyFailure extends Exception {
  private static final long serialVersionUID = 1;
  private static final int FRAMES_LISTED = 32;

  private final String policy;
  private final String mistake;
  private final long step;
  private final int page;
  private final int frameCount;
  private final int[] listed;

  /** A mistake on a reference to this page, or in the timer if the page is {@link Frames#EMPTY}. */
  PolicyFailure(String policy, String mistake, Frames frames, int page, @Nullable Throwable cause) {
    super(mistake, cause);
    this.policy = policy;
    this.mistake = mistake;
    this.step = frames.now();
    this.page = page;
    this.frameCount = frames.count();
    this.listed = new int[Math.min(frameCount, FRAMES_LISTED)];
    for (int frame = 0; frame < listed.length; frame++) {
      listed[frame] = frames.page(frame);
    }
  }

  /** The refusal again with its pages named, if a policy's mistake caused it. */
  public static BadInputException named(BadInputException refusal, IntFunction<String> names) {
    return refusal.getCause() instanceof PolicyFailure failure ? failure.refusal(names) : refusal;
  }

  /** The refusal with pages by id. */
  BadInputException refusal() {
    return refusal(id -> "with id " + id);
  }

  BadInputException refusal(IntFunction<String> names) {
    StringBuilder text = new StringBuilder(policy).append(": ").append(mistake);
    text.append(step <= 0 ? "\nbefore the first step" : "\nat step " + Amounts.count(step));
    if (page != Frames.EMPTY) {
      text.append(step <= 0 ? ", preloading page " : ", a reference to page ");
      text.append(names.apply(page));
    }
    text.append(", with ").append(Amounts.count(frameCount, "frame")).append(':');
    for (int frame = 0; frame < listed.length; frame++) {
      text.append("\n  frame ").append(frame).append(": ");
      text.append(listed[frame] == Frames.EMPTY ? "empty" : "page " + names.apply(listed[frame]));
    }
    if (frameCount > listed.length) {
      text.append("\n  and ").append(Amounts.count(frameCount - listed.length)).append(" more");
    }
    return new BadInputException(text.toString(), this);
  }

  /** What was thrown, and at which of the user's own lines. */
  static String threw(Throwable thrown) {
    return "threw " + thrown + usersLine(thrown.getStackTrace());
  }

  /** The innermost of the user's own lines in a stack, such as " (Mine.java:7)"; may be empty. */
  static String usersLine(StackTraceElement[] stack) {
    for (StackTraceElement call : stack) {
      if (call.getModuleName() == null
          && !call.getClassName().startsWith("dev.pagelens.internal")) {
        return " (" + call.getFileName() + ":" + call.getLineNumber() + ")";
      }
    }
    return "";
  }
}
