/** What can be wrong with one file of a corpus. */
import { InputError } from '../system/errors.ts';
import { grouped } from '../terminal/text.ts';

/** A file that holds no text, such as a photo. In a folder it is skipped. */
export class NotText extends InputError {
  constructor(
    path: string,
    readonly kind: string,
    remedy?: string,
  ) {
    super(`${path} is ${kind}, not text${remedy === undefined ? '' : `; ${remedy}`}`);
  }
}

/** A compressed file that cannot be unpacked to its end. */
export class Damaged extends InputError {
  constructor(path: string, compression: string, cause: string, unpackedBytes: number) {
    const progress = `unpacking stopped after ${grouped(unpackedBytes)} bytes of text`;
    super(`${path} is a damaged ${compression} file: ${cause}; ${progress}`);
  }
}

/** A line that breaks the rules of its file's format. */
export function badLine(path: string, line: number, problem: string): InputError {
  return new InputError(`${path}, line ${line}: ${problem}`);
}
