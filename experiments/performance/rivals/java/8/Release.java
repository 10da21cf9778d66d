import java.io.IOException;
import org.apache.lucene.document.Document;
import org.apache.lucene.search.*;

/** The three calls that differ between releases, as Lucene 8 has them. */
class Release {
  static void allowAnyNumberOfClauses() {
    BooleanQuery.setMaxClauseCount(Integer.MAX_VALUE);
  }

  static Document stored(IndexSearcher searcher, int doc) throws IOException {
    return searcher.doc(doc);
  }

  static TopDocs bestTen(IndexSearcher searcher, Query query) throws IOException {
    TopScoreDocCollector best = TopScoreDocCollector.create(10, 10);
    searcher.search(query, best);
    return best.topDocs();
  }
}
