/** `wikisearch query`: several words, wildcards and phrases. */
import { Command } from 'commander';
import { replyWith } from '../../../shared/ask.ts';
import { EXIT_CODES, holdDialogue } from '../../../shared/terminal/dialogue.ts';
import { withCorpusOptions } from '../../../shared/terminal/corpus-options.ts';
import { examples, jsonOption, loadOption, wholeNumber } from '../../../shared/terminal/options.ts';
import { openQueryIndex, type QueryFlags } from './open-query-index.ts';

export const command = withCorpusOptions(new Command('query'))
  .description('search with AND, OR, NOT, wildcards and phrases')
  .argument('[query...]', 'with none, queries are read from the prompt or a pipe, one a line')
  .addOption(loadOption())
  .addOption(jsonOption())
  .option('--limit <n>', 'list only the first n documents', wholeNumber(0, 2 ** 31))
  .addHelpText(
    'after',
    examples(
      "wikisearch query 'hash AND NOT (table OR function)'",
      `wikisearch query 'coll*' '*ism' '"linked list"'`,
      `wikisearch query --load wiki.wsi --corpus moved/wiki.txt '"albert einstein"'`,
    ),
  )
  .addHelpText('after', EXIT_CODES)
  .action(async (queries: string[], flags: QueryFlags & { json?: boolean; limit?: number }) => {
    const opened = await openQueryIndex(flags);
    await holdDialogue({
      index: opened,
      queries,
      json: flags.json,
      isQueryLanguage: true,
      answer: async (query) => replyWith(query, await opened.index.query(query), flags.limit),
    });
  });
