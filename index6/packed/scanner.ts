/**
 * The byte scanner: the word rules of `shared/words.ts`, applied to UTF-8 without making strings.
 * It knows only ASCII. Whatever else it meets goes through the string rule, so the two agree.
 */
import { wordsOf, type WordRule } from '../../shared/words.ts';
import { entriesFor, type Batch } from './batch.ts';
import { byteRule, SEPARATOR } from './byte-rule.ts';
import { withRoom } from './growth.ts';

/** A batch's worth of text: little enough that the batch stays in the fastest cache. */
const STRETCH = 4096;

/** Entry k keeps the first k bytes of a pair of entries: one mask for each half. */
const LOW_MASKS = Int32Array.of(0, 0xff, 0xffff, 0xffffff, -1, -1, -1, -1, -1);
const HIGH_MASKS = Int32Array.of(0, 0, 0, 0, 0, 0xff, 0xffff, 0xffffff, -1);

/** In four bytes of ASCII, none of these bits is set. */
const BEYOND_ASCII = 0x80808080 | 0;

export class Scanner {
  /** The stretch at hand in lower case, and the same memory for reading four bytes at a time. */
  private lowered = new Uint8Array(0);
  private view = new DataView(this.lowered.buffer);
  /** Where each of its tokens ends. The next one starts a byte later. */
  private readonly ends = new Int32Array(STRETCH + 2);
  /** Those of its tokens that are not ASCII. */
  private others: string[] = [];

  /**
   * Fills the batch with the next words of the text, and returns where to go on. The words that
   * are not ASCII come last: an index does not care about the order within a document.
   */
  scan(text: Buffer, from: number, rule: WordRule, batch: Batch): number {
    const { lower, stripped } = byteRule(rule);
    let to = Math.min(from + STRETCH, text.length);
    while (to < text.length && lower[text[to]] !== SEPARATOR) to++;

    const stretch = text.subarray(from, to);
    this.makeRoom(stretch.length + 8);
    const tokens = this.findTokens(stretch, lower);
    batch.clear();
    batch.reserve(tokens, stretch.length);
    this.packTokens(stretch, tokens, stripped, batch);

    for (const word of wordsOf(this.others.join(' '), rule)) batch.push(word);
    this.others = [];
    return to;
  }

  /** Fills the batch with a query that is one word of ASCII, as most are. For any other it says no. */
  scanWord(query: string, rule: WordRule, batch: Batch): boolean {
    const { lower, stripped } = byteRule(rule);
    batch.clear();
    batch.reserve(1, query.length);
    const { bytes, entries } = batch;
    let { length } = query;
    if (length > 0) length -= stripped[Math.min(query.charCodeAt(length - 1), 0x80)];
    entries[entriesFor(length) - 2] = entries[entriesFor(length) - 1] = 0;
    for (let i = 0; i < length; i++) {
      bytes[i] = lower[Math.min(query.charCodeAt(i), 0x80)];
      if (bytes[i] >= 0x80) return false;
    }
    batch.commit(length);
    return length > 0;
  }

  /** Where a word ends is too hard to predict, so this loop has no branch that depends on it. */
  private findTokens(stretch: Buffer, lower: Uint8Array): number {
    const { lowered, ends } = this;
    const { length } = stretch;
    let tokens = 0;
    for (let i = 0; i < length; i++) {
      const byte = lower[stretch[i]];
      lowered[i] = byte;
      ends[tokens] = i;
      tokens += (byte + 1) >> 8; // 1 for SEPARATOR, and 0 for all else
    }
    ends[tokens] = length;
    return tokens + 1;
  }

  private packTokens(stretch: Buffer, tokens: number, stripped: Uint8Array, batch: Batch): void {
    const { lowered, view, ends } = this;
    const { entries } = batch;
    for (let token = 0, start = 0; token < tokens; start = ends[token++] + 1) {
      if (ends[token] === start) continue;
      const end = ends[token] - stripped[lowered[ends[token] - 1]];

      // Eight bytes at a time. The last eight run past the word's end, and are masked.
      let at = start;
      let entry = batch.used;
      let allBits = 0;
      for (; end - at > 8; at += 8) {
        allBits |= entries[entry++] = view.getInt32(at, true);
        allBits |= entries[entry++] = view.getInt32(at + 4, true);
      }
      allBits |= entries[entry] = view.getInt32(at, true) & LOW_MASKS[end - at];
      allBits |= entries[entry + 1] = view.getInt32(at + 4, true) & HIGH_MASKS[end - at];

      if (allBits & BEYOND_ASCII) this.others.push(stretch.toString('utf8', start, ends[token]));
      else if (end > start) batch.commit(end - start);
    }
  }

  private makeRoom(bytes: number): void {
    if (bytes <= this.lowered.length) return;
    this.lowered = withRoom(this.lowered, bytes);
    this.view = new DataView(this.lowered.buffer);
  }
}
