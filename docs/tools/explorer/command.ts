/** `wikisearch explore`: watch the engines build, word by word, in a browser. */
import { Command } from 'commander';
import { requireFolder } from '../../../shared/learner/folder.ts';
import { examples, wholeNumber } from '../../../shared/terminal/options.ts';
import { complain } from '../../../shared/terminal/program.ts';

/** The lessons link to this port. It is the year of the thesis. */
const PORT = 2018;

export const command = new Command('explore')
  .description('watch the versions build and search, in a browser')
  .argument('[folder]', 'your own engine, to watch beside them')
  .option(
    '--port <n>',
    `where to listen; 0 is any free port (default: ${PORT})`,
    wholeNumber(0, 65535),
  )
  .addHelpText('after', examples('wikisearch explore', 'wikisearch explore my-index4'))
  .action(async (folder: string | undefined, { port }: { port?: number }) => {
    if (folder !== undefined) requireFolder(folder);
    const { serveExplorer } = await import('./server.ts');
    const { address } = await serveExplorer(port ?? PORT, folder).catch((error) => {
      if (port !== undefined || error.code !== 'EADDRINUSE') throw error;
      complain(`port ${PORT} is taken, so the lessons' links do not lead to this explorer`);
      return serveExplorer(0, folder);
    });
    const reload = folder === undefined ? '' : ' Reload the page after an edit.';
    console.log(`Open ${address} in a browser.${reload} Ctrl-C ends.`);
  });
