import type { Scenario } from '@corsim/scenario';
import type { Scene } from '../map/scene.js';
import type { Message } from '../run/protocol.js';

export interface CaseFile {
  name: string;
  /** Set if it was in a folder that was dropped. */
  folder?: string;
  isRemote?: boolean;
  /** Set on counts, and on a later period of a Synchro model, which are imported together with the case. */
  isSource?: boolean;
  /** Set on a file that the case, if it is an alternative, may rest on. */
  isBase?: boolean;
  read(): Promise<Blob>;
}

/** What the command says of the case that it serves. */
export interface ServedCase {
  files: string[];
  bases?: string[];
  isReplay: boolean;
  /** The same whenever this file is served. */
  home: string;
  /** The name of the file that `corsim edit` writes, and whether there is none yet. */
  target?: string;
  isNew?: boolean;
  /** Set if the case is imported, and the file that it would be saved as is there already. */
  isTargetTaken?: boolean;
}

export type CaseFormat = 'trf' | 'json' | 'alternative' | 'import';

export interface OpenCase {
  /** The same for each version of a case that is saved or dropped again. */
  id: number;
  name: string;
  /** Whether it came from `corsim view`, and so is reloaded when it is saved. */
  isServed: boolean;
  /** All that was given with it, itself included. */
  files: CaseFile[];
  format: CaseFormat;
  /** Its own file, as it was read. */
  content: Uint8Array;
  /** The whole case without its defaults, if it is an alternative or was imported. */
  json?: string;
  /** None once it has been in the editor. */
  lines: string[];
  /** Absent if the file has errors. */
  scenario?: Scenario;
  faults: Message[];
  /** What its import read, assumed, repaired and left out. */
  account?: Message[];
  scene: Scene;
}
