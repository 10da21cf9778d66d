/** Reads a view that may have any shape, and names what is missing from it. */
import type { Engine } from '../../../../shared/engine.ts';
import { InputError } from '../../../../shared/system/errors.ts';
import type { Item, LinkedEntry, Structure } from '../../../../shared/structure.ts';
import type { Mismatch } from './contract.ts';

/** `value` itself, once it is known to have these fields. `what` is its name in a message. */
export function withFields<T>(value: T, what: string, ...fields: string[]): T {
  if (typeof value !== 'object' || value === null)
    throw new InputError(`${what} is ${String(value)}, not { ${fields.join(', ')} }`);
  const missing = fields.find((field) => Reflect.get(value, field) === undefined);
  if (missing === undefined) return value;
  if (Array.isArray(value))
    throw new InputError(`${what} is an array, not { ${fields.join(', ')} }`);
  if (missing in value) {
    const advice = missing === 'head' ? '; a list ends in null' : '';
    throw new InputError(`${what} has undefined as its \`${missing}\`${advice}`);
  }
  const present = Object.keys(value).join(', ') || 'none';
  throw new InputError(`${what} has no field \`${missing}\` (its fields: ${present})`);
}

export function viewOf(engine: Engine): Structure {
  if (typeof engine.view !== 'function')
    throw new InputError(
      'the engine has no view(); with --index any, its answers alone are checked',
    );
  return withFields(engine.view(), 'what view() returns', 'kind');
}

/** A field of the view that should be an array. */
export function arrayOf(engine: Engine, field: 'buckets' | 'titles'): readonly unknown[] {
  const array = Reflect.get(withFields(viewOf(engine), 'what view() returns', field), field);
  if (Array.isArray(array)) return array;
  throw new InputError(`\`${field}\` of view() is no array`);
}

/** The items of a linked list, each of which must have `field` and `next`. */
function itemsFrom<T>(head: unknown, what: string, field: string): T[] {
  const items = new Set<unknown>();
  for (let item = head; item !== null; item = (item as { next: unknown }).next) {
    if (item === undefined && items.size > 0) break;
    if (items.has(item)) throw new InputError(`${what} runs in a circle`);
    const fields = 'next' in Object(item) ? [field] : [field, 'next'];
    items.add(withFields(item, `an item of ${what}`, ...fields));
  }
  return [...items] as T[];
}

/** The one list of Index 1 to 3. */
export function listOf(engine: Engine): Item[] {
  const view = withFields(viewOf(engine), 'what view() returns', 'head');
  return itemsFrom(Reflect.get(view, 'head'), 'the list', 'word');
}

/** The m chains of Index 4 to 6. One check minds an `undefined` for a `null`, so the others need not. */
export function chainsOf(engine: Engine): Item[][] {
  return Array.from(arrayOf(engine, 'buckets'), (head, bucket) =>
    head ? itemsFrom<Item>(head, `bucket ${bucket}`, 'word') : [],
  );
}

/** For a check that any view with no words would pass. */
export function withWords(chains: Item[][]): Item[][] {
  if (chains.some((chain) => chain.length > 0)) return chains;
  throw new InputError('view() shows none of the words that were added');
}

/** The bucket of each word. */
export function layoutOf(engine: Engine): Map<string, number> {
  return new Map(
    chainsOf(engine).flatMap((chain, bucket) => chain.map(({ word }) => [word, bucket])),
  );
}

/** The numbers of the documents that are linked from an item of Index 3 to 5. */
export function linkedIds(item: Item): number[] {
  const word = JSON.stringify(item.word);
  const { docs } = withFields(item as LinkedEntry, `the item of ${word}`, 'docs');
  return itemsFrom<NonNullable<typeof docs>>(docs, `the \`docs\` of ${word}`, 'document').map(
    ({ document }) => withFields(document, `a \`document\` of ${word}`, 'id', 'title').id,
  );
}

/** The first list that ends in `undefined`, or is that when empty. */
export function unlessEndInNull(engine: Engine): Mismatch | undefined {
  const isTable = 'buckets' in viewOf(engine);
  const chains = isTable ? chainsOf(engine) : [listOf(engine)];
  const ends = chains.map((chain, i) =>
    chain.length > 0
      ? Reflect.get(chain[chain.length - 1], 'next')
      : isTable
        ? arrayOf(engine, 'buckets')[i]
        : null,
  );
  const i = ends.findIndex((end) => end !== null);
  if (i === -1) return undefined;
  return {
    question: `the end of ${isTable ? `the chain of bucket ${i}` : 'the list'}`,
    expected: null,
    actual: String(ends[i]),
    hint: `A list ends in null${isTable ? ', and an empty bucket is null: use .fill(null)' : ''}.`,
  };
}

export function longestOf(chains: Item[][]): Item[] {
  return chains.reduce((longest, chain) => (chain.length > longest.length ? chain : longest), []);
}
