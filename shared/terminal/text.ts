/** Turns values and users' text into something fit to print. */

/** Control characters, line separators, and the marks that reverse the direction of text. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text with its control characters spelled out, so that a title cannot steer the terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** One line of JSON. The escapes of `printable` are JSON's own, so it parses to the same value. */
export function jsonLine(value: unknown): string {
  return printable(JSON.stringify(value));
}

/** 37170 as "37,170". */
export function grouped(count: number): string {
  // By hand, since the first use of Intl costs a tenth of the command's start-up time.
  return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 document", "2 documents". */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** A time to three digits, in the unit that suits it. */
export function duration(milliseconds: number): string {
  const units = { s: 1e3, ms: 1, µs: 1e-3, ns: 1e-6 };
  const rounded = Number(milliseconds.toPrecision(3));
  const [unit, size] = Object.entries(units).find(([, size]) => rounded >= size) ?? ['ns', 1e-6];
  return `${Number((rounded / size).toPrecision(3))} ${unit}`;
}
