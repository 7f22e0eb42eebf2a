import { labelOf, type Network } from '@corsim/geometry';
import type { Scenario } from '@corsim/scenario';
import { BinaryFileError } from '@corsim/txd-write';
import { readSpans, type Span } from '../results/spans.js';
import { reasonOf, type Message } from '../run/protocol.js';
import { checkRecording } from '../run/replay.js';
import { areNamesakes, companion, ofKind, recordingOf } from './companions.js';
import type { CaseFile } from './case.js';

/** What can be replayed of a case's files. What cannot is left out, with a message. */
export interface Recorded {
  parts: Blob[];
  spans: Span[];
  messages: Message[];
}

interface Case {
  name: string;
  scenario: Scenario;
  network: Network;
}

/** Enough for the first second of a city. */
const FIRST_BYTES = 2 ** 24;

export const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

const refusal = (file: CaseFile, { name }: Case, reason: unknown): Message => ({
  severity: 'error',
  text: `${file.name} cannot be replayed with ${name}. ${reasonOf(reason)}`,
});

async function readSteps(files: CaseFile[], open: Case): Promise<Omit<Recorded, 'spans'>> {
  const parts = recordingOf(files, open.name);
  const [first] = [...parts, ...ofKind(files, 'steps')];
  if (!first) return { parts: [], messages: [] };
  try {
    if (parts.length === 0) throw new Error('It continues a .ts0, which has to come with it.');
    const blobs = await Promise.all(parts.map((part) => part.read()));
    checkRecording(open.scenario, await bytesOf(blobs[0].slice(0, FIRST_BYTES)));
    return { parts: blobs, messages: [{ severity: 'information', text: `Replaying ${first.name}.` }] };
  } catch (error) {
    return { parts: [], messages: [refusal(first, open, error)] };
  }
}

async function readIntervals(files: CaseFile[], open: Case): Promise<Omit<Recorded, 'parts'>> {
  const file = companion(files, open.name, '.tid');
  if (!file) return { spans: [], messages: [] };
  const [spans, warnings]: [Span[], string[]] = [[], []];
  try {
    for (const span of readSpans(await bytesOf(await file.read()), open.network.find)) spans.push(span);
  } catch (error) {
    if (spans.length === 0 || !(error instanceof BinaryFileError))
      return { spans: [], messages: [refusal(file, open, error)] };
    warnings.push(`Only the start of ${file.name} is shown. ${error.message}`);
  }
  if (spans.length === 0) return { spans, messages: [refusal(file, open, 'It holds no interval.')] };
  const lacking = open.network.roads.find(
    (road) => road.kind === 'link' && Object.keys(spans[0].valuesOf(road, false)).length === 0,
  );
  if (lacking) {
    // A case may have gained links since its own run. Another's file that happens to fit inside it is refused.
    const reason = `It has no results for link ${labelOf(lacking)}.`;
    if (!areNamesakes(file.name, open.name)) return { spans: [], messages: [refusal(file, open, reason)] };
    warnings.push(`${file.name} is of another version of this case. ${reason}`);
  }
  const said: Message = { severity: 'information', text: `The results are those of ${file.name}.` };
  return { spans, messages: [said, ...warnings.map((text): Message => ({ severity: 'warning', text }))] };
}

export async function readRecorded(files: CaseFile[], open: Case): Promise<Recorded> {
  const [steps, intervals] = await Promise.all([readSteps(files, open), readIntervals(files, open)]);
  return { parts: steps.parts, spans: intervals.spans, messages: [...steps.messages, ...intervals.messages] };
}
