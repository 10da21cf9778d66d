import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.*;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.*;
import org.apache.lucene.document.*;
import org.apache.lucene.index.*;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.*;
import org.apache.lucene.store.*;

/**
 * Lucene's side of the benchmarks. It runs in the folder of the records; see ../lucene.ts.
 *
 * <pre>
 * build  disk|memory THREADS
 * search disk|memory TIMED REPEATS PACE
 * </pre>
 *
 * A search reads a line "kind TAB query" for each query, and prints "milliseconds id id ...".
 */
public class LuceneRival {
  public static void main(String[] args) throws Exception {
    boolean onDisk = args[1].equals("disk");
    int[] numbers = Arrays.stream(args).skip(2).mapToInt(Integer::parseInt).toArray();
    Directory directory = onDisk ? new MMapDirectory(Path.of("lucene")) : new ByteBuffersDirectory();
    if (args[0].equals("build")) {
      new Builder(onDisk).build(directory, numbers[0]);
      return;
    }
    List<String> titles = onDisk ? null : new Builder(false).build(directory, 1);
    new Examiner(directory, titles).examine(numbers[0], numbers[1], numbers[2]);
  }
}

/** Threads take documents in turn, and their segments are merged into one, as ours are. */
class Builder {
  private final boolean onDisk;
  private final FieldType type = new FieldType(TextField.TYPE_NOT_STORED);
  private final Records texts = new Records("texts");
  private final Records titleRecords = new Records("titles");
  /** In memory the titles stay outside the index, as they do for the libraries. */
  private final List<String> titles = new ArrayList<>();

  Builder(boolean onDisk) throws IOException {
    this.onDisk = onDisk;
    if (onDisk) return;
    type.setIndexOptions(IndexOptions.DOCS);
    type.setOmitNorms(true);
  }

  List<String> build(Directory directory, int threads) throws Exception {
    IndexWriterConfig config = new IndexWriterConfig(new Words());
    config.setRAMBufferSizeMB(256).setUseCompoundFile(false).getMergePolicy().setNoCFSRatio(0);
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      Callable<Boolean> work = () -> addDocuments(writer);
      for (Future<Boolean> done : pool.invokeAll(Collections.nCopies(threads, work))) done.get();
      writer.forceMerge(1);
    } finally {
      pool.shutdown();
    }
    return titles;
  }

  private boolean addDocuments(IndexWriter writer) throws IOException {
    while (true) {
      ByteArrayOutputStream text;
      String[] idAndTitle;
      synchronized (this) {
        if ((text = texts.next()) == null) break;
        idAndTitle = titleRecords.next().toString(UTF_8).split("\037", -1);
        if (!onDisk) titles.add(idAndTitle[1]);
      }
      Document document = new Document();
      document.add(new Field("text", text.toString(UTF_8), type));
      // With several threads, Lucene's own numbers do not follow the corpus.
      document.add(new StoredField("id", Integer.parseInt(idAndTitle[0])));
      if (onDisk) document.add(new StoredField("title", idAndTitle[1]));
      writer.addDocument(document);
    }
    return writer.flushNextBuffer(); // or else one thread would write them all
  }
}

/** Times queries from their text to their documents. */
class Examiner {
  private final IndexSearcher searcher;
  private final QueryParser parser = new QueryParser("text", new Words());
  private final AllDocuments all = new AllDocuments();
  private final int[] ids;
  private final String[] titles;
  /** The latest titles that were listed. Keeping them keeps the compiler from dropping the work. */
  String[] listed;

  Examiner(Directory directory, List<String> titles) throws IOException {
    searcher = new IndexSearcher(DirectoryReader.open(directory));
    searcher.setQueryCache(null);
    Release.allowAnyNumberOfClauses();
    ids = new int[searcher.getIndexReader().maxDoc()];
    for (int doc = 0; doc < ids.length; doc++) {
      ids[doc] = Release.stored(searcher, doc).getField("id").numericValue().intValue();
    }
    this.titles = titles == null ? null : titles.toArray(new String[0]);
  }

  void examine(int timed, int repeats, int pace) throws Exception {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    String[][] queries = input.lines().map(line -> line.split("\t")).toArray(String[][]::new);
    Passes.Search search = i -> answer(queries[i][0], queries[i][1]);
    double[] times = Passes.time(search, timed, repeats, pace);

    StringBuilder output = new StringBuilder();
    for (int i = 0; i < queries.length; i++) {
      output.append(i < timed ? times[i] : 0);
      for (int doc : answer(queries[i][0], queries[i][1])) output.append(' ').append(ids[doc]);
      output.append('\n');
    }
    System.out.print(output);
  }

  private int[] answer(String kind, String text) throws Exception {
    Query query = kind.equals("word") ? parser.createBooleanQuery("text", text) : parser.parse(text);
    int[] docs = kind.equals("best") ? bestTen(query) : all.matching(searcher, query);
    if (titles != null) {
      listed = new String[docs.length];
      for (int i = 0; i < docs.length; i++) listed[i] = titles[ids[docs[i]]];
    }
    return docs;
  }

  /** With no count of all the matches to keep, Lucene may skip those that cannot compete. */
  private int[] bestTen(Query query) throws IOException {
    ScoreDoc[] hits = Release.bestTen(searcher, query).scoreDocs;
    int[] docs = new int[hits.length];
    for (int i = 0; i < hits.length; i++) docs[i] = hits[i].doc;
    return docs;
  }
}

/** Collects the number of every document that matches, and scores none. */
class AllDocuments extends SimpleCollector {
  private int[] docs = new int[1024];
  private int count, base;

  int[] matching(IndexSearcher searcher, Query query) throws IOException {
    count = 0;
    searcher.search(query, this);
    return Arrays.copyOf(docs, count);
  }

  @Override
  protected void doSetNextReader(LeafReaderContext segment) {
    base = segment.docBase;
  }

  @Override
  public void collect(int doc) {
    if (count == docs.length) docs = Arrays.copyOf(docs, 2 * count);
    docs[count++] = base + doc;
  }

  @Override
  public ScoreMode scoreMode() {
    return ScoreMode.COMPLETE_NO_SCORES;
  }
}
