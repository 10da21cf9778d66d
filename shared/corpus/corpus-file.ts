/** One file of a corpus. */
export interface CorpusFile {
  /** Where it is, and what messages call it. */
  path: string;
  /** The bytes of its path, when it was found in a folder. They need not be UTF-8. */
  rawPath?: Buffer;
  /** Its name within the corpus, when the corpus is a folder. */
  name?: string;
  /** Its size on disk. A pipe has none, and can be read only once. */
  size?: number;
  isStdin?: boolean;
}

/** Something in a folder that is not read, and why not. */
export interface Skipped {
  path: string;
  reason: string;
}

/** What one path stands for. */
export interface Listing {
  files: CorpusFile[];
  skipped: Skipped[];
  /** The links that were followed. What they lead to is a part of the corpus too. */
  links: Buffer[];
}
