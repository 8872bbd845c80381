package dev.pagelens.internal.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Models that move a hand one page at a time. */
final class ClockModels {
  private ClockModels() {}

  private abstract static class Dial extends Model {
    int hand;

    Page step() {
      Page page = frames[hand];
      hand = (hand + 1) % size;
      return page;
    }

    /** The first page within a lap that passes the test, or null with the hand where it was. */
    Page lap(Predicate<Page> test) {
      for (int i = 0; i < size; i++) {
        Page page = step();
        if (test.test(page)) {
          return page;
        }
      }
      return null;
    }
  }

  /** These clocks have a timer only if they are given one. */
  private static void clearAtTick(Model model) {
    if (model.number("tick", -1) >= 0) {
      model.resident.values().forEach(page -> page.r = 0);
    }
  }

  static final class SecondChance extends Model {
    private final List<Page> queue = new ArrayList<>();

    @Override
    void tick() {
      clearAtTick(this);
    }

    @Override
    void onLoad(Page page, Page victim) {
      queue.add(page);
    }

    @Override
    void onDiscard(Page page) {
      queue.remove(page);
    }

    @Override
    Page victim(int incoming) {
      Page head = queue.remove(0);
      while (head.r == 1) {
        head.r = 0;
        queue.add(head);
        head = queue.remove(0);
      }
      return head;
    }
  }

  static final class Clock extends Dial {
    @Override
    void tick() {
      clearAtTick(this);
    }

    @Override
    void onHit(Page page) {
      if (page.r + 1 < Math.pow(2, number("bits", 1))) {
        page.r++;
      }
    }

    @Override
    Page victim(int incoming) {
      while (true) {
        Page page = text("scan", "hand").equals("hand") ? step() : anyPage();
        if (page.r-- == 0) {
          return page;
        }
      }
    }
  }

  static final class Enhanced extends Dial {
    @Override
    Page victim(int incoming) {
      Page found = null;
      while (found == null) {
        if (text("rule", "laps").equals("third-chance")) {
          found = lap(Enhanced::lowerUnlessSpent);
        } else {
          found = lap(page -> page.r == 0 && !page.m);
          found = found != null ? found : lap(Enhanced::clearUnlessUnusedDirty);
        }
      }
      return found;
    }

    private static boolean lowerUnlessSpent(Page page) {
      boolean spent = page.r == 0 && !page.m;
      page.m = page.m && page.r == 1;
      page.r = 0;
      return spent;
    }

    private static boolean clearUnlessUnusedDirty(Page page) {
      boolean found = page.r == 0 && page.m;
      page.r = 0;
      return found;
    }
  }

  static final class WsClock extends Dial {
    @Override
    void onLoad(Page page, Page victim) {
      page.stamp = now;
    }

    private boolean visit(Page page) {
      if (page.r == 1) {
        page.r = 0;
        page.stamp = now;
      } else if (now - page.stamp > number("tau", 4L * size)) {
        if (!page.dirty) {
          return true;
        }
        clean(page);
      }
      return false;
    }

    @Override
    Page victim(int incoming) {
      long writesBefore = writebacks;
      Page found = lap(this::visit);
      if (found == null) {
        found = writebacks > writesBefore ? lap(this::visit) : lap(page -> !page.dirty);
      }
      return found != null ? found : step();
    }
  }

  static final class TwoHanded extends Dial {
    @Override
    Page victim(int incoming) {
      long spread = Math.min(size, number("spread", Math.max(1, size / 2)));
      while (true) {
        Page back = step();
        int r = back.r;
        frames[(int) ((back.frame + spread) % size)].r = 0;
        if (r == 0) {
          return back;
        }
      }
    }
  }

  /** The paper's layout: the newest page is first, and the hand moves towards it. */
  static final class Sieve extends Model {
    private final List<Page> queue = new ArrayList<>();
    private Page hand;

    private Page newer(Page page) {
      int index = queue.indexOf(page);
      return index == 0 ? null : queue.get(index - 1);
    }

    @Override
    void onLoad(Page page, Page victim) {
      page.r = 0;
      queue.add(0, page);
    }

    @Override
    void onDiscard(Page page) {
      hand = hand == page ? newer(page) : hand;
      queue.remove(page);
    }

    @Override
    Page victim(int incoming) {
      while (true) {
        Page page = hand != null ? hand : queue.get(queue.size() - 1);
        hand = newer(page);
        if (page.r == 0) {
          queue.remove(page);
          return page;
        }
        page.r = 0;
      }
    }
  }
}
