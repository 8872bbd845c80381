import java.util.*;
import java.util.function.LongSupplier;

/** Two ways of doing one job, as the phases first and second. Usage: LoopPairs NAME [time]. */
public class LoopPairs {
  record Pair(LongSupplier first, LongSupplier second) {}

  static final class Node { Node next; long value = 1; }
  static final class Tree { Tree left, right; int key; Tree(int key) { this.key = key; } }
  static final class Body { double x = 1, y, z, vx, vy, vz, mass, charge; }

  static Pair pair;
  static long sink;

  static void first() { sink += pair.first.getAsLong(); }
  static void second() { sink += pair.second.getAsLong(); }

  static int[] counting(int n) {
    int[] numbers = new int[n];
    for (int i = 0; i < n; i++) numbers[i] = i;
    return numbers;
  }

  static int[] shuffled(int n) {
    int[] order = counting(n);
    SplittableRandom random = new SplittableRandom(n);
    for (int i = n - 1; i > 0; i--) {
      int j = random.nextInt(i + 1), kept = order[i];
      order[i] = order[j];
      order[j] = kept;
    }
    return order;
  }

  /** So many reads, a step apart, that start again one element further at the array's end. */
  static long stride(long[] data, int step, int reads) {
    long sum = 0;
    for (int start = 0; reads > 0; start = (start + 1) % step)
      for (int i = start; i < data.length && reads > 0; i += step, reads--) sum += data[i];
    return sum;
  }

  static Pair strides(int length, int firstStep, int secondStep) {
    long[] data = new long[length];
    return new Pair(() -> stride(data, firstStep, 2_000_000), () -> stride(data, secondStep, 2_000_000));
  }

  static long gather(long[] data, int[] at, int rounds) {
    long sum = 0;
    for (int r = 0; r < rounds; r++) for (int index : at) sum += data[index];
    return sum;
  }

  static Pair gathers(int n, int rounds) {
    long[] data = new long[n];
    int[] plain = counting(n), mixed = shuffled(n);
    return new Pair(() -> gather(data, plain, rounds), () -> gather(data, mixed, rounds));
  }

  static Node list(int[] order) {
    Node[] nodes = new Node[order.length];
    for (int i = 0; i < nodes.length; i++) nodes[i] = new Node();
    for (int i = 1; i < nodes.length; i++) nodes[order[i - 1]].next = nodes[order[i]];
    return nodes[order[0]];
  }

  static long walk(Node head, int rounds) {
    long sum = 0;
    for (int r = 0; r < rounds; r++) for (Node p = head; p != null; p = p.next) sum += p.value;
    return sum;
  }

  static Pair lists(int n, int rounds) {
    Node plain = list(counting(n)), mixed = list(shuffled(n));
    return new Pair(() -> walk(plain, rounds), () -> walk(mixed, rounds));
  }

  static Pair chase(int lines) {
    int[] order = shuffled(lines), next = new int[lines * 16];
    for (int i = 0; i < lines; i++) next[order[i] * 16] = order[(i + 1) % lines] * 16;
    return new Pair(
        () -> { long sum = 0; for (int line : order) sum += next[line * 16]; return sum; },
        () -> { int p = 0; for (int i = 0; i < lines; i++) p = next[p]; return p; });
  }

  /** A balanced tree of the nodes, which are in order of their keys. */
  static Tree link(Tree[] nodes, int from, int to) {
    if (from == to) return null;
    int middle = (from + to) >>> 1;
    nodes[middle].left = link(nodes, from, middle);
    nodes[middle].right = link(nodes, middle + 1, to);
    return nodes[middle];
  }

  static Tree tree(int[] order) {
    Tree[] nodes = new Tree[order.length];
    for (int key : order) nodes[key] = new Tree(key);
    return link(nodes, 0, nodes.length);
  }

  static long search(Tree root, int[] keys) {
    long steps = 0;
    for (int key : keys)
      for (Tree p = root; p.key != key; p = key < p.key ? p.left : p.right) steps++;
    return steps;
  }

  static int[] randomKeys(int count, int bound) {
    return new SplittableRandom(bound).ints(count, 0, bound).toArray();
  }

  static Pair searches(int n) {
    Tree root = tree(shuffled(n));
    int[] mixed = randomKeys(100_000, n), sorted = mixed.clone();
    Arrays.sort(sorted);
    return new Pair(() -> search(root, sorted), () -> search(root, mixed));
  }

  static long total(Tree p) {
    return p == null ? 0 : total(p.left) + p.key + total(p.right);
  }

  static long lookUp(Map<Integer, Integer> map, int[] keys) {
    long sum = 0;
    for (int key : keys) sum += map.get(key);
    return sum;
  }

  static Pair hashMaps(int n) {
    Map<Integer, Integer> map = new HashMap<>(2 * n);
    for (int i = 0; i < n; i++) map.put(i, i);
    int[] mixed = randomKeys(400_000, n), plain = new int[mixed.length];
    for (int i = 0; i < plain.length; i++) plain[i] = i % n;
    return new Pair(() -> lookUp(map, plain), () -> lookUp(map, mixed));
  }

  static long transpose(double[] from, double[] to, int n, int tile) {
    for (int ii = 0; ii < n; ii += tile)
      for (int jj = 0; jj < n; jj += tile)
        for (int i = ii; i < ii + tile; i++)
          for (int j = jj; j < jj + tile; j++) to[j * n + i] = from[i * n + j];
    return n;
  }

  static Pair grids(int n, int rounds) {
    int[][] grid = new int[n][n];
    return new Pair(
        () -> { long sum = 0; for (int r = 0; r < rounds; r++) for (int i = 0; i < n; i++) for (int j = 0; j < n; j++) sum += grid[i][j] ^ j; return sum; },
        () -> { long sum = 0; for (int r = 0; r < rounds; r++) for (int j = 0; j < n; j++) for (int i = 0; i < n; i++) sum += grid[i][j] ^ j; return sum; });
  }

  static long unbox(Long[] boxes) {
    long sum = 0;
    for (Long box : boxes) sum += box;
    return sum;
  }

  static Long[] boxes(int[] order) {
    Long[] boxes = new Long[order.length];
    for (int place : order) boxes[place] = 1000L + place;
    return boxes;
  }

  static long columns(double[] grid, int rows, int rowLength, int rounds) {
    long sum = 0;
    for (int r = 0; r < rounds; r++)
      for (int j = 0; j < 512; j++)
        for (int i = 0; i < rows; i++) sum += (long) grid[i * rowLength + j];
    return sum;
  }

  static Pair padding(int rows, int rounds) {
    double[] padded = new double[rows * 520], bare = new double[rows * 512];
    return new Pair(() -> columns(padded, rows, 520, rounds), () -> columns(bare, rows, 512, rounds));
  }

  static long bisect(int[] sorted, int[] keys) {
    long sum = 0;
    for (int key : keys) sum += Arrays.binarySearch(sorted, key);
    return sum;
  }

  static long values(Map<Integer, Integer> map) {
    long sum = 0;
    for (int value : map.values()) sum += value;
    return sum;
  }

  static Map<Integer, Integer> mapOf(int[] keys) {
    Map<Integer, Integer> map = new HashMap<>(2 * keys.length);
    for (int key : keys) map.put(key, key);
    return map;
  }

  static Pair make(String name) {
    switch (name) {
      case "stride-small": return strides(2048, 1, 8);
      case "stride-large": return strides(16 << 20, 1, 8);
      case "stride-pages": return strides(16 << 20, 8, 1032);
      case "gather-small": return gathers(2000, 1000);
      case "gather-large": return gathers(4_000_000, 1);
      case "chase-large": return chase(1 << 20);
      case "list-small": return lists(500, 2000);
      case "list-medium": return lists(20_000, 50);
      case "list-large": return lists(1_500_000, 1);
      case "tree-search-large": return searches(1_500_000);
      case "tree-walk-large": {
        Tree plain = tree(counting(1_000_000)), mixed = tree(shuffled(1_000_000));
        return new Pair(() -> total(plain), () -> total(mixed));
      }
      case "hash-small": return hashMaps(200);
      case "hash-large": return hashMaps(1_000_000);
      case "transpose-large": {
        double[] from = new double[2000 * 2000], to = new double[2000 * 2000];
        return new Pair(() -> transpose(from, to, 2000, 16), () -> transpose(from, to, 2000, 2000));
      }
      case "grid-small": return grids(64, 500);
      case "grid-large": return grids(2500, 1);
      case "boxes-large": {
        Long[] plain = boxes(counting(2_000_000)), mixed = boxes(shuffled(2_000_000));
        return new Pair(() -> unbox(plain), () -> unbox(mixed));
      }
      case "padding-small": return padding(256, 16);
      case "gather-medium": return gathers(300_000, 6);
      case "tree-search-small": {
        Tree small = tree(shuffled(1000)), large = tree(shuffled(60_000));
        int[] few = randomKeys(100_000, 1000), many = randomKeys(100_000, 60_000);
        return new Pair(() -> search(small, few), () -> search(large, many));
      }
      case "bisect-large": {
        int[] small = counting(4000), large = counting(8_000_000);
        int[] few = randomKeys(100_000, small.length), many = randomKeys(100_000, large.length);
        return new Pair(() -> bisect(small, few), () -> bisect(large, many));
      }
      case "hash-walk-large": {
        Map<Integer, Integer> plain = mapOf(counting(500_000)), mixed = mapOf(shuffled(500_000));
        return new Pair(() -> values(plain), () -> values(mixed));
      }
      case "fields-large": {
        double[] xs = new double[1_000_000];
        Body[] bodies = new Body[xs.length];
        for (int i = 0; i < bodies.length; i++) bodies[i] = new Body();
        return new Pair(
            () -> { double sum = 0; for (double x : xs) sum += x; return (long) sum; },
            () -> { double sum = 0; for (Body body : bodies) sum += body.x; return (long) sum; });
      }
      case "boxes-small": {
        int[] plain = counting(1000);
        List<Integer> boxed = new ArrayList<>();
        for (int value : plain) boxed.add(value);
        return new Pair(
            () -> { long sum = 0; for (int r = 0; r < 500; r++) for (int value : plain) sum = sum * 31 + value; return sum; },
            () -> { long sum = 0; for (int r = 0; r < 500; r++) for (int value : boxed) sum = sum * 31 + value; return sum; });
      }
      case "stride-backwards": {
        int[] data = new int[4_000_000];
        return new Pair(
            () -> { long sum = 0; for (int i = 0; i < data.length; i++) sum = sum * 5 + data[i]; return sum; },
            () -> { long sum = 0; for (int i = data.length - 1; i >= 0; i--) sum = sum * 5 + data[i]; return sum; });
      }
      case "stride-writes": {
        long[] data = new long[16 << 20];
        return new Pair(() -> increment(data, 1), () -> increment(data, 16));
      }
      case "histogram-large": {
        int[] few = new int[1000], many = new int[20_000_000];
        int[] low = randomKeys(1_000_000, few.length), high = randomKeys(1_000_000, many.length);
        return new Pair(() -> tally(few, low), () -> tally(many, high));
      }
      case "chase-medium": {
        int[] near = ring(2000), far = ring(500_000);
        return new Pair(() -> follow(near), () -> follow(far));
      }
      case "linked-list-large": {
        List<Integer> array = new ArrayList<>(), linked = new LinkedList<>();
        for (int i = 0; i < 500_000; i++) array.add(i);
        for (int i = 0; i < 500_000; i++) linked.add(i);
        return new Pair(
            () -> { long sum = 0; for (int value : array) sum += value; return sum; },
            () -> { long sum = 0; for (int value : linked) sum += value; return sum; });
      }
      case "tree-or-array": {
        int[] sorted = counting(400_000), keys = randomKeys(50_000, sorted.length);
        Tree root = tree(shuffled(sorted.length));
        return new Pair(() -> bisect(sorted, keys), () -> search(root, keys));
      }
      case "hash-or-tree": {
        Map<Integer, Integer> hashed = mapOf(counting(2000)), sorted = new TreeMap<>(hashed);
        int[] keys = randomKeys(50_000, 2000);
        return new Pair(() -> lookUp(hashed, keys), () -> lookUp(sorted, keys));
      }
      case "probing-large": {
        long[] small = table(1 << 11), large = table(1 << 22);
        return new Pair(() -> probe(small), () -> probe(large));
      }
      case "transpose-small": {
        double[] from = new double[40 * 40], to = new double[40 * 40];
        return new Pair(
            () -> { long sum = 0; for (int r = 0; r < 1000; r++) sum += transpose(from, to, 40, 20); return sum; },
            () -> { long sum = 0; for (int r = 0; r < 1000; r++) sum += transpose(from, to, 40, 40); return sum; });
      }
      case "product-large": {
        double[][] b = new double[1200][1200];
        double[] a = new double[1200], c = new double[1200];
        return new Pair(
            () -> { for (int k = 0; k < 1200; k++) for (int j = 0; j < 1200; j++) c[j] += a[k] * b[k][j]; return 0; },
            () -> { for (int j = 0; j < 1200; j++) for (int k = 0; k < 1200; k++) c[j] += a[k] * b[k][j]; return 0; });
      }
      case "bodies-shuffled": {
        Body[] plain = new Body[500_000], mixed = new Body[plain.length];
        for (int i = 0; i < plain.length; i++) plain[i] = new Body();
        for (int place : shuffled(plain.length)) mixed[place] = new Body();
        return new Pair(() -> move(plain), () -> move(mixed));
      }
      case "padding-transpose": {
        double[] from = new double[1032 * 1032], to = new double[from.length];
        return new Pair(() -> transpose(from, to, 1032, 1032), () -> transpose(from, to, 1024, 1024));
      }
      case "stride-medium": return strides(64 << 10, 1, 16);
      case "stride-odd": return strides(8 << 20, 3, 67);
      case "gather-sparse": {
        long[] data = new long[12_000_000];
        int[] mixed = randomKeys(600_000, data.length), sorted = mixed.clone();
        Arrays.sort(sorted);
        return new Pair(() -> gather(data, sorted, 1), () -> gather(data, mixed, 1));
      }
      case "scatter-large": {
        int[] plain = counting(6_000_000), mixed = shuffled(plain.length), to = new int[plain.length];
        return new Pair(() -> scatter(plain, to), () -> scatter(mixed, to));
      }
      case "list-or-array": {
        Node head = list(counting(3000));
        long[] values = new long[3000];
        return new Pair(() -> fold(values, 500), () -> walk(head, 500));
      }
      case "list-halfway": return lists(150_000, 8);
      case "tree-walk-small": {
        Tree plain = tree(counting(1000)), mixed = tree(shuffled(1000));
        return new Pair(() -> totals(plain, 500), () -> totals(mixed, 500));
      }
      case "tree-map-large": {
        Map<Integer, Integer> plain = new TreeMap<>(), mixed = new TreeMap<>();
        for (int key : counting(400_000)) plain.put(key, key);
        for (int key : shuffled(400_000)) mixed.put(key, key);
        return new Pair(() -> values(plain), () -> values(mixed));
      }
      case "hash-medium": return hashMaps(60_000);
      case "hash-sizes": {
        Map<Integer, Integer> small = mapOf(counting(100)), large = mapOf(shuffled(800_000));
        int[] few = randomKeys(300_000, 100), many = randomKeys(300_000, 800_000);
        return new Pair(() -> lookUp(small, few), () -> lookUp(large, many));
      }
      case "grid-medium": return grids(1400, 1);
      case "grid-tall": {
        long[][] grid = new long[300_000][16];
        return new Pair(
            () -> { long sum = 0; for (long[] row : grid) for (long cell : row) sum = sum * 3 + cell; return sum; },
            () -> { long sum = 0; for (int j = 0; j < 16; j++) for (long[] row : grid) sum = sum * 3 + row[j]; return sum; });
      }
      case "transpose-huge": {
        double[] from = new double[3000 * 3000], to = new double[from.length];
        return new Pair(() -> { for (int i = 0; i < to.length; i++) to[i] = from[i] + 1; return 0; }, () -> transpose(from, to, 3000, 3000));
      }
      case "boxes-medium": {
        Long[] plain = boxes(counting(200_000)), mixed = boxes(shuffled(200_000));
        return new Pair(() -> unbox(plain) + unbox(plain) + unbox(plain), () -> unbox(mixed) + unbox(mixed) + unbox(mixed));
      }
      case "boxes-or-longs": {
        long[] plain = new long[2_500_000];
        Long[] mixed = boxes(shuffled(plain.length));
        return new Pair(() -> fold(plain, 1), () -> unbox(mixed));
      }
      case "padding-large": return padding(4000, 1);
      case "padding-tiny": return padding(6, 600);
      case "fields-small": {
        double[] xs = new double[400];
        Body[] bodies = new Body[xs.length];
        for (int i = 0; i < bodies.length; i++) bodies[i] = new Body();
        return new Pair(
            () -> { double sum = 0; for (int r = 0; r < 3000; r++) for (double x : xs) sum += x; return (long) sum; },
            () -> { double sum = 0; for (int r = 0; r < 3000; r++) for (Body body : bodies) sum += body.x; return (long) sum; });
      }
      default: return makeLater(name);
    }
  }

  /** These test the model on loops that it was not made for. Keep them out of its tuning. */
  static Pair makeLater(String name) {
    switch (name) {
      case "stride-tiny": return strides(3000, 2, 24);
      case "stride-quarter": return strides(12 << 20, 1, 4);
      case "stride-far": return strides(12 << 20, 2, 4099);
      case "stride-bytes": {
        byte[] data = new byte[96 << 20];
        return new Pair(() -> checksum(data, 1), () -> checksum(data, 96));
      }
      case "gather-tiny": return gathers(500, 3000);
      case "gather-million": return gathers(1_200_000, 2);
      case "gather-twice": {
        int[] plain = counting(3_000_000), mixed = shuffled(plain.length), data = new int[plain.length];
        return new Pair(() -> gatherTwice(data, plain), () -> gatherTwice(data, mixed));
      }
      case "sparse-product": {
        double[] x = new double[5_000_000], weights = new double[1_000_000];
        int[] near = randomKeys(weights.length, 2000), far = randomKeys(weights.length, x.length);
        return new Pair(() -> weigh(weights, near, x), () -> weigh(weights, far, x));
      }
      case "list-tiny": return lists(100, 10_000);
      case "list-tens": return lists(45_000, 25);
      case "list-reversed": {
        int[] down = counting(1_000_000);
        for (int i = 0; i < down.length; i++) down[i] = down.length - 1 - i;
        Node up = list(counting(down.length)), back = list(down);
        return new Pair(() -> walk(up, 1), () -> walk(back, 1));
      }
      case "list-in-pieces": {
        int[] pieces = shuffled(25_000), order = new int[32 * pieces.length];
        for (int i = 0; i < order.length; i++) order[i] = 32 * pieces[i / 32] + i % 32;
        Node plain = list(counting(order.length)), broken = list(order);
        return new Pair(() -> walk(plain, 1), () -> walk(broken, 1));
      }
      case "tree-sizes": {
        Tree small = tree(counting(500)), large = tree(shuffled(700_000));
        int[] few = randomKeys(60_000, 500), many = randomKeys(60_000, 700_000);
        return new Pair(() -> search(small, few), () -> search(large, many));
      }
      case "tree-walk-medium": {
        Tree plain = tree(counting(120_000)), mixed = tree(shuffled(120_000));
        return new Pair(() -> totals(plain, 4), () -> totals(mixed, 4));
      }
      case "tree-map-keys": {
        Map<Integer, Integer> map = new TreeMap<>();
        for (int key : shuffled(150_000)) map.put(key, key);
        int[] plain = counting(60_000), mixed = randomKeys(plain.length, 150_000);
        return new Pair(() -> lookUp(map, plain), () -> lookUp(map, mixed));
      }
      case "hash-quarter": return hashMaps(250_000);
      case "hash-or-array": {
        Map<Integer, Integer> map = mapOf(shuffled(600_000));
        long[] table = new long[600_000];
        int[] keys = randomKeys(300_000, table.length);
        return new Pair(() -> gather(table, keys, 1), () -> lookUp(map, keys));
      }
      case "probing-small": {
        long[] small = table(1 << 8), larger = table(1 << 12);
        return new Pair(() -> probe(small), () -> probe(larger));
      }
      case "transpose-rows": {
        int[][] from = new int[1800][1800], to = new int[1800][1800];
        return new Pair(
            () -> { for (int i = 0; i < 1800; i++) for (int j = 0; j < 1800; j++) to[i][j] = from[i][j] ^ j; return 0; },
            () -> { for (int i = 0; i < 1800; i++) for (int j = 0; j < 1800; j++) to[j][i] = from[i][j] ^ j; return 0; });
      }
      case "transpose-tiles": {
        double[] from = new double[2048 * 2048], to = new double[from.length];
        return new Pair(() -> transpose(from, to, 2048, 8), () -> transpose(from, to, 2048, 2048));
      }
      case "grid-hashed": {
        int[] cells = new int[100 * 100];
        return new Pair(() -> hashGrid(cells, 100, 1), () -> hashGrid(cells, 1, 100));
      }
      case "grid-wide": return grids(1900, 1);
      case "boxes-tiny": {
        Long[] plain = boxes(counting(800)), mixed = boxes(shuffled(800));
        return new Pair(() -> unboxOften(plain), () -> unboxOften(mixed));
      }
      case "boxes-in-list": {
        List<Long> plain = new ArrayList<>(List.of(boxes(counting(1_400_000))));
        List<Long> mixed = new ArrayList<>(List.of(boxes(shuffled(1_400_000))));
        return new Pair(() -> unbox(plain), () -> unbox(mixed));
      }
      case "bodies-divided": {
        Body[] plain = new Body[4000], mixed = new Body[plain.length];
        for (int i = 0; i < plain.length; i++) plain[i] = new Body();
        for (int place : shuffled(plain.length)) mixed[place] = new Body();
        return new Pair(() -> divide(plain), () -> divide(mixed));
      }
      case "padding-few": return padding(40, 80);
      case "padding-medium": return padding(1000, 3);
      default: throw new IllegalArgumentException(name);
    }
  }

  static long checksum(byte[] data, int step) {
    long sum = 0;
    for (int i = 0; i < step << 20; i += step) sum ^= data[i];
    return sum;
  }

  static long gatherTwice(int[] data, int[] at) {
    long sum = 0;
    for (int i = 0; i < 1_000_000; i++) sum += data[at[at[i]]];
    return sum;
  }

  static long weigh(double[] weights, int[] columns, double[] x) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) sum += weights[i] * x[columns[i]];
    return (long) sum;
  }

  static long hashGrid(int[] cells, int outerStep, int innerStep) {
    int hash = 0;
    for (int r = 0; r < 150; r++)
      for (int i = 0; i < 100; i++)
        for (int j = 0; j < 100; j++) hash = 31 * hash + cells[i * outerStep + j * innerStep];
    return hash;
  }

  static long unboxOften(Long[] boxes) {
    long sum = 0;
    for (int r = 0; r < 1500; r++) sum += unbox(boxes);
    return sum;
  }

  static long unbox(List<Long> boxes) {
    long sum = 0;
    for (long box : boxes) sum += box;
    return sum;
  }

  static long divide(Body[] bodies) {
    double value = 3;
    for (int r = 0; r < 150; r++)
      for (Body body : bodies) value = body.x / value + 1;
    return (long) value;
  }

  static long scatter(int[] places, int[] to) {
    for (int i = 0; i < places.length; i++) to[places[i]] = i;
    return to[0];
  }

  static long fold(long[] values, int rounds) {
    long sum = 0;
    for (int r = 0; r < rounds; r++) for (long value : values) sum = sum * 3 + value;
    return sum;
  }

  static long totals(Tree root, int rounds) {
    long sum = 0;
    for (int r = 0; r < rounds; r++) sum += total(root);
    return sum;
  }

  static long increment(long[] data, int step) {
    for (int i = 0; i < step << 20; i += step) data[i]++;
    return data[0];
  }

  static long tally(int[] counts, int[] keys) {
    for (int key : keys) counts[key]++;
    return counts[0];
  }

  static int[] ring(int n) {
    int[] order = shuffled(n), next = new int[n];
    for (int i = 0; i < n; i++) next[order[i]] = order[(i + 1) % n];
    return next;
  }

  static long follow(int[] next) {
    int p = 0;
    for (int i = 0; i < 1_000_000; i++) p = next[p];
    return p;
  }

  static int slot(long key, long[] table) {
    return (int) (key * 0x9E3779B97F4A7C15L >>> 40) & (table.length - 1);
  }

  /** A table with linear probing, a quarter full with the keys from 1. */
  static long[] table(int slots) {
    long[] table = new long[slots];
    for (long key = 1; key <= slots / 4; key++) {
      int at = slot(key, table);
      while (table[at] != 0) at = (at + 1) & (slots - 1);
      table[at] = key;
    }
    return table;
  }

  static long probe(long[] table) {
    long sum = 0;
    for (int i = 0; i < 1_000_000; i++) {
      long key = 1 + (i & (table.length / 4 - 1));
      int at = slot(key, table);
      while (table[at] != key) at = (at + 1) & (table.length - 1);
      sum += at;
    }
    return sum;
  }

  static long move(Body[] bodies) {
    for (Body body : bodies) { body.x += body.vx; body.y += body.vy; }
    return bodies.length;
  }

  /** With "time", prints each phase's shortest time in nanoseconds. */
  public static void main(String[] args) {
    pair = make(args[0]);
    long firstNanos = Long.MAX_VALUE, secondNanos = Long.MAX_VALUE;
    for (int round = 0; round < (args.length > 1 ? 9 : 1); round++) {
      long start = System.nanoTime();
      first();
      long middle = System.nanoTime();
      second();
      firstNanos = Math.min(firstNanos, middle - start);
      secondNanos = Math.min(secondNanos, System.nanoTime() - middle);
    }
    if (args.length > 1) System.out.println(firstNanos + " " + secondNanos);
  }
}
