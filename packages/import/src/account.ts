import { checkScenario, type Diagnostic, type Scenario, type ScenarioInput } from '@corsim/scenario';

export type ImportFormat = 'utdf' | 'tno' | 'osm' | 'counts';

/** A file that is handed to a reader. Its name is only for messages. */
export interface SourceFile {
  name: string;
  content: string | Uint8Array;
}

/** Where in its source something stands. */
export interface SourcePlace {
  file?: string;
  /** From 1. */
  line?: number;
  /** In the format's own words, such as `[Lanes] Volume, node 12, NBL` or `way 4402`. */
  where?: string;
}

/** One line of an import's account of itself. An `error` means that there is no scenario. */
export interface ImportNote extends SourcePlace {
  kind: 'read' | 'assumed' | 'repaired' | 'leftOut' | 'error';
  /** The same few words for every note of one sort, by which a long account is summed up. */
  topic: string;
  message: string;
  /** The node of the scenario that it concerns. */
  node?: number;
}

export interface ImportResult {
  format?: ImportFormat;
  /** Without its defaults, as it is best saved. Absent if nothing could be read. */
  input?: ScenarioInput;
  /** Checked and complete. Absent if there is an error. */
  scenario?: Scenario;
  notes: ImportNote[];
  /** What the checks say of the scenario. */
  diagnostics: Diagnostic[];
}

/** Input from which nothing can be made. A reader throws it, and `imported` turns it into a note. */
export class Unreadable extends Error {
  constructor(
    message: string,
    readonly place: SourcePlace = {},
  ) {
    super(message);
  }
}

/** Gathers the notes of one import. */
export class Account {
  readonly notes: ImportNote[] = [];

  add(kind: ImportNote['kind'], topic: string, message: string, place: SourcePlace & { node?: number } = {}): void {
    this.notes.push({ kind, topic, message, ...place });
  }
}

/** Runs a reader, and checks what it makes. */
export async function imported(
  format: ImportFormat,
  read: (account: Account) => ScenarioInput | Promise<ScenarioInput>,
): Promise<ImportResult> {
  const account = new Account();
  const { notes } = account;
  try {
    const input = await read(account);
    return { format, input, notes, ...checkScenario(input) };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    account.add('error', 'unreadable', error.message, error.place);
    return { format, notes, diagnostics: [] };
  }
}
