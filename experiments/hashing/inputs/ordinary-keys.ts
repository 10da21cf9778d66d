/** Keys that no enemy chose, but that are not prose. Each kind gives its key number i. */

const DAY_MILLISECONDS = 86_400_000;

function letters(i: number, length: number): string {
  return length === 0
    ? ''
    : letters(Math.floor(i / 26), length - 1) + String.fromCharCode(97 + (i % 26));
}

export const ORDINARY_KEYS: Record<string, (i: number) => string> = {
  numbers: (i) => `${i}`,
  dates: (i) => new Date(Date.UTC(1900, 0, 1) + i * DAY_MILLISECONDS).toISOString().slice(0, 10),
  'user names': (i) => `user${String(i).padStart(6, '0')}`,
  'hexadecimal identifiers': (i) => i.toString(16).padStart(8, '0'),
  'base-36 identifiers': (i) => i.toString(36).padStart(4, '0'),
  'letter codes': (i) => letters(i, 4),
  'grid cells': (i) => `x${i >> 8}y${i & 255}`,
};
