/** Reads what a person typed. Nothing is malformed: an operator that lacks its terms is text. */
import { BEFORE_ALL, dialectFor, tokenAfter, type Token } from '../queries/tokens.ts';

/** A word, or some words in quotes, as it was typed. */
export interface Typed {
  text: string;
  at: number;
  isQuoted: boolean;
}

/** Terms with OR between them, or one alone. */
export interface Clause {
  terms: Typed[];
  /** A document need not have what is wished, must have what is needed, and must lack what is banned. */
  role: 'wished' | 'needed' | 'banned';
}

export function clausesOf(query: string): Clause[] {
  const tokens = tokensOf(query);
  const clauses: Clause[] = [];
  let operators: Token['kind'][] = [];
  for (const [i, token] of tokens.entries()) {
    const last = clauses.at(-1);
    if (isOperator(token, last, tokens[i + 1])) {
      operators.push(token.kind);
      continue;
    }
    const term = { text: token.text, at: token.at, isQuoted: token.kind === 'phrase' };
    const isBound = term.isQuoted || operators.includes('+') || operators.includes('AND');
    if (operators.includes('AND') && last?.role === 'wished') last.role = 'needed';

    if (operators.includes('NOT')) clauses.push({ terms: [term], role: 'banned' });
    else if (operators.includes('OR') && last && last.role !== 'banned') last.terms.push(term);
    else clauses.push({ terms: [term], role: isBound ? 'needed' : 'wished' });
    operators = [];
  }
  return clauses;
}

function isOperator({ kind }: Token, before?: Clause, after?: Token): boolean {
  if (after === undefined) return false;
  return kind === 'AND' || kind === 'OR' ? before !== undefined : kind === 'NOT' || kind === '+';
}

/** Those of `query`, less the brackets and the stray quotes. */
function tokensOf(query: string): Token[] {
  const dialect = dialectFor('natural', true);
  const tokens: Token[] = [];
  for (let token = BEFORE_ALL; (token = tokenAfter(token, query, dialect)).kind !== 'end';)
    if (!['(', ')', 'unclosed'].includes(token.kind)) tokens.push(token);
  return tokens;
}
