/** What a cell can be asked to do. A job and its result must survive JSON. */

/** Each task is loaded when it is wanted, so that a cell holds no code but its own. */
export const TASKS = {
  measureEngine: async () => (await import('./measure-engine.ts')).measureEngine,
  countWords: async () => (await import('../thesis/counting/census.ts')).countWords,
  census: async () => (await import('../thesis/counting/census.ts')).census,
  countCollisions: async () =>
    (await import('../thesis/counting/collisions-cell.ts')).countCollisions,
  timeLookUps: async () => (await import('../hashing/statistics/perfect-cell.ts')).timeLookUps,
  buildAndSave: async () => (await import('../performance/whole-corpus/cells.ts')).buildAndSave,
  loadSaved: async () => (await import('../performance/whole-corpus/cells.ts')).loadSaved,
  scanFor: async () => (await import('../performance/whole-corpus/scan.ts')).scanFor,
  pickWords: async () => (await import('../performance/race/pick-words.ts')).pickWords,
  race: async () => (await import('../performance/race/race.ts')).race,
};

export type Tasks = { [Name in keyof typeof TASKS]: Awaited<ReturnType<(typeof TASKS)[Name]>> };
