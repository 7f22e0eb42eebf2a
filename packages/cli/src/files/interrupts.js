const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** Takes over Ctrl-C and its like, until the function that it returns is called. */
export function onInterrupt(handle) {
  for (const signal of INTERRUPTS) process.on(signal, handle);
  return () => INTERRUPTS.forEach((signal) => process.off(signal, handle));
}
/** Dying of the signal, rather than exiting, also stops a shell loop that runs one case after another. */
export function dieOf(signal, whatIsLeft) {
  process.stderr.write(`${process.stderr.isTTY ? '\n' : ''}Interrupted. ${whatIsLeft}\n`);
  process.kill(process.pid, process.platform === 'win32' ? 'SIGINT' : signal);
}
