/** Why a query may not have done what was meant. A hint is given only when it is known to be true. */
import { wordsOf, type WordRule } from '../words.ts';

/** What a query was put to. */
export interface Setting {
  rule: WordRule;
  /** Whether operators, wildcards and phrases are known there, as they are to `query`. */
  isQueryLanguage?: boolean;
  /** Whether another query finds anything. */
  finds: (query: string) => boolean | Promise<boolean>;
}

const WILDCARD = /(?<![^\s(])\*[^\s*]|[^\s*]\*(?![^\s)])/;
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}]/u;

/** Each of these two first tries to step over a phrase in plain quotes, where marks mean nothing. */
const TYPOGRAPHIC_PHRASE =
  /"[^"]*"|(?<![^\s(|+!-])[“”„‟«»‹›‘‚「『〝＂](.{1,200}?)[“”‟«»‹›‘’」』〞〟＂](?![^\s)|])/g;
const SIGN_OR_BAR = /"[^"]*"|(?<![^\s(|])([-!+])(?=[^\s)|!+-])|(\s?\|+\s?)/g;

/** The punctuation that most often clings to a word under the thesis's rule. */
const OPENINGS = ['', '(', '"', '“', "'", '['];
const CLOSINGS = ['', ')', '"', '”', "'", ']', ':', ';', "'s", '’s', '."', ',"', '.”', ',”', '.)'];

/** One sentence about a query that found something or did not, if there is anything to say. */
export async function hintFor(
  query: string,
  found: boolean,
  setting: Setting,
): Promise<string | undefined> {
  if (query.includes('\ufffd')) return '\ufffd stands for bytes that are not UTF-8';
  // Without its operators a query may well find something, but not what was meant.
  const feature = setting.isQueryLanguage ? undefined : featureIn(query);
  if (feature !== undefined) return `only "wikisearch query" knows ${feature}`;
  if (found || setting.rule === 'natural') return undefined;

  if (setting.rule === 'thesis') {
    const meant = setting.isQueryLanguage ? withPlainOperators(query) : query;
    if (meant !== query) return `the thesis's rule keeps such marks in the word: write ${meant}`;
    const spelling = await spellingInText(query, setting);
    if (spelling !== undefined) return `the text has ${spelling}, which --words unicode would find`;
  }
  if (UNSPACED_SCRIPT.test(query))
    return 'in this script, only --words natural finds part of a sentence';
  return undefined;
}

function featureIn(query: string): string | undefined {
  if (WILDCARD.test(query)) return 'wildcards';
  const plain = withPlainOperators(query);
  if (/"[^"\s]+\s[^"]+"/.test(plain)) return 'phrases';
  const words = plain.split(/\s+/);
  const hasOperator = words.length > 1 && words.some((word) => /^(AND|OR|NOT)$/.test(word));
  return hasOperator ? 'AND, OR and NOT' : undefined;
}

/** `“ice age” -film` becomes `"ice age" NOT film`. */
function withPlainOperators(query: string): string {
  return query
    .replace(TYPOGRAPHIC_PHRASE, (all, phrase?: string) => (phrase ? `"${phrase.trim()}"` : all))
    .replace(SIGN_OR_BAR, (all, sign?: string, bar?: string) => {
      if (sign) return sign === '+' ? '' : 'NOT ';
      return bar ? ' OR ' : all;
    });
}

/** How the text spells a query of one word, if that differs only in the punctuation around it. */
async function spellingInText(
  query: string,
  { finds, isQueryLanguage }: Setting,
): Promise<string | undefined> {
  const [word, ...others] = wordsOf(query, 'unicode');
  if (word === undefined || others.length > 0) return undefined;
  if (isQueryLanguage && /[*\s]/.test(query)) return undefined;
  for (const spelling of OPENINGS.flatMap((open) => CLOSINGS.map((close) => open + word + close))) {
    // The query language needs quotes around brackets, and cannot ask for a quote.
    if (isQueryLanguage && spelling.includes('"')) continue;
    if (await finds(isQueryLanguage ? `"${spelling}"` : spelling)) return spelling;
  }
  return undefined;
}
