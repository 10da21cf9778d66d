/** What a cell can be asked to do. A job and its result must survive JSON. */

/** Each task is loaded when it is wanted, so that a cell holds no code but its own. */
export const TASKS = {
  measureEngine: async () => (await import('./measure-engine.ts')).measureEngine,
  countWords: async () => (await import('../counting/census.ts')).countWords,
  census: async () => (await import('../counting/census.ts')).census,
  countCollisions: async () => (await import('../counting/collisions-cell.ts')).countCollisions,
  timeLookUps: async () => (await import('../lab/perfect-cell.ts')).timeLookUps,
  buildAndSave: async () => (await import('../scale/cells.ts')).buildAndSave,
  loadSaved: async () => (await import('../scale/cells.ts')).loadSaved,
  scanFor: async () => (await import('../scale/scan.ts')).scanFor,
  pickWords: async () => (await import('../peers/pick-words.ts')).pickWords,
  race: async () => (await import('../peers/race.ts')).race,
};

export type Tasks = { [Name in keyof typeof TASKS]: Awaited<ReturnType<(typeof TASKS)[Name]>> };
