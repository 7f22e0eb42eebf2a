export const MPH_PER_FPS = 3600 / 5280;

export function formatNumber(value: number | undefined): string {
  if (value === undefined || !Number.isFinite(value)) return '–';
  const size = Math.abs(value);
  return value.toLocaleString('en-US', { maximumFractionDigits: size >= 1000 ? 0 : size >= 10 ? 1 : 2 });
}

export function formatClock(seconds: number): string {
  const parts = [(seconds / 3600) % 24, (seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');
}

/** A moment as the console shows it. Without the time of day at the start of the run, it is one in the warm-up. */
export const formatMoment = (seconds: number, startClock?: number): string =>
  startClock === undefined ? `warm-up ${formatClock(seconds)}` : formatClock(startClock + seconds);

/** Two times of day, with their seconds only if one has any. */
export function formatFromTo(from: number, to: number): string {
  const length = from % 60 === 0 && to % 60 === 0 ? 5 : 8;
  return `${formatClock(from).slice(0, length)}–${formatClock(to).slice(0, length)}`;
}

export const formatDuration = (seconds: number): string => `${Math.floor(seconds / 60)} min ${seconds % 60} s`;

export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;

/** `DelayControlPerVehicle` becomes `Delay control per vehicle`. */
export function wordsOf(name: string): string {
  const words = name.replace(/(?<=[a-z])([A-Z])([a-z]?)/g, (all, first: string, next: string) =>
    next ? ` ${first.toLowerCase()}${next}` : ` ${all}`,
  );
  return words[0].toUpperCase() + words.slice(1);
}
