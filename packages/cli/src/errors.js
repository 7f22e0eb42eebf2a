import { getSystemErrorMap } from 'node:util';
export const ExitCode = { ok: 0, badInput: 1, wrongCall: 2 };
/** A failure that the user can put right. Its message is all that they see. */
export class CommandError extends Error {
  constructor(message, exitCode = ExitCode.badInput) {
    super(message);
    this.exitCode = exitCode;
  }
}
const CAUSES = {
  EISDIR: 'it is a folder',
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of that path is a file, not a folder',
  EEXIST: 'a file of that name is in the way',
  EBUSY: 'another program has it open',
  EPERM: 'permission denied, or another program has it open',
};
export function causeOf({ code = '', errno, message }) {
  return CAUSES[code] ?? getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}
/** Does something to a file, and reports a failure as "Cannot `verb` `path`: cause." */
export function withFile(verb, path, action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    throw new CommandError(`Cannot ${verb} ${path}: ${causeOf(error)}.`);
  }
}
/** Users' code can throw anything. */
export const reasonOf = (error) => (error instanceof Error ? error.message : String(error));
