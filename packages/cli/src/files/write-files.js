import { CommandError, ExitCode } from '../errors.js';
import { dieOf, onInterrupt } from './interrupts.js';
import { PendingFile } from './pending-file.js';
import { publishAll } from './publish.js';
import { isSameFile } from './same-file.js';
/**
 * Lets `work` write files, which appear under their names only once all are complete. If it throws or the process is
 * interrupted, earlier files of those names are left as they were. An interrupt is noticed when `work` awaits.
 *
 * @param inputs Files that must not be overwritten.
 * @param interrupted What to say of the files after an interrupt.
 */
export async function writeFiles(inputs, work, interrupted = 'No file was written.') {
  const files = [];
  const cleanUp = () => {
    for (const file of files) file.discard();
    release();
    process.off('exit', cleanUp);
  };
  const release = onInterrupt((signal) => {
    cleanUp();
    dieOf(signal, interrupted);
  });
  // An extension can end the process.
  process.on('exit', cleanUp);
  try {
    const result = await work((path, encoding = 'utf8') => {
      if (inputs.some((input) => isSameFile(input, path))) {
        throw new CommandError(`${path} is an input, and will not be overwritten.`, ExitCode.wrongCall);
      }
      const file = new PendingFile(path, encoding);
      files.push(file);
      return file;
    });
    const kept = files.filter((file) => file.isOpen);
    for (const file of kept) file.close();
    publishAll(kept);
    return { result, files: kept.map((file) => file.path) };
  } finally {
    cleanUp();
  }
}
