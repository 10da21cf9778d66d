/** A program for the packed lesson: what one read costs, by the size of the array that it is in. */
import { nanosecondsEach } from './stopwatch.ts';

const READS = 1_000_000;

/** A linked list through all the slots in random order: slot i holds the next one (Sattolo's shuffle). */
function randomList(slots: number): Int32Array {
  const next = new Int32Array(slots).map((_, i) => i);
  for (let i = slots - 1; i > 0; i--) {
    const j = Math.floor(Math.random() * i);
    [next[i], next[j]] = [next[j], next[i]];
  }
  return next;
}

/** Each read gives the place of the next, so none can start before the last has ended. */
function oneByOne(next: Int32Array, from: number): number {
  let at = from;
  for (let i = 0; i < READS; i++) at = next[at];
  return at;
}

/** The places are known in advance, so the processor can wait for many reads at once. */
function manyAtOnce(next: Int32Array, places: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < READS; i++) sum ^= next[places[i]];
  return sum;
}

console.log('       Array  One by one  Many at once');
for (const kibibytes of [16, 512, 8192, 131_072]) {
  const next = randomList(256 * kibibytes);
  const places = new Int32Array(READS).map(() => Math.random() * next.length);
  let at = 0;
  const size = kibibytes < 1024 ? `${kibibytes} KiB` : `${kibibytes / 1024} MiB`;
  const waiting = nanosecondsEach(READS, () => (at = oneByOne(next, at)));
  const overlapping = nanosecondsEach(READS, () => manyAtOnce(next, places));
  console.log(`${size.padStart(12)}${waiting}  ${overlapping}`);
}
