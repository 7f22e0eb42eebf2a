import type { Driving } from '@corsim/scenario';
import type { JSX } from 'preact';
import { shell } from '../editor/load.js';
import { working } from '../editor/state.js';
import { complain, openInput } from '../state/open.js';
import { chosenDriving, openCase, shownDriving } from '../state/state.js';
import { Choice } from './widgets.js';

/** The file is read again, since only its text tells its own values from defaults. */
function drive(driving: Driving | undefined): void {
  const { files, isServed } = openCase.value!;
  const before = chosenDriving.value;
  chosenDriving.value = driving;
  if (working.value) return shell.value!.watch();
  openInput(files[0], files.slice(1), { isServed, isReplay: false }).catch((error: unknown) => {
    chosenDriving.value = before;
    complain(error);
  });
}

export function DrivingChoice(): JSX.Element | null {
  if (!shownDriving.value) return null;
  return (
    <Choice<Driving | undefined>
      label="Driving"
      value={chosenDriving.value}
      options={[
        [undefined, chosenDriving.value ? 'The case’s' : `The case’s: ${shownDriving.value}`],
        ['corsim', 'corsim'],
        ['hcm', 'hcm'],
      ]}
      onChange={drive}
    />
  );
}
