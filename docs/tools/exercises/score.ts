/** A mark from 0 to 1: how much of the task is done, times how much of the starter still works. */
import { LOADS, type Outcome } from './report.ts';

/** `starter` has the outcomes of the untouched starter. A check that it lacks is of an earlier step. */
export function scoreOf(checks: Outcome[], starter: Outcome[]): number {
  const [gained, kept]: number[][] = [[], []];
  for (const check of checks.filter(({ name }) => name !== LOADS)) {
    const before = starter.find(({ name }) => name === check.name);
    const given = before === undefined ? 1 : creditOf(before);
    if (given === 1) kept.push(creditOf(check));
    else gained.push(Math.max(0, creditOf(check) - given) / (1 - given));
  }
  const score = mean(gained) * mean(kept);
  // Rounding must not make a solution of what is none.
  return score === 1 ? 1 : Math.min(Number(score.toFixed(3)), 0.99);
}

/** A check that fails on some corpora earns half the share of the others. */
function creditOf({ passed, share = 0 }: Outcome): number {
  return passed ? 1 : share / 2;
}

function mean(credits: number[]): number {
  return credits.length === 0 ? 1 : credits.reduce((sum, x) => sum + x) / credits.length;
}
