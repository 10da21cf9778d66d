/** A document, as a search returns it. */
export interface Document {
  /** Its place in the corpus, from 0. Two documents can share a title, but never an id. */
  readonly id: number;
  /** Its title, in its own letter case. */
  readonly title: string;
}

/** A document in a ranked answer. */
export interface RankedDocument extends Document {
  /** Its BM25 score. */
  score: number;
}
