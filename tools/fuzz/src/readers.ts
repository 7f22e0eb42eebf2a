import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ROOT } from '../../workspace/src/prepare.js';
import type { FuzzOptions } from './fuzz.js';

/** For each module in `targets/`: the source that guides its search, and the ending of the examples that it starts from. */
const READERS = {
  trf: { source: '(scenario|trf)/src/(?!testing|write|edit)', examples: '.trf' },
  json: { source: 'scenario/src/(?!edits)', examples: '.json' },
  alternative: { source: 'scenario/src/(alternatives|edits)/', examples: '.alternative' },
  run: { source: '(core|netsim|fresim|engine)/src/', examples: '.json' },
  tno: { source: 'import/src/(tno/|xml|text-pieces|formats|import-files)', examples: '.tno' },
  utdf: { source: 'import/src/utdf/(?!.*testing)', examples: 'utdf.csv' },
  counts: { source: 'import/src/(counts/|sheets)', examples: '-road-counts.csv' },
  osm: { source: 'import/src/(osm/(?!testing)|xml)', examples: '.osm' },
  rns: { source: 'study/src/runs/seed-file', examples: '.rns' },
  cfg: { source: 'outproc/src/(configuration|sampling/select)', examples: '.cfg' },
  binary: { source: 'txd-write/src/(input|.*read-|steps/records)', examples: '.ts0' },
};

export type ReaderName = keyof typeof READERS;

export const READER_NAMES = Object.keys(READERS) as ReaderName[];

export function readerOptions(name: ReaderName): Pick<FuzzOptions, 'module' | 'watched' | 'samples'> {
  const { source, examples } = READERS[name];
  const folder = join(ROOT, 'examples');
  const names = readdirSync(folder).filter((each) => each.endsWith(examples));
  return {
    module: fileURLToPath(new URL(`targets/${name}.ts`, import.meta.url)),
    watched: new RegExp(`packages/${source}`),
    samples: names.map((each) => readFileSync(join(folder, each))),
  };
}
