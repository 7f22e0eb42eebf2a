import { appendFileSync, existsSync, readFileSync, renameSync } from 'node:fs';
import { resumable } from '@corsim/study/calibration';
import { buildVersion } from '../build-version.js';
import { withFile } from '../errors.js';
import { dieOf, onInterrupt } from '../files/interrupts.js';
import { outwaitLock } from '../files/locks.js';
import { unusedName } from '../files/names.js';
import { printLines } from '../terminal/text.js';
import { about } from './read-field.js';
/** That of a large network can be longer than a string may be. */
function* linesOf(bytes) {
  for (let start = 0; start < bytes.length;) {
    const found = bytes.indexOf('\n', start);
    const end = found < 0 ? bytes.length : found;
    yield bytes.toString('utf8', start, end);
    start = end + 1;
  }
}
/** Another build's runs may differ from this one's. They may also be hours of work, which that build can still finish. */
function setAside(path, other, own) {
  const kept = unusedName(path, 'old');
  withFile('rename', path, () => outwaitLock(() => renameSync(path, kept)));
  printLines(process.stderr, [
    `${path} is from corsim ${other}, whose runs cannot be mixed with those of ${own}, so the search starts afresh.`,
    `It is kept as ${kept}. To finish it with that version, give it back its name.`,
  ]);
}
/** Each run is added to the file as it ends, so even a process that is killed loses only the runs in hand. */
export async function withCheckpoint(path, pool, work) {
  const lines = existsSync(path) ? linesOf(withFile('read', path, () => readFileSync(path))) : [];
  const append = (text) => withFile('write', path, () => outwaitLock(() => appendFileSync(path, text)));
  const program = buildVersion();
  const saving = await about(path, () =>
    resumable(pool, { lines, append, program, setAside: (other) => setAside(path, other, program) }),
  );
  const release = onInterrupt((signal) => {
    release();
    dieOf(signal, `The finished runs are kept in ${path}. Give the same command again to go on.`);
  });
  return work(saving).finally(release);
}
