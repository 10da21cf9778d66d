/** The one kind of index that `find` can use. */
import { InputError } from '../../../shared/system/errors.ts';
import type { IndexFile } from '../disk/index-file.ts';

export type FileWithText = Required<IndexFile>;

/** An index in an older format has no `file`. `name` is what the message calls it. */
export function withText(file: IndexFile | undefined, name = 'the index'): FileWithText {
  if (file?.kept !== undefined) return file as FileWithText;
  throw new InputError(
    `${name} does not have the text; build it again with "wikisearch build --keep-text"`,
  );
}
