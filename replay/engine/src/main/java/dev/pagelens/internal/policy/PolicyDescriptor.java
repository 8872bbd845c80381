package dev.pagelens.internal.policy;

import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.Policy;
import java.util.ArrayList;
import java.util.List;

/**
 * What is known of a policy before it runs. Each policy's class has one, as a nested class named
 * {@code Descriptor}, where {@link Policies} finds it.
 */
public abstract class PolicyDescriptor {
  private final String summary;
  private final List<PolicyParameter> parameters;

  PolicyDescriptor(String summary, PolicyParameter... parameters) {
    this.summary = summary;
    this.parameters = List.of(parameters);
  }

  /** The rule, in a sentence. */
  public final String summary() {
    return summary;
  }

  public final List<PolicyParameter> parameters() {
    return parameters;
  }

  /** See {@link PolicyFactory#variableMemory}. */
  public boolean variableMemory() {
    return false;
  }

  /** See {@link PolicyFactory#needsFuture}. */
  public boolean needsFuture() {
    return false;
  }

  abstract Policy create(Frames frames, PolicySettings settings);

  /** Whether a parameter matters, given the others. */
  boolean applies(PolicyParameter parameter, PolicySettings settings) {
    return true;
  }

  /** Refuses combinations of parameters in which one would have no effect. */
  void check(PolicySettings settings) {}

  /** The conventions in force: unless overridden, what each parameter's value means. */
  List<String> conventions(PolicySettings settings, int frames) {
    List<String> sentences = new ArrayList<>();
    for (PolicyParameter parameter : parameters) {
      boolean noTimer =
          parameter.equals(PolicyParameter.OPTIONAL_TICK) && settings.optionalTick() < 0;
      if (applies(parameter, settings) && !noTimer) {
        sentences.add(settings.sentence(parameter, frames));
      }
    }
    return sentences;
  }
}
