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

/** `DelayControlPerVehicle` becomes `Delay control per vehicle`. */
export function wordsOf(name: string): string {
  const words = name.replace(/(?<=[a-z])([A-Z])([a-z]?)/g, (all, first: string, next: string) =>
    next ? ` ${first.toLowerCase()}${next}` : ` ${all}`,
  );
  return words[0].toUpperCase() + words.slice(1);
}

/** Text that a spreadsheet would take for a formula gets an apostrophe. */
export function csvOf(rows: (string | number | undefined)[][]): string {
  const cell = (value: string | number | undefined): string =>
    typeof value === 'string' ? `"${value.replace(/^[=+\-@\t\r]/, "'$&").replaceAll('"', '""')}"` : String(value ?? '');
  return rows.map((row) => `${row.map(cell).join()}\r\n`).join('');
}
