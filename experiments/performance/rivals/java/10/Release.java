import java.io.IOException;
import org.apache.lucene.document.Document;
import org.apache.lucene.search.*;

/** The three calls that differ between releases, as Lucene 10 has them. */
class Release {
  static void allowAnyNumberOfClauses() {
    IndexSearcher.setMaxClauseCount(Integer.MAX_VALUE);
  }

  static Document stored(IndexSearcher searcher, int doc) throws IOException {
    return searcher.storedFields().document(doc);
  }

  static TopDocs bestTen(IndexSearcher searcher, Query query) throws IOException {
    return searcher.search(query, new TopScoreDocCollectorManager(10, 10));
  }
}
