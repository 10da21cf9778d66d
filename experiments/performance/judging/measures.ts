/** How good a ranking is, from 0 to 1. `ranked` has the documents' ids, the best first. */

/** At each relevant document, the share of those so far that are relevant. One never listed gives 0. */
export function averagePrecision(ranked: string[], grades: Map<string, number>): number {
  let [found, sum] = [0, 0];
  for (const [i, id] of ranked.entries()) if (grades.has(id)) sum += ++found / (i + 1);
  return sum / grades.size;
}

/** The grades of the first ten, worth less the later they come, as a share of the most possible. */
export function ndcgAt10(ranked: string[], grades: Map<string, number>): number {
  const ideal = [...grades.values()].sort((a, b) => b - a);
  return discounted(ranked.map((id) => grades.get(id) ?? 0)) / discounted(ideal);
}

function discounted(gains: number[]): number {
  return gains.slice(0, 10).reduce((sum, gain, i) => sum + gain / Math.log2(i + 2), 0);
}
