const MAX_CELLS = 30;
/** Room for the label, the percentage and the time left. */
const TEXT_COLUMNS = 36;
function timeLeft(fraction, elapsedSeconds) {
  if (elapsedSeconds < 2 || fraction <= 0) return '';
  const seconds = Math.ceil((elapsedSeconds * (1 - fraction)) / fraction);
  return seconds < 100 ? `  ${seconds} s left` : `  ${Math.round(seconds / 60)} min left`;
}
/** One line that redraws itself. It writes nothing unless the stream is a terminal. */
export class ProgressBar {
  constructor(terminal) {
    this.terminal = terminal;
    this.shown = '';
  }
  update(label, fraction, elapsedSeconds) {
    const columns = this.terminal.columns || 80;
    const cells = Math.max(0, Math.min(MAX_CELLS, columns - TEXT_COLUMNS));
    const bar = '#'.repeat(Math.round(fraction * cells)).padEnd(cells, '-');
    const line = `${label} [${bar}] ${Math.floor(100 * fraction)}%${timeLeft(fraction, elapsedSeconds)}`;
    this.show(line.slice(0, columns - 1));
  }
  clear() {
    this.show('');
  }
  show(line) {
    if (!this.terminal.isTTY || line === this.shown) return;
    this.terminal.write(`\r${line.padEnd(this.shown.length)}${line === '' ? '\r' : ''}`);
    this.shown = line;
  }
}
