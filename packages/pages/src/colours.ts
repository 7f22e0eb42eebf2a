/** From good to bad, through blue and orange. No step relies on telling red from green. */
export const GRADES = ['#2f63b5', '#5fa3d8', '#9fd3e8', '#fbcb6b', '#f58a47', '#c92a1c'] as const;

/** For the lines or marks of one chart, in order. */
export const SERIES = ['#1f5fae', '#d9661f', '#2a8a6d', '#8a4fa3', '#6b7280', '#b08a00'] as const;

export const TONES = { good: '#1f5fae', bad: '#c92a1c', plain: '#8b939e' } as const;

/** Black or white, whichever is easier to read on a `#rrggbb` ground. */
export function inkOn(ground: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(ground.slice(at, at + 2), 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue > 135 ? '#111' : '#fff';
}
