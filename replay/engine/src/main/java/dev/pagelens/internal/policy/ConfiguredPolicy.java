package dev.pagelens.internal.policy;

import dev.pagelens.internal.memory.Frames;
import dev.pagelens.internal.memory.Policy;
import dev.pagelens.internal.memory.PolicyFactory;
import java.util.List;

/** A registered policy with the parameters that the user chose. */
record ConfiguredPolicy(String name, PolicyDescriptor definition, PolicySettings settings)
    implements PolicyFactory {
  @Override
  public Policy create(Frames frames) {
    return definition.create(frames, settings);
  }

  @Override
  public boolean variableMemory() {
    return definition.variableMemory();
  }

  @Override
  public boolean needsFuture() {
    return definition.needsFuture();
  }

  @Override
  public List<String> conventions(int frames) {
    return definition.conventions(settings, frames);
  }

  @Override
  public boolean usesChance() {
    return definition.parameters().contains(PolicyParameter.SEED)
        && definition.applies(PolicyParameter.SEED, settings);
  }

  @Override
  public boolean usesTimer() {
    return definition.parameters().contains(PolicyParameter.TICK) || settings.optionalTick() >= 0;
  }

  @Override
  public PolicyFactory withExplicitTicks() {
    return usesTimer() && !settings.has(PolicyParameter.TICK)
        ? new ConfiguredPolicy(name, definition, settings.with(PolicyParameter.TICK, "0"))
        : this;
  }
}
