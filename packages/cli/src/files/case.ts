import type { ImportResult } from '@corsim/import';
import type { ScenarioInput } from '@corsim/scenario';
import type { ScenarioResult } from '@corsim/trf';

export interface Case extends ScenarioResult {
  /** As the user typed it. */
  path: string;
  /** Set if the file is another program's. `remark` sums up the notes in a line, and `account` lists them. */
  imported?: Pick<ImportResult, 'format' | 'input' | 'notes'> & { remark: string; account: string[] };
  /** Set if the file is an alternative. */
  alternative?: {
    /** The paths of the files that it rests on, the nearest first. */
    bases: string[];
    /** The whole case, with what its base leaves to the defaults still left to them. */
    input?: ScenarioInput;
    /** These two are of the last base. */
    isOnTrf: boolean;
    imported?: Case['imported'];
  };
}

/** All that a case was read from, none of which may be overwritten. */
export const filesOfCase = ({ path, alternative }: Pick<Case, 'path' | 'alternative'>): string[] => [
  path,
  ...(alternative?.bases ?? []),
];
