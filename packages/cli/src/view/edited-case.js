import { statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { formatOf as importFormatOf } from '@corsim/import';
import { isAlternative } from '@corsim/scenario';
import { startsAsCase } from '@corsim/trf/internal';
import { CommandError, ExitCode, withFile } from '../errors.js';
import { readCaseBytes } from '../files/read-case.js';
import { withoutEnding } from './case-files.js';
const isOurs = (path) => /^\.(trf|json)$/i.test(extname(path));
function checkNew(path, given) {
  if (!isOurs(path))
    throw new CommandError(`There is no ${given}. To start a new case, end its name with .json.`, ExitCode.wrongCall);
  if (!statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory())
    throw new CommandError(`Cannot start ${given}: there is no folder ${dirname(given)}.`);
}
/** Another program's file is saved as JSON beside it, and never over it. */
function targetOf(path, given) {
  const content = readCaseBytes(given);
  const isCase = content.length === 0 || startsAsCase(content) || isAlternative(content);
  if (!isCase && importFormatOf({ name: path, content }))
    return `${withoutEnding(path)}${/\.json$/i.test(path) ? '.imported' : ''}.json`;
  if (isCase || isOurs(path)) return path;
  throw new CommandError(`Cannot edit ${given}: it is no .trf file, scenario JSON or file that can be imported.`);
}
/** The file need not exist yet. */
export function findEditedCase(given) {
  const input = resolve(given);
  const exists = withFile('read', given, () => statSync(input, { throwIfNoEntry: false })) !== undefined;
  if (!exists) checkNew(input, given);
  return { input, recording: withoutEnding(input), isReplay: false, target: exists ? targetOf(input, given) : input };
}
