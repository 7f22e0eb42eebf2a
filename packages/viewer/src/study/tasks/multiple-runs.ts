import { Simulation } from '@corsim/engine';
import { completeConfiguration, createOutputProcessor, listObjects } from '@corsim/outproc';
import type { ConfigurationFile, ListedObject } from '@corsim/outproc';
import { readSeedFile, runnerOn, runStudy, writeSeedFile, type KeyMeasure } from '@corsim/study';
import type { Scenario, Seeds } from '@corsim/scenario';
import { sum } from '@corsim/scenario/internal';
import { catalogue, type ClassName, type RunDescription } from '@corsim/txd';
import { troubleLines, type TroubleLine } from '../troubles.js';
import type { Context } from '../workers/protocol.js';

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

export async function study(
  { scenario, caseName, runs, configuration, seedText }: StudyRequest,
  { pool, tell }: Context,
): Promise<StudyOutcome> {
  const warnings: string[] = [];
  const { log, file: _, ...sources } = configuration.seeds ?? {};
  const shares = new Map<number, number>();
  let used: Seeds[] = [];
  const made = await runStudy(scenario, {
    runs,
    configuration,
    seeds: { ...sources, sets: seedText === undefined ? undefined : readSeedFile(seedText) },
    runner: (job) => runnerOn(pool, job),
    onWarning: (warning) => warnings.push(warning),
    onPlanned(planned): void {
      used = planned.map(({ seeds }) => seeds);
    },
    onEvent({ run }, event): void {
      if ('message' in event) return;
      shares.set(run, 'progress' in event ? event.progress : 1);
      tell({ share: sum([...shares.values()]) / runs });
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

export function listingOf(scenario: Scenario): Listing {
  const { description } = new Simulation(scenario);
  const classes = Object.keys(catalogue) as ClassName[];
  return { description, objects: classes.map((name) => [name, listObjects(description, name)]) };
}
