/**
 * The most that a case may hold. Each is at least 100 times that of the largest real case known, of 3,004 links, and is
 * checked before the memory or the time that it guards is spent.
 */
export const LIMITS = {
  fileBytes: 400_000_000,
  /** Of a .trf file. */
  lines: 1_500_000,
  /** Numbers, texts, lists and objects in a JSON file. */
  jsonValues: 15_000_000,
  links: 400_000,
  periods: 10_000,
  /** The warm-up and all periods: a leap year. */
  seconds: 366 * 86_400,
  /** All that the entries, sources and bus routes supply in a run. */
  vehicles: 1_000_000_000,
  /** The lesser of that and what the roads hold when they are jammed. */
  vehiclesAtOnce: 10_000_000,
  /** About single lines, or about the schema. */
  messages: 100_000,
} as const;
