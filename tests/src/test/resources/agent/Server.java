import java.util.ArrayList;
import java.util.List;

/** Serves until it gets input, or grinds in one loop for ever. */
public class Server {
  static volatile boolean done;

  static final class Worker {
    static int serve(int[] cells) {
      List<Integer> list = new ArrayList<>();
      list.add(cells[0]++);
      return list.size();
    }
  }

  static void grind(int[] cells) {
    while (!done) {
      cells[0]++;
    }
  }

  public static void main(String[] args) throws Exception {
    int[] cells = new int[1];
    System.out.println("ready");
    if (args[0].equals("grind")) {
      grind(cells);
    }
    while (System.in.available() == 0) {
      Worker.serve(cells);
      Thread.sleep(1);
    }
    System.out.println("done");
  }
}
