import java.util.ArrayList;
import java.util.List;

/** Installs a security manager, as a grader does, and then loads and runs more code. */
public class Guarded {
  static final class Work {
    static int fill() {
      List<Integer> list = new ArrayList<>();
      for (int i = 0; i < 5000; i++) {
        list.add(i);
      }
      return list.size();
    }
  }

  @SuppressWarnings("removal")
  public static void main(String[] args) {
    if (System.getSecurityManager() == null) {
      System.setSecurityManager(new SecurityManager());
    }
    System.out.println(Work.fill());
  }
}
