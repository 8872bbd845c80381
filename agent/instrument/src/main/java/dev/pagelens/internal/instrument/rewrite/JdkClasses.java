package dev.pagelens.internal.instrument.rewrite;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The roles that the JDK's classes have by default. A nested class has that of its outer class. */
final class JdkClasses {
  /** The boxes, whose allocation the JIT may remove along with any probe in their constructors. */
  static final Set<String> BOXES =
      Set.of(
          "java/lang/Boolean",
          "java/lang/Byte",
          "java/lang/Character",
          "java/lang/Short",
          "java/lang/Integer",
          "java/lang/Long",
          "java/lang/Float",
          "java/lang/Double");

  private static final Map<String, ClassRole> ROLES = new HashMap<>();

  /** The probe, threads and class loading are built on these, so no option can include them. */
  private static final String[] UNTOUCHABLE = {
    "java/lang/",
    "jdk/internal/",
    "sun/instrument/",
    "sun/invoke/",
    "sun/reflect/",
    "jdk/proxy",
    "com/sun/proxy/"
  };

  static {
    for (String box : BOXES) {
      ROLES.put(box, ClassRole.LIBRARY);
    }
    add(
        ClassRole.LIBRARY,
        "java/lang/",
        "AbstractStringBuilder String StringBuffer StringBuilder StringCoding StringConcatHelper"
            + " StringLatin1 StringUTF16");
    add(ClassRole.LIBRARY, "jdk/internal/util/", "ArraysSupport DecimalDigits");
    add(
        ClassRole.LIBRARY,
        "java/util/",
        "AbstractCollection AbstractList AbstractMap AbstractQueue AbstractSequentialList"
            + " AbstractSet ArrayDeque ArrayList Arrays BitSet Collections ComparableTimSort"
            + " Dictionary DualPivotQuicksort EnumMap EnumSet HashMap HashSet Hashtable"
            + " IdentityHashMap ImmutableCollections JumboEnumSet KeyValueHolder LinkedHashMap"
            + " LinkedHashSet LinkedList PriorityQueue RegularEnumSet ReverseOrderDequeView"
            + " ReverseOrderListView ReverseOrderSortedMapView ReverseOrderSortedSetView"
            + " Spliterators Stack StringJoiner TimSort TreeMap TreeSet Vector WeakHashMap");
    add(
        ClassRole.LIBRARY,
        "java/util/concurrent/",
        "ArrayBlockingQueue ConcurrentHashMap ConcurrentLinkedDeque ConcurrentLinkedQueue"
            + " ConcurrentSkipListMap ConcurrentSkipListSet CopyOnWriteArrayList"
            + " CopyOnWriteArraySet DelayQueue LinkedBlockingDeque LinkedBlockingQueue"
            + " LinkedTransferQueue PriorityBlockingQueue SynchronousQueue");
    add(
        ClassRole.CONDUIT,
        "java/lang/",
        "Appendable CharSequence Comparable Iterable Math Number Object Record Runnable");
    add(
        ClassRole.CONDUIT,
        "java/util/",
        "Collection Comparator Comparators Deque Enumeration Iterator List ListIterator Map"
            + " NavigableMap NavigableSet Objects Optional PrimitiveIterator Queue"
            + " SequencedCollection SequencedMap SequencedSet Set SortedMap SortedSet Spliterator");
    add(
        ClassRole.CONDUIT,
        "java/util/concurrent/",
        "BlockingDeque BlockingQueue Callable ConcurrentMap ConcurrentNavigableMap TransferQueue");
  }

  private JdkClasses() {}

  private static void add(ClassRole role, String folder, String names) {
    for (String name : names.split(" ", -1)) {
      ROLES.put(folder.concat(name), role);
    }
  }

  static ClassRole roleOf(String name) {
    int dollar = name.indexOf('$');
    ClassRole role = ROLES.get(dollar < 0 ? name : name.substring(0, dollar));
    if (role != null) {
      return role;
    }
    boolean conduit =
        name.startsWith("java/util/function/") || name.startsWith("java/util/stream/");
    return conduit ? ClassRole.CONDUIT : ClassRole.FOREIGN;
  }

  static boolean canRecord(String name) {
    return !RecordingScope.startsWithAny(name, UNTOUCHABLE) || roleOf(name) == ClassRole.LIBRARY;
  }
}
