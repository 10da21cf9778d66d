/**
 * Wikitext, the markup of Wikipedia, becomes the prose that a reader of the page sees.
 * Each step reads the text once, so that markup costs linear time even if it is unclosed or deeply
 * nested. For the same reason, no pattern here can run past the next place where it could start.
 */
import { decodeHTMLStrict } from 'entities/decode';
import { decode } from './decode.ts';

/** Elements whose content is no prose, and those whose content is no markup. */
const HIDDEN = `ref references gallery imagemap timeline math chem ce score graph hiero mapframe
  maplink templatedata categorytree inputbox indicator includeonly table`.split(/\s+/);
const LITERAL = ['nowiki', 'pre', 'source', 'syntaxhighlight'];

/** HTML that may stand inside a word, and HTML that ends one. Any other `<` is just a sign. */
const INLINE = `abbr b bdi bdo big cite code data del dfn em font i ins kbd mark noinclude
  onlyinclude q s samp small span strike strong sub sup time tt u var wbr`.split(/\s+/);
const BLOCK = String.raw`blockquote br caption center dd div dl dt h\d hr li ol p poem rb rp rt ruby
  section td templatestyles th tr ul`.split(/\s+/);

const ELEMENT = new RegExp(`<!--|${tagPattern('<', [...HIDDEN, ...LITERAL])}`, 'gi');
const INLINE_TAG = new RegExp(tagPattern('</?', INLINE), 'gi');
const BLOCK_TAG = new RegExp(tagPattern('</?', [...BLOCK, ...HIDDEN, ...LITERAL]), 'gi');

/** In these, the first group opens and the rest closes. A third closing sign goes with the two. */
const TEMPLATE = /(\{\{)|\}\}(?:\}(?!\}))?/g;
const TABLE = /^[ \t:]*(?:(\{\|).*|\|\})/gm;
const LINK = /(\[\[[^[\]|\n]*\|?)|\]\]/g;

/** A row of a table that a template has opened, or that is never closed. */
const STRAY_ROW = /^[|!].*/gm;

/** Links that show no text. The word for "File" differs by language, but its extensions do not. */
const IMAGE =
  /^\[\[(?!media:)[^:]+:.*\.(?:jpe?g|png|svg|gif|tiff?|webp|webm|og[gva]|mp3|wav|pdf|djvu)\s*\|?$/i;
const CATEGORY_OR_FILE = /^\[\[\s*(?:category|file|image)\s*:/i;
const OTHER_LANGUAGE = /^\[\[(?:[a-z]{2,3}(?:-[a-z-]+)?|simple):[^|]*$/;

const EXTERNAL_LINK = /\[(?:(?:[a-z]+:)?\/\/|mailto:)[^\s[\]]*(?:[ \t]([^[\]\n]*))?\]/gi;
const BARE_ADDRESS = /\[?(?:https?|ftp):\/\/[^\s<>[\]|]*/gi;

/** List marks, rules, the signs around a heading, bold, italics and switches. */
const LAYOUT = /^(?:[*#:;]+|-{4,}|=+)|(?<!=)=+[ \t]*$|''+|__[A-Z]+__/gm;

/** The bytes of an article as a document: its title on one line, and then its prose. */
export function proseOf(title: string, wikitext: Buffer): Buffer {
  let text = withoutElements(decode(wikitext));
  text = unnest(text, TEMPLATE, () => undefined);
  text = unnest(text, TABLE, () => undefined);
  text = text.replace(STRAY_ROW, '').replace(EXTERNAL_LINK, '$1');
  text = unnest(text, LINK, startOfLabel);
  text = text.replace(BARE_ADDRESS, '').replace(LAYOUT, '');
  text = text.replace(INLINE_TAG, '').replace(BLOCK_TAG, ' ');
  // Editors write &nbsp; to keep two words on one line, and not to make one word of them.
  return Buffer.from(`${title}\n${decodeHTMLStrict(text).replaceAll('\u00a0', ' ')}`);
}

function tagPattern(opening: string, names: string[]): string {
  return `${opening}(${names.join('|')})(?:[\\s/][^<>]*)?>`;
}

/** Drops comments and hidden elements, and disarms the markup inside literal ones. */
function withoutElements(text: string): string {
  const neverClosed = new Set<string>(); // so that we search in vain only once for each
  let [result, done] = ['', 0];

  for (const { 0: tag, 1: element, index } of text.matchAll(ELEMENT)) {
    const name = element?.toLowerCase();
    if (index < done || neverClosed.has(name)) continue;
    const inside = index + tag.length;
    const end = tag.endsWith('/>') ? { from: inside, to: inside } : closingTag(text, name, inside);
    if (end === undefined) {
      neverClosed.add(name);
      continue;
    }
    result += text.slice(done, index);
    if (LITERAL.includes(name)) result += asEntities(text.slice(inside, end.from));
    if (name !== undefined && name !== 'nowiki') result += ' ';
    done = end.to;
  }
  return result + text.slice(done);
}

/** Where an element ends. A comment, which has no name, ends with the text at the latest. */
function closingTag(
  text: string,
  name: string | undefined,
  start: number,
): { from: number; to: number } | undefined {
  const pattern = name === undefined ? /-->|$/g : new RegExp(`</${name}\\s*>`, 'gi');
  pattern.lastIndex = start;
  const match = pattern.exec(text);
  return match ? { from: match.index, to: pattern.lastIndex } : undefined;
}

function asEntities(literal: string): string {
  return literal.replace(/[[\]{}<>|!'=*:_]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/**
 * Takes out brackets that nest. `shown` says what to write for an opening, or gives `undefined` to
 * hide everything up to its closing. An opening that is never closed hides nothing but itself.
 */
function unnest(
  text: string,
  brackets: RegExp,
  shown: (opening: string) => string | undefined,
): string {
  const parts: string[] = [];
  /** For each open bracket, how many parts to keep when it closes. */
  const open: number[] = [];
  let done = 0;

  for (const { 0: bracket, 1: opening, index } of text.matchAll(brackets)) {
    parts.push(text.slice(done, index));
    done = index + bracket.length;
    if (opening === undefined) {
      parts.length = Math.min(parts.length, open.pop() ?? Infinity);
    } else {
      const start = shown(opening);
      parts.push(start ?? ' ');
      open.push(start === undefined ? parts.length : Infinity);
    }
  }
  return parts.join('') + text.slice(done);
}

/** `[[Ice]]` shows its target, `[[Ice|` only what follows, and an image or a category nothing. */
function startOfLabel(opening: string): string | undefined {
  if (opening.includes(':') && showsNothing(opening)) return undefined;
  return opening.endsWith('|') ? '' : opening.replace(/^\[\[:?/, '');
}

function showsNothing(opening: string): boolean {
  return [IMAGE, CATEGORY_OR_FILE, OTHER_LANGUAGE].some((kind) => kind.test(opening));
}
