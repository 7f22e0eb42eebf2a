import { Simulation } from '@corsim/engine';
import { completeConfiguration, createOutputProcessor, listObjects } from '@corsim/outproc';
import type { ConfigurationFile, ListedObject } from '@corsim/outproc';
import { readSeedFile, runStudy, writeSeedFile, type KeyMeasure } from '@corsim/study';
import type { Scenario, Seeds } from '@corsim/scenario';
import { catalogue, type ClassName, type RunDescription } from '@corsim/txd';
import { reasonOf } from '../run/protocol.js';
import { troubleLines, type TroubleLine } from './troubles.js';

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
  troubles: TroubleLine[];
}

export type ObjectsByClass = [ClassName, ListedObject[]][];

export interface Listing {
  description: RunDescription;
  objects: ObjectsByClass;
}

export type StudyReply = Listing | { progress: number } | { outcome: StudyOutcome } | { error: string };

const reply = (message: StudyReply): void => postMessage(message);

async function study({ scenario, caseName, runs, configuration, seedText }: StudyRequest): Promise<StudyOutcome> {
  const warnings: string[] = [];
  const { log, file: _, ...sources } = configuration.seeds ?? {};
  let used: Seeds[] = [];
  const made = await runStudy(scenario, {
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
  const { results, keyMeasures } = made;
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
  const files = [...parts].map(([ending, content]) => new File(content, caseName + ending));
  return { files, keyMeasures, warnings, troubles: troubleLines(made) };
}

function listingOf(scenario: Scenario): Listing {
  const { description } = new Simulation(scenario);
  const classes = Object.keys(catalogue) as ClassName[];
  return { description, objects: classes.map((name) => [name, listObjects(description, name)]) };
}

// A scenario alone asks for its objects.
onmessage = async ({ data }: MessageEvent<StudyRequest | { scenario: Scenario }>): Promise<void> => {
  try {
    reply('runs' in data ? { outcome: await study(data) } : listingOf(data.scenario));
  } catch (error) {
    reply({ error: reasonOf(error) });
  }
};
