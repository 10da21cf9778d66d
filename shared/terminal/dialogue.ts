/** Takes queries from the arguments, a prompt or a pipe, and prints a reply to each. */
import { once } from 'node:events';
import chalk from 'chalk';
import type { Reply } from '../ask.ts';
import type { Summary } from '../build.ts';
import { InputError } from '../system/errors.ts';
import type { WordRule } from '../words.ts';
import { hintFor } from './hints.ts';
import { complain } from './program.ts';
import { counted, duration, grouped, jsonLine, printable } from './text.ts';
import { typedQueries } from './typed-queries.ts';

/** An index that is ready for questions, and how it came to be. */
export interface Opened {
  name: string;
  rule: WordRule;
  summary: Summary;
  milliseconds: number;
  /** Whether the user named no corpus, and so got the sample. */
  isSample?: boolean;
}

/** How to hold a dialogue. */
export interface Dialogue<R extends Reply = Reply> {
  index: Opened;
  /** The queries on the command line. With none, they are read from stdin. */
  queries: string[];
  json?: boolean;
  /** Whether `answer` knows operators, wildcards and phrases, as that of `query` does. */
  isQueryLanguage?: boolean;
  answer: (query: string) => R | Promise<R>;
  /** How to print a reply, if not as a list of titles with hints. */
  describe?: (reply: R) => string;
  /** What only `answer`'s side can say about a reply. It goes before any other hint. */
  remarkOn?: (reply: Reply) => string | undefined;
}

/** Explaining a miss takes dozens of searches, which a long list of queries should not wait for. */
const MOST_SEARCHES_FOR_HINTS = 1000;

export const EXIT_CODES = '\nExit code: 0 if anything was found, 1 if nothing was, 2 on an error.';

/** Answers every query. One that is refused gets a message, and the others are still answered. */
export async function holdDialogue<R extends Reply>(dialogue: Dialogue<R>): Promise<void> {
  const { index, queries, json, isQueryLanguage, answer } = dialogue;
  if (!json) await print(summaryLine(index));
  const atPrompt = queries.length === 0 && process.stdin.isTTY;
  let searchesForHints = atPrompt ? Infinity : MOST_SEARCHES_FOR_HINTS;
  const finds = async (query: string): Promise<boolean> =>
    searchesForHints-- > 0 && (await answer(query)).found;
  const setting = { rule: index.rule, isQueryLanguage, finds };
  const hintOn = async (reply: Reply): Promise<string | undefined> =>
    dialogue.remarkOn?.(reply) ?? hintFor(reply.query, reply.found, setting);
  process.exitCode = 1;
  for await (const query of queries.length > 0 ? queries : typedQueries()) {
    try {
      const reply = await answer(query);
      if (reply.found && process.exitCode === 1) process.exitCode = 0;
      if (json) await print(jsonLine(reply));
      else await print(dialogue.describe?.(reply) ?? describe(reply, await hintOn(reply)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A slip at the prompt has been seen and is over. A script must be told.
      if (!atPrompt) process.exitCode = 2;
      complain(error.message, error.trace);
      if (json) await print(jsonLine({ query, found: false, error: error.message }));
    }
  }
}

/** What was indexed, and how long it took. */
export function summaryLine({ name, summary, milliseconds, isSample }: Opened): string {
  const subject = isSample ? `${name}, on the sample` : name;
  const size = `${counted(summary.documents, 'document')}, ${counted(summary.words, 'word')}`;
  const note = summary.joinedWords
    ? ' No-break spaces joined some words; --words unicode splits them.'
    : '';
  return chalk.dim(`${subject}: ${size}, ready in ${duration(Math.max(1, milliseconds))}.${note}`);
}

function describe({ query, found, documents, total, scores }: Reply, hint?: string): string {
  const heading = (outcome: string): string =>
    `${chalk.bold(printable(query))}: ${outcome}${hint ? chalk.dim(` (${printable(hint)})`) : ''}`;
  if (!found) return heading(chalk.yellow('not found'));
  if (documents === undefined) return heading(chalk.green('found'));
  const score = (i: number): string => (scores ? `  ${chalk.dim(scores[i].toFixed(2))}` : '');
  const titles = documents.map((title, i) => `\n  ${printable(title)}${score(i)}`).join('');
  const count = total ?? documents.length;
  const rest =
    count > documents.length ? chalk.dim(`\n  and ${grouped(count - documents.length)} more`) : '';
  return `${heading(chalk.green(counted(count, 'document')))}${titles}${rest}`;
}

/** Waits for a slow reader, so that answers never pile up in memory. */
async function print(text: string): Promise<void> {
  if (!process.stdout.write(`${text}\n`)) await once(process.stdout, 'drain');
}
