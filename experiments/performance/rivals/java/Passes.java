import java.util.*;

/** Times many different searches, by the method of passes.ts. */
class Passes {
  interface Search {
    Object run(int i) throws Exception;
  }

  /** The latest answer. Keeping it keeps the compiler from dropping the work. */
  static Object latest;

  /** The median milliseconds of each search. */
  static double[] time(Search search, int count, int repeats, int warmUp, int measure)
      throws Exception {
    passesFor(warmUp, search, count, repeats);
    List<long[]> passes = passesFor(measure, search, count, repeats);
    double[] medians = new double[count];
    Arrays.setAll(medians, i -> median(passes, i) / 1e6 / repeats);
    return medians;
  }

  private static List<long[]> passesFor(int milliseconds, Search search, int count, int repeats)
      throws Exception {
    List<long[]> passes = new ArrayList<>();
    long until = System.nanoTime() + milliseconds * 1_000_000L;
    do {
      long[] times = new long[count];
      for (int i = 0; i < count; i++) {
        long started = System.nanoTime();
        for (int repeat = 0; repeat < repeats; repeat++) latest = search.run(i);
        times[i] = System.nanoTime() - started;
      }
      passes.add(times);
    } while (System.nanoTime() < until);
    return passes;
  }

  private static double median(List<long[]> passes, int i) {
    long[] times = passes.stream().mapToLong(pass -> pass[i]).sorted().toArray();
    return (times[(times.length - 1) / 2] + times[times.length / 2]) / 2.0;
  }
}
