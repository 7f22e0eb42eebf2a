// This module is loaded only for an alternative.
import { type CaseSource, type Driving, isAlternative, readAlternative } from '@corsim/scenario';
import { plainText, readScenario, type ScenarioResult } from '@corsim/trf';
import { startsAsCase } from '@corsim/trf/internal';
import type { Message } from '../run/protocol.js';
import type { CaseFile } from './case.js';
import { bytesOf } from './recorded.js';

export interface OpenedAlternative extends ScenarioResult {
  /** What it rests on, and how that was imported. */
  account: Message[];
  /** The whole case. */
  json: string;
  /** Set if its base is not among the files. */
  lack?: string;
}

const fileNameOf = (path: string): string => path.split(/[\\/]/).at(-1)!;

/** A page is told only the names of files, so a base is found by its name, whatever folder its path gives. */
const isBaseNamed = (base: string, { name }: CaseFile): boolean =>
  fileNameOf(base).toLowerCase() === name.toLowerCase();

/** The files that an alternative among them names as its base. */
export async function basesAmong(files: CaseFile[], alternatives: CaseFile[]): Promise<CaseFile[]> {
  const bases = new Set<CaseFile>();
  for (const alternative of alternatives) {
    const bytes = await bytesOf(await alternative.read());
    const base = isAlternative(bytes) && /"base"\s*:\s*"([^"]*)"/.exec(plainText(bytes))?.[1];
    for (const file of files) if (base && file !== alternative && isBaseNamed(base, file)) bases.add(file);
  }
  return [...bases];
}

export async function openAlternative(
  input: CaseFile,
  content: Uint8Array,
  candidates: CaseFile[],
  driving?: Driving,
): Promise<OpenedAlternative> {
  const used = [input];
  let [account, lack]: [Message[], string?] = [[]];
  const {
    input: whole,
    bases,
    ...result
  } = await readAlternative(
    { name: input.name, content, id: '0' },
    {
      driving,
      async open(base, from): Promise<CaseSource> {
        const isNamed = (file: CaseFile): boolean => isBaseNamed(base, file);
        // A namesake in another folder is another file, and no circle.
        const file =
          candidates.find((each) => isNamed(each) && !used.some(({ read }) => read === each.read)) ??
          (base.includes('/') ? undefined : used.find(isNamed));
        if (!file) {
          lack = `${from.name} needs its base, ${fileNameOf(base)}.`;
          throw new Error(`There is no ${base}.`);
        }
        used.push(file);
        return { name: file.name, content: await bytesOf(await file.read()), id: String(used.indexOf(file)) };
      },
      async read({ name, content: bytes }) {
        const imported =
          !startsAsCase(bytes) && (await (await import('./imports.js')).importInput(name, bytes as Uint8Array, []));
        if (!imported) return readScenario(bytes, { fileName: name });
        account = imported.account.map(({ line, ...message }) => message);
        return { ...imported, input: JSON.parse(imported.json) };
      },
    },
  );
  const names = bases.map(({ name }) => name).join(', which is an alternative to ');
  const told: Message[] = names
    ? [{ severity: 'information', text: `${input.name} is an alternative to ${names}.` }]
    : [];
  return { ...result, account: [...told, ...account], json: `${JSON.stringify(whole ?? {}, undefined, 2)}\n`, lack };
}
