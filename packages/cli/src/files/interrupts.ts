const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Takes over Ctrl-C and its like, until the function that it returns is called. */
export function onInterrupt(handle: (signal: NodeJS.Signals) => void): () => void {
  for (const signal of INTERRUPTS) process.on(signal, handle);
  return () => INTERRUPTS.forEach((signal) => process.off(signal, handle));
}

/** Dying of the signal, rather than exiting, also stops a shell loop that runs one case after another. */
export function dieOf(signal: NodeJS.Signals, whatIsLeft: string): void {
  process.stderr.write(`${process.stderr.isTTY ? '\n' : ''}Interrupted. ${whatIsLeft}\n`);
  process.kill(process.pid, process.platform === 'win32' ? 'SIGINT' : signal);
}
