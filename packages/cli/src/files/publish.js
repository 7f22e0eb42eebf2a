import { CommandError } from '../errors.js';
/** For all the files together. A scan of a large file takes seconds. */
const PATIENCE_MILLISECONDS = 10_000;
function faultOf(publish) {
  try {
    return void publish();
  } catch (error) {
    if (error instanceof CommandError) return error.message;
    throw error;
  }
}
/** Gives finished drafts their names. One that cannot have its name is kept under another, which the error gives. */
export function publishAll(files) {
  const late = files.filter((file) => faultOf(() => file.publish(0)));
  // The command may be stopped while it waits.
  for (const file of late) file.keep();
  const deadline = performance.now() + PATIENCE_MILLISECONDS;
  const faults = late.flatMap((file) => {
    const fault = faultOf(() => file.publish(deadline - performance.now()));
    return fault ? `${fault} The finished file is kept as ${file.setAside()}.` : [];
  });
  if (faults.length > 0) throw new CommandError(faults.join('\n'));
}
