// An antivirus program, an indexer or a backup opens each new file for a moment, and on Windows that locks it.
const FIRST_PAUSE_MILLISECONDS = 10;
const LONGEST_PAUSE_MILLISECONDS = 500;
/** Short, since a lock that is met before the work is more often Excel's, and will not pass. */
const USUAL_PATIENCE_MILLISECONDS = 1500;
/** Windows, and a rename on its shared folders, report a lock as a lack of permission. */
function mayPass(error) {
  const { code = '', syscall } = Object(error);
  return code === 'EBUSY' || (/^(EPERM|EACCES)$/.test(code) && (process.platform === 'win32' || syscall === 'rename'));
}
/** Tries an action again for as long as a lock may be what stops it, or until its patience is spent. */
export function outwaitLock(action, milliseconds = USUAL_PATIENCE_MILLISECONDS) {
  const deadline = performance.now() + milliseconds;
  for (let pause = FIRST_PAUSE_MILLISECONDS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLISECONDS)) {
    try {
      return action();
    } catch (error) {
      if (!mayPass(error) || performance.now() >= deadline) throw error;
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
  }
}
