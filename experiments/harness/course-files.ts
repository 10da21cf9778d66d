/** The ten files that the thesis measures, and the sizes that it publishes for them (Skafte 2018). */

/** One figure for each of the files, from file 1. */
export type Series = readonly number[];

// prettier-ignore
export const COURSE_FILES = {
  /** §1.3, which misprints file 1 as 2 KB. */
  megabytes: [2, 5, 10, 20, 50, 100, 200, 400, 800, 6000],
  words: [329292, 828068, 1672002, 3348766, 8356373, 16717033, 33442256, 67263274, 135750192, 990248676],
  /** §2.3. */
  documents: [126, 359, 842, 1745, 4182, 8246],
  /** V_w, V_d and m: §5.6.4 and the appendix. */
  uniqueWords: [37232, 71494, 116600, 190748, 347798, 560184, 900298, 1503743, 2507802, 13071636],
  postings: [113307, 289279, 600650, 1202962, 2971333, 5932491, 11883285, 25077735, 53883413],
  buckets: [65536, 131072, 131072, 262144, 524288, 1048576, 1048576, 2097152, 4194304, 16777216],
};
