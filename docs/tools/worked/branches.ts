/** A program for the packed lesson: what it costs to find the spaces of a text, with an `if` and without. */
import { nanosecondsEach } from './stopwatch.ts';

const BYTES = 1_000_000;

/** A generated text, with 1 for a space and 0 for a letter. */
const isSpace = new Uint8Array(BYTES);
const ends = new Int32Array(BYTES);

function withBranch(): number {
  let count = 0;
  for (let i = 0; i < BYTES; i++) {
    if (isSpace[i] === 1) ends[count++] = i;
  }
  return count;
}

function withoutBranch(): number {
  let count = 0;
  for (let i = 0; i < BYTES; i++) {
    ends[count] = i; // overwritten in the next round, unless this is a space
    count += isSpace[i];
  }
  return count;
}

const TEXTS: Record<string, (i: number) => boolean> = {
  'every fifth byte': (i) => i % 5 === 0,
  'one in five, at random': () => Math.random() < 1 / 5,
};

console.log('Spaces                     With if     Without');
for (const [name, hasSpaceAt] of Object.entries(TEXTS)) {
  for (let i = 0; i < BYTES; i++) isSpace[i] = Number(hasSpaceAt(i));
  const times = [withBranch, withoutBranch].map((loop) => nanosecondsEach(BYTES, loop));
  console.log(`${name.padEnd(22)}${times.join('')}`);
}
