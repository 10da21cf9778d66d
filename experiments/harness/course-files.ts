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
  /** u, V_d and m: §5.6.4 and the appendix. */
  uniqueWords: [37232, 71494, 116600, 190748, 347798, 560184, 900298, 1503743, 2507802, 13071636],
  postings: [113307, 289279, 600650, 1202962, 2971333, 5932491, 11883285, 25077735, 53883413],
  buckets: [65536, 131072, 131072, 262144, 524288, 1048576, 1048576, 2097152, 4194304, 16777216],
};

/** What the course calls them. */
export const COURSE_NAMES = COURSE_FILES.megabytes.map(
  (size, i) => `WestburyLab.wikicorp.201004${i < 9 ? `_${size}MB` : ''}.txt`,
);

/** Files 1 to 6 in a public repository, at a fixed commit, and the ids that git gives them there. */
export const PUBLIC_COPY = {
  folder:
    'https://raw.githubusercontent.com/frksteenhoff/02122_Fagprojekt/8cc24f94720fe9a94ddf3c3fa96f8abae174d08e/src/',
  blobIds: [
    '6af3850eb6af6381dc8a3e119da23e1cf36e4139',
    '3069ec2667ba5d8611134c6e81f00d7ad72f9bb0',
    'a637ceba00576fc52571d6ea47b68e7fb02ab9f3',
    'db9547d2da856977ea626cce8767a9b90d50f3e2',
    'c213e9f7e79f103878840898354d3f40c65b7718',
    '006430c8141277e2036121531dc753d56bca56b8',
  ],
};
