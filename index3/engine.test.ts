import { expect, test } from 'vitest';
import { walk } from '../shared/structure.ts';
import { conformance } from '../shared/testing/conformance.ts';
import { Index3 } from './engine.ts';

conformance(() => new Index3());

test('new words go at the tail, and new documents at the head', () => {
  const engine = new Index3();
  engine.add('A', ['to', 'be', 'to']);
  engine.add('B', ['or', 'to']);
  const lists = [...walk(engine.view().head)].map(
    ({ word, docs }) => `${word}: ${[...walk(docs)].map(({ document }) => document.title)}`,
  );
  expect(lists).toEqual(['to: B,A', 'be: A', 'or: B']);
});
