export const whole = (value: number): string => Math.round(value).toLocaleString('en-US');

export function printRow(label: string, cells: string[]): void {
  console.log(label.padEnd(18) + cells.map((cell) => cell.padStart(18)).join(''));
}
