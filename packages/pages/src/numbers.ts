const formats = new Map<string, Intl.NumberFormat>();

/** The same on every machine, as in 1,234.5. What is not a finite number gives a dash. */
export function formatNumber(value: number, digits = 0, { signed = false } = {}): string {
  if (!Number.isFinite(value)) return '–';
  const key = `${digits} ${signed}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat('en-US', {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
      signDisplay: signed ? 'exceptZero' : 'negative',
    });
  formats.set(key, format);
  return format.format(value).replace('-', '−');
}

/** Seconds after midnight as HH:MM, with the seconds if there are any. */
export function formatClock(seconds: number): string {
  const text = new Date(Math.round(seconds) * 1000).toISOString().slice(11, 19);
  return text.endsWith(':00') ? text.slice(0, 5) : text;
}
