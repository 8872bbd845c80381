import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/** Starts a child JVM with its own JVM options, as JMH does, and prints the child's id. */
public class Forking {
  static int mark;

  public static void main(String[] args) throws Exception {
    if (args.length > 0) {
      mark = 1;
      return;
    }
    List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), "Forking", "child"));
    Process child = new ProcessBuilder(command).inheritIO().start();
    System.out.print(child.pid());
    System.exit(child.waitFor());
  }
}
