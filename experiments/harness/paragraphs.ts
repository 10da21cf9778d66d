/** `--paragraphs`: the same text as many short documents, which is harder on an engine than a few long ones. */
import { writeFile } from 'node:fs/promises';
import { explain } from '../../shared/system/errors.ts';
import { documentsOf, type Source } from './source.ts';

/** Each line of an article, but for its title, becomes a line of JSON. The first of "Ice" is titled "Ice 1". */
export async function writeParagraphs(source: Source, path: string): Promise<void> {
  async function* records(): AsyncGenerator<string> {
    for await (const { title, bytes } of documentsOf(source)) {
      const lines = bytes
        .toString()
        .split(/[\r\n]/)
        .slice(1)
        .filter((line) => line.trim() !== '');
      yield lines
        .map((text, i) => `${JSON.stringify({ title: `${title} ${i + 1}`, text })}\n`)
        .join('');
    }
  }
  await writeFile(path, records()).catch((error) => {
    throw explain(error, `write ${path}`);
  });
}
