/** Reads the files that hold one record a line, such as queries and judgements. */
import { contentOf } from '../../shared/corpus/content.ts';
import { toUtf8 } from '../../shared/corpus/encoding.ts';
import { Lines } from '../../shared/corpus/formats/lines.ts';
import { explain } from '../../shared/system/errors.ts';

/** The lines that are not blank, each with its number. */
export async function* linesIn(path: string): AsyncGenerator<[line: string, number: number]> {
  const lines = new Lines();
  function* numbered(some: Iterable<string>): Generator<[string, number]> {
    for (const line of some) if (line.trim() !== '') yield [line.trim(), lines.number];
  }
  try {
    for await (const chunk of toUtf8(contentOf({ path }), path)) yield* numbered(lines.push(chunk));
    yield* numbered(lines.finish());
  } catch (error) {
    throw explain(error, `read ${path}`);
  }
}

/** A line that is no JSON has no fields, so the caller refuses it as it would any wrong shape. */
export function fieldsOf(line: string): Record<string, unknown> {
  try {
    return JSON.parse(line) ?? {};
  } catch {
    return {};
  }
}
