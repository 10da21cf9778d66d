/** Serves the explorer to this computer alone. Each script is compiled when it is asked for. */
import { SourceMap, type SourceMapping } from 'node:module';
import { InputError } from '../../../shared/system/errors.ts';
import { folderVersion } from '../../../shared/learner/folder.ts';
import { isStudentFile } from '../../../shared/learner/stack-traces.ts';
import { serveRoutes, type Listening, type Routes } from '../../../shared/web/server.ts';
import { explorerFiles, workerFor } from './files.ts';
import type { Response } from './runner.ts';

/** With port 0, the system picks a free one. */
export async function serveExplorer(port: number, folder?: string): Promise<Listening> {
  const routes: Routes =
    folder === undefined
      ? explorerFiles()
      : { ...explorerFiles(folderVersion(folder).name), ...learnersRoutes(folder) };
  return serveRoutes(routes, { port });
}

function learnersRoutes(folder: string): Routes {
  let map: SourceMap | undefined;
  return {
    async 'yours.js'() {
      try {
        const compiled = await workerFor(folder);
        map = new SourceMap(compiled.map);
        return compiled.code;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const response: Response = { problem: error.message };
        return `onmessage = () => postMessage(${JSON.stringify(response)});`;
      }
    },
    /** Of some places in yours.js, as in "12:5,80:3", the first that is in the learner's files. */
    async place(query) {
      for (const [, line, column] of query.matchAll(/(\d+):(\d+)/g)) {
        const entry = map?.findEntry(Number(line) - 1, Number(column) - 1) as SourceMapping;
        if (entry?.originalSource && isStudentFile(entry.originalSource))
          return ` (${entry.originalSource}:${entry.originalLine + 1})`;
      }
      return ' while its view() or its answer is read: does every list end in null?';
    },
  };
}
