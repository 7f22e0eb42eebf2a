// This module holds the importer, and is loaded only for a file that is no .trf or JSON.
import { formatOf, HEAD_BYTES, type ImportFormat, importFiles, type ImportNote } from '@corsim/import';
import type { Driving } from '@corsim/scenario';
import { plainText, type ScenarioResult } from '@corsim/trf';
import type { Message } from '../run/protocol.js';
import type { CaseFile } from './case.js';
import { bytesOf } from './recorded.js';

const LABELS = { read: 'Read', assumed: 'Assumed', repaired: 'Repaired', leftOut: 'Left out' };

export interface Imported extends ScenarioResult {
  /** The account, as messages. */
  account: Message[];
  /** The scenario without its defaults. */
  json: string;
  /** What the Input tab shows. */
  text: string;
}

export async function formatOfFile(file: CaseFile): Promise<ImportFormat | undefined> {
  return formatOf({ name: file.name, content: await bytesOf((await file.read()).slice(0, HEAD_BYTES)) });
}

/** Nothing, if the file is in no format that can be imported and has no counts to add. */
export async function importInput(
  name: string,
  content: Uint8Array,
  others: CaseFile[],
  driving?: Driving,
): Promise<Imported | undefined> {
  const format = formatOf({ name, content });
  if (!format && others.length === 0) return undefined;
  const more = others.map(async (file) => ({ name: file.name, content: await bytesOf(await file.read()) }));
  const { input, scenario, diagnostics, notes } = await importFiles([{ name, content }, ...(await Promise.all(more))], {
    driving,
  });
  const json = `${JSON.stringify(input ?? {}, undefined, 2)}\n`;
  // The others are binary, very long, or on one line.
  const showsSource = format === 'utdf';
  const messageOf = ({ kind, file = name, line, where, message, node }: ImportNote): Message[] => {
    if (kind === 'error') return [];
    const isShown = showsSource && file === name;
    const place = [file !== name && file, !isShown && line && `line ${line}`, where].filter(Boolean).join(', ');
    const text = `${LABELS[kind]}: ${message}${place && ` (${place})`}`;
    return [{ severity: kind === 'read' ? 'information' : 'warning', text, node, line: isShown ? line : undefined }];
  };
  return {
    scenario,
    diagnostics: showsSource ? diagnostics : diagnostics.map(({ line, columns, ...rest }) => rest),
    account: notes.flatMap(messageOf),
    json,
    text: showsSource ? plainText(content) : json,
  };
}
