package dev.pagelens.internal.launch;

import com.sun.tools.attach.VirtualMachine;
import dev.pagelens.BadInputException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A JVM of this user's that allows attaching.
 *
 * @param program its main class or jar, and the arguments
 */
public record RunningJvm(long pid, String program) {
  private static final String REMEDY = "; pagelens attach lists the JVMs that can be recorded";

  /** All but this one, by process id. */
  public static List<RunningJvm> all() {
    if (ModuleLayer.boot().findModule("jdk.attach").isEmpty()) {
      throw new BadInputException("this Java lacks the module jdk.attach; run Pagelens on a JDK");
    }
    return VirtualMachine.list().stream()
        .map(jvm -> new RunningJvm(Long.parseLong(jvm.id()), jvm.displayName()))
        .filter(jvm -> jvm.pid() != ProcessHandle.current().pid())
        .filter(
            jvm -> ProcessHandle.of(jvm.pid()).filter(p -> otherUserOf(p).isEmpty()).isPresent())
        .sorted(Comparator.comparingLong(RunningJvm::pid))
        .toList();
  }

  /**
   * The one with this process id. Nothing else may be attached to: attaching sends a signal that
   * ends a process that is not a JVM.
   */
  public static RunningJvm withId(String text) {
    if (!text.matches("[1-9]\\d{0,8}")) {
      throw new BadInputException("'" + text + "' is not a process id" + REMEDY);
    }
    long pid = Long.parseLong(text);
    ProcessHandle process =
        ProcessHandle.of(pid)
            .orElseThrow(() -> new BadInputException("there is no process " + pid + REMEDY));
    Optional<String> user = otherUserOf(process);
    if (user.isPresent()) {
      throw new BadInputException(
          "process " + pid + " belongs to the user " + user.get() + "; run attach as that user");
    }
    return all().stream()
        .filter(jvm -> jvm.pid() == pid)
        .findFirst()
        .orElseThrow(() -> new BadInputException("process " + pid + whyNot(process)));
  }

  private static Optional<String> otherUserOf(ProcessHandle process) {
    Optional<String> me = ProcessHandle.current().info().user();
    return process.info().user().filter(user -> !me.equals(Optional.of(user)));
  }

  private static String whyNot(ProcessHandle process) {
    boolean java = process.info().command().orElse("").matches("(?is).*\\bjavaw?(\\.exe)?");
    return java
        ? " does not allow attaching; start it without -XX:+DisableAttachMechanism and"
            + " -XX:-UsePerfData, or use pagelens record"
        : " is not a JVM that allows attaching" + REMEDY;
  }

  boolean isAlive() {
    return ProcessHandle.of(pid).filter(ProcessHandle::isAlive).isPresent();
  }
}
