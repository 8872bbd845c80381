package dev.pagelens.internal.policy;

import dev.pagelens.BadInputException;
import dev.pagelens.internal.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parameters that a user gave a policy, with defaults for the rest. */
final class PolicySettings {
  private final String place;
  private final String policy;
  private final Map<String, String> given;

  private PolicySettings(String place, String policy, Map<String, String> given) {
    this.place = place;
    this.policy = policy;
    this.given = given;
  }

  /** Reads assignments such as {@code bits=8}; {@code place} starts a refusal. */
  static PolicySettings parse(
      String place, String policy, List<PolicyParameter> known, List<String> assignments) {
    PolicySettings settings = new PolicySettings(place, policy, new LinkedHashMap<>());
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      String name = (equals < 0 ? assignment : assignment.substring(0, equals)).strip();
      String value = equals < 0 ? "" : assignment.substring(equals + 1).strip();
      PolicyParameter parameter = settings.find(name, known);
      if (value.isEmpty()) {
        throw settings.refusal(
            "needs a value for "
                + name
                + ": write "
                + parameter.name()
                + "="
                + String.join("|", parameter.values()));
      }
      if (settings.has(parameter)) {
        throw settings.refusal("is given " + name + " twice; keep one");
      }
      String where = place + " " + policy + ":" + parameter.name();
      settings.given.put(parameter.name(), parameter.read(where, value));
    }
    return settings;
  }

  private PolicyParameter find(String name, List<PolicyParameter> known) {
    List<String> names = new ArrayList<>();
    for (PolicyParameter parameter : known) {
      if (parameter.name().equalsIgnoreCase(name.replace('_', '-'))) {
        return parameter;
      }
      names.add(parameter.name());
    }
    throw refusal(
        known.isEmpty()
            ? "takes no parameters; write just " + policy
            : "has no parameter '" + name + "'; " + Spelling.suggest(name, names));
  }

  /** A refusal that goes on from the policy's name. */
  BadInputException refusal(String complaint) {
    return new BadInputException(place + ": " + policy + " " + complaint);
  }

  /** The policy's name and the given parameters, in one spelling. */
  String spelling() {
    StringBuilder text = new StringBuilder(policy);
    for (Map.Entry<String, String> entry : given.entrySet()) {
      text.append(':').append(entry.getKey()).append('=').append(entry.getValue());
    }
    return text.toString();
  }

  PolicySettings with(PolicyParameter parameter, String value) {
    PolicySettings changed = new PolicySettings(place, policy, new LinkedHashMap<>(given));
    changed.given.put(parameter.name(), value);
    return changed;
  }

  /** Whether the user gave it. */
  boolean has(PolicyParameter parameter) {
    return given.containsKey(parameter.name());
  }

  String choice(PolicyParameter parameter) {
    return value(parameter, 0);
  }

  boolean on(PolicyParameter parameter) {
    return choice(parameter).equals("1");
  }

  long number(PolicyParameter parameter, int frames) {
    return Long.parseLong(value(parameter, frames));
  }

  /** For a clock: the references between ticks; 0 for only written ticks; -1 for no timer. */
  long optionalTick() {
    String value = choice(PolicyParameter.OPTIONAL_TICK);
    return value.equals(PolicyParameter.NONE) ? -1 : Long.parseLong(value);
  }

  /** What the value in force means, and how it is spelled. */
  String sentence(PolicyParameter parameter, int frames) {
    String value = value(parameter, frames);
    return parameter.meaning(value) + " (" + parameter.name() + "=" + value + ").";
  }

  private String value(PolicyParameter parameter, int frames) {
    String value = given.get(parameter.name());
    return value == null ? parameter.defaultFor(frames) : value;
  }
}
