import { expect, test } from 'vitest';
import { walk } from '../shared/structure.ts';
import { conformance } from '../shared/testing/conformance.ts';
import { Index1 } from './engine.ts';

conformance(() => new Index1(), { listsDocuments: false });

test('the list holds every word, in order', () => {
  const engine = new Index1();
  engine.add('A', ['to', 'be']);
  engine.add('B', ['to']);
  expect([...walk(engine.view().head)].map(({ word }) => word)).toEqual(['to', 'be', 'to']);
});
