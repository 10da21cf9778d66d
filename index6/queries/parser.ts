/**
 * A recursive-descent parser, with one method for each line of the grammar. It looks at each
 * character once, so it takes linear time.
 *
 *     or   = and { "OR" and }
 *     and  = not { ["AND"] not }
 *     not  = "NOT" not | "(" or ")" | phrase | term
 */
import { InputError } from '../../shared/errors.ts';
import { JAVA_SPACE, type WordRule } from '../../shared/words.ts';
import { joined, type Query } from './query.ts';
import { phraseQuery, termQuery } from './terms.ts';

/** The most parentheses and NOTs inside one another. */
export const DEEPEST = 100;

const TOKEN = new RegExp(`[()]|"[^"]*"?|[^()"${JAVA_SPACE}]+`, 'g');
const END = '';

/** @throws InputError that points at the place, if the query is malformed. */
export function parse(text: string, rule: WordRule): Query | undefined {
  return new Parser(text, rule).whole();
}

class Parser {
  /** The next token, and where it starts. */
  private token = END;
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly rule: WordRule,
  ) {
    this.advance();
  }

  whole(): Query | undefined {
    const query = this.sees(END) ? undefined : this.or(0);
    if (!this.sees(END)) this.fail('this ) closes nothing');
    return query;
  }

  private or(depth: number): Query | undefined {
    const parts = [this.and(depth)];
    while (this.takes('OR')) parts.push(this.and(depth));
    return joined('or', parts);
  }

  private and(depth: number): Query | undefined {
    const parts = [this.not(depth)];
    while (this.takes('AND') || !this.sees('OR', ')', END)) parts.push(this.not(depth));
    return joined('and', parts);
  }

  private not(depth: number): Query | undefined {
    const { at } = this;
    if (this.sees('AND', 'OR', ')', END)) this.fail('a word is missing');
    if (this.sees('NOT', '(') && depth === DEEPEST) this.fail(`nested more than ${DEEPEST} deep`);
    if (this.takes('NOT')) {
      const part = this.not(depth + 1);
      return part && { kind: 'not', part };
    }
    if (this.takes('(')) {
      const inner = this.or(depth + 1);
      if (!this.takes(')')) this.fail('this ( is never closed', at);
      return inner;
    }
    const query = this.token.startsWith('"') ? this.phrase() : this.term();
    this.advance();
    return query;
  }

  private phrase(): Query | undefined {
    if (this.token.indexOf('"', 1) === -1) this.fail('this " is never closed');
    return phraseQuery(this.token.slice(1, -1), this.rule);
  }

  private term(): Query | undefined {
    const [before, after] = [this.token.startsWith('*'), this.token.endsWith('*')];
    const text = this.token.slice(Number(before), this.token.length - Number(after));
    if (text === '') this.fail('a * needs letters beside it');
    const star = text.indexOf('*');
    if (star !== -1) this.fail('a * can only start or end a word', this.at + Number(before) + star);
    return termQuery(text, this.rule, before, after);
  }

  private sees(...tokens: string[]): boolean {
    return tokens.includes(this.token);
  }

  private takes(token: string): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  private advance(): void {
    TOKEN.lastIndex = this.at + this.token.length;
    const match = TOKEN.exec(this.text);
    this.token = match?.[0] ?? END;
    this.at = match?.index ?? this.text.length;
  }

  private fail(problem: string, at = this.at): never {
    const [before, after] = [[...this.text.slice(0, at)], [...this.text.slice(at, at + 60)]];
    const excerpt = `${before.slice(-30).join('')}▶${after.slice(0, 30).join('')}`;
    throw new InputError(`${problem}, at column ${before.length + 1}: ${excerpt}`);
  }
}
