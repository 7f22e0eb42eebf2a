import { checkScenario, type Driving, type ScenarioInput, withDriving } from '@corsim/scenario';
import { listed, plainText } from '@corsim/scenario/internal';
import { checkDrivingOption, diagnose, MESSAGES } from '@corsim/scenario/internal/formats';
import { readScenario } from '@corsim/trf';
import { type ImportFormat, type ImportNote, type ImportResult, type SourceFile, Unreadable } from './account.js';
import { applyCounts, type CountOptions } from './counts/index.js';
import { mayLackOnlyShares } from './counts/checked-case.js';
import { isOfAssumedDemand } from './counts/notices.js';
import { FORMAT_NAMES, formatOf, whyUnknown } from './formats.js';
import { importOsm } from './osm/index.js';
import type { OsmOptions } from './osm/options.js';
import { importTno } from './tno/index.js';
import { VOLUME_TOPICS } from './utdf/demand.js';
import { importUtdf, type UtdfOptions } from './utdf/index.js';

export interface ImportOptions extends UtdfOptions, OsmOptions, CountOptions {
  /** Turning counts, which become the demand. Counts among the files themselves are found without this. */
  counts?: readonly SourceFile[];
  /** In place of `hcm`, or of the `corsim` of a TRAFED model, or of the way that an existing case has. */
  driving?: Driving;
}

/** What each option is for. */
const FORMAT_OF_OPTION: Record<Exclude<keyof ImportOptions, 'counts' | 'driving'>, [ImportFormat, string]> = {
  peakHourFactor: ['utdf', 'The peak-hour factor'],
  box: ['osm', 'A box'],
  leastClass: ['osm', 'A least class of road'],
  sites: ['counts', 'A file of sites'],
  span: ['counts', 'A span'],
  days: ['counts', 'A choice of days'],
  balance: ['counts', 'Balancing'],
  dayFirst: ['counts', 'The order of dates'],
};

function checkOptions(options: ImportOptions, formats: (ImportFormat | undefined)[]): void {
  for (const [name, [format, words]] of Object.entries(FORMAT_OF_OPTION)) {
    if (options[name as keyof ImportOptions] && !formats.includes(format))
      throw new Unreadable(`${words} is only for ${FORMAT_NAMES[format]}, and none is given.`);
  }
}

/** A .trf file or scenario JSON, to which counts are to be added. JSON stays as short as it was written. */
function readExisting(file: SourceFile): ImportResult {
  const { scenario, diagnostics, file: records } = readScenario(file.content, { fileName: file.name });
  if (diagnostics[0]?.code === MESSAGES.notAScenario.code) throw new Unreadable(whyUnknown(file), { file: file.name });
  if (!scenario && (records || !mayLackOnlyShares({ diagnostics }))) return { notes: [], diagnostics };
  const input: ScenarioInput = records && scenario ? scenario : JSON.parse(plainText(file.content));
  return { input, scenario, notes: [], diagnostics };
}

function readNetwork(files: SourceFile[], options: ImportOptions): ImportResult | Promise<ImportResult> {
  const formats = files.map(formatOf);
  if (formats.every((format) => format === 'utdf')) return importUtdf(files, options);
  if (files.length > 1) {
    for (const file of files.filter((_, place) => !formats[place])) readExisting(file);
    const names = listed(files.map(({ name }) => name));
    throw new Unreadable(
      `${names} are each a network. Import them one at a time: only Synchro files join, as periods.`,
    );
  }
  const [file] = files;
  if (formats[0] === 'tno') return importTno(file);
  if (formats[0] === 'osm') return importOsm(file, options);
  return readExisting(file);
}

function driven(result: ImportResult, driving?: Driving): ImportResult {
  const { input, scenario } = result;
  if (!driving || !input || driving === ((scenario ?? input).run?.driving ?? 'corsim')) return result;
  // A whole scenario has the defaults of its present way filled in.
  const changed = input === scenario ? withDriving(scenario, driving) : { ...input, run: { ...input.run, driving } };
  const checked = checkScenario(changed);
  if (input === scenario && checked.scenario) return { ...result, input: checked.scenario, scenario: checked.scenario };
  return { ...result, input: changed, scenario: undefined, ...checked };
}

/** What a reader said of the demand that counts replace. */
const isOutdatedByCounts = ({ topic, message }: ImportNote): boolean =>
  topic === 'demand' ? isOfAssumedDemand(message) : Object.values<string>(VOLUME_TOPICS).includes(topic);

async function read(files: readonly SourceFile[], options: ImportOptions): Promise<ImportResult> {
  const networks = files.filter((file) => formatOf(file) !== 'counts');
  const counts = [...files.filter((file) => !networks.includes(file)), ...(options.counts ?? [])];
  if (networks.length === 0) {
    if (counts.length === 0) throw new Unreadable('There is no file to import.');
    const message = 'Turning counts need a network. Import them together with a case, a Synchro model or a map.';
    throw new Unreadable(message, { file: counts[0].name });
  }
  checkOptions(options, [...networks.map(formatOf), ...(counts.length > 0 ? ['counts' as const] : [])]);
  const network = driven(await readNetwork(networks, options), options.driving);
  const takesCounts = counts.length > 0 && mayLackOnlyShares(network);
  if (!network.input || !(network.scenario ?? takesCounts)) return network;
  if (counts.length > 0) {
    const counted = await applyCounts(network.input, counts, options);
    const notes = network.notes.filter((note) => !isOutdatedByCounts(note));
    return { ...counted, format: network.format ?? 'counts', notes: [...notes, ...counted.notes] };
  }
  if (!network.format)
    throw new Unreadable('This is a case already, and there are no counts to add to it.', { file: networks[0].name });
  return network;
}

/**
 * Makes a scenario of a Synchro model, a TRAFED model or a map, whose format it tells from the content. Several Synchro
 * files become periods. With counts, the network may also be a .trf file or scenario JSON.
 *
 * Bad input gives an error among the diagnostics, never an exception.
 */
export async function importFiles(files: readonly SourceFile[], options: ImportOptions = {}): Promise<ImportResult> {
  checkDrivingOption(options.driving);
  const result = await read(files, options).catch((error: unknown): ImportResult => {
    if (!(error instanceof Unreadable)) throw error;
    return { notes: [{ kind: 'error', topic: 'unreadable', message: error.message, ...error.place }], diagnostics: [] };
  });
  const errors = result.notes
    .filter(({ kind }) => kind === 'error')
    .map(({ line, where, message }) => diagnose('cannotImport', { line }, where ? `${where}: ${message}` : message));
  return { ...result, diagnostics: [...errors, ...result.diagnostics] };
}
