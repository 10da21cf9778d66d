/** Serves the explorer to this computer alone. Each script is compiled when it is asked for. */
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { SourceMap, type SourceMapping } from 'node:module';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { explain, InputError } from '../../../shared/system/errors.ts';
import { folderVersion } from '../../../shared/learner/folder.ts';
import { isStudentFile } from '../../../shared/learner/stack-traces.ts';
import { explorerFiles, workerFor } from './files.ts';
import type { Response } from './stage.ts';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
};

type Routes = Record<string, (query: string) => Promise<string>>;

/** With port 0, the system picks a free one. */
export async function serveExplorer(
  port: number,
  folder?: string,
): Promise<{ server: Server; address: string }> {
  const routes: Routes =
    folder === undefined
      ? explorerFiles()
      : { ...explorerFiles(folderVersion(folder).name), ...learnersRoutes(folder) };

  const server = createServer(async ({ url = '/', headers }, response) => {
    const [path, query = ''] = url.split('?');
    const name = path.slice(1) || 'index.html';
    function send(status: number, text: string, type = 'text/plain'): void {
      response.writeHead(status, {
        'content-type': `${type}; charset=utf-8`,
        'cache-control': 'no-store',
        'cross-origin-resource-policy': 'same-origin',
      });
      response.end(text);
    }
    // A web page can have its own name lead here, and must not get to read the learner's code.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? ''))
      return send(403, 'Open it as 127.0.0.1 or localhost.');
    if (!Object.hasOwn(routes, name)) return send(404, 'There is no such page.');
    await routes[name](query).then(
      (text) => send(200, text, TYPES[extname(name)]),
      (error) => send(500, error.message),
    );
  });

  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error) => {
    throw Object.assign(explain(error, `listen on port ${port}`) as Error, { code: error.code });
  });
  return { server, address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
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
