/** The colour and the shape of each series. None is grey, which is kept for bands and baselines. */

/** Okabe and Ito's colours, which colour-blind readers can tell apart, and two more, each with a shape. */
const PENS = [
  { colour: '#e69f00', symbol: 'triangle' },
  { colour: '#56b4e9', symbol: 'square' },
  { colour: '#cc79a7', symbol: 'diamond' },
  { colour: '#d55e00', symbol: 'circle' },
  { colour: '#0072b2', symbol: 'cross' },
  { colour: '#009e73', symbol: 'star' },
  { colour: '#000000', symbol: 'wye' },
  { colour: '#8c510a', symbol: 'square' },
  { colour: '#6b3fa0', symbol: 'triangle' },
] as const;
export type Pen = (typeof PENS)[number];

/** A version keeps its pen in every figure, and a hash function that of its version. */
const OWNERS = [
  ['Index 1', 'H4'],
  ['Index 2', 'H5'],
  ['Index 3'],
  ['Index 4', 'Java'],
  ['Index 5', 'H3'],
  ['Index 6'],
  ['Packed'],
];

export const GREYS = { band: '#ddd', baseline: '#777' };

export function choosePens(names: string[]): Map<string, Pen> {
  const owned = (name: string): Pen | undefined =>
    PENS[OWNERS.findIndex((owners) => owners.includes(name))];
  const spare = PENS.filter((pen) => !names.some((name) => owned(name) === pen));
  return new Map(names.map((name) => [name, owned(name) ?? spare.shift() ?? PENS[0]]));
}
