/** The most that the turning counts of one import may hold. A workbook also may not unzip to over 200 MB. */
export const COUNT_LIMITS = {
  fileBytes: 50_000_000,
  columns: 2000,
  /** Of one movement and class in one interval, in all files. An hour's count is as four. */
  counts: 5_000_000,
  sites: 5000,
  /** In one cell. */
  vehicles: 100_000,
  intervalMinutes: 60,
} as const;
