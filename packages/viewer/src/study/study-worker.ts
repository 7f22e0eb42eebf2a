import { completeConfiguration, createOutputProcessor, type ConfigurationFile } from '@corsim/outproc';
import { readSeedFile, runStudy, writeSeedFile, type KeyMeasure } from '@corsim/study';
import type { Scenario, Seeds } from '@corsim/trf';
import { reasonOf } from '../run/protocol.js';

export interface StudyRequest {
  scenario: Scenario;
  caseName: string;
  runs: number;
  configuration: ConfigurationFile;
  seedText?: string;
}

export interface StudyOutcome {
  files: File[];
  keyMeasures: KeyMeasure[];
  warnings: string[];
}

export type StudyReply = { progress: number } | { outcome: StudyOutcome } | { error: string };

const reply = (message: StudyReply): void => postMessage(message);

async function study({ scenario, caseName, runs, configuration, seedText }: StudyRequest): Promise<StudyOutcome> {
  const warnings: string[] = [];
  const { log, file: _, ...sources } = configuration.seeds ?? {};
  let used: Seeds[] = [];
  const { results, keyMeasures } = await runStudy(scenario, {
    runs,
    configuration,
    seeds: { ...sources, sets: seedText === undefined ? undefined : readSeedFile(seedText) },
    onWarning: (warning) => warnings.push(warning),
    onPlanned(planned): void {
      used = planned.map(({ seeds }) => seeds);
    },
    onEvent({ run }, event): void {
      if ('progress' in event) reply({ progress: (run - 1 + event.progress) / runs });
    },
  });
  for (const { run, error } of results.failures) warnings.push(`Run ${run} failed: ${error}`);
  const parts = new Map<string, BlobPart[]>();
  const write = (ending: string, content: string | Uint8Array): void => {
    parts.set(ending, [...(parts.get(ending) ?? []), content as BlobPart]);
  };
  await createOutputProcessor(completeConfiguration(configuration).format).process(results, {
    caseName,
    options: {},
    write,
  });
  if (log) write('.rns', writeSeedFile(used));
  return { files: [...parts].map(([ending, content]) => new File(content, caseName + ending)), keyMeasures, warnings };
}

onmessage = ({ data }: MessageEvent<StudyRequest>): void => {
  study(data).then(
    (outcome) => reply({ outcome }),
    (error: unknown) => reply({ error: reasonOf(error) }),
  );
};
