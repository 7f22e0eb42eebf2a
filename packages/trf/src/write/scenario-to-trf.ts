import { checkScenario, type Diagnostic, type EntryDemand, type Scenario, type ScenarioInput } from '@corsim/scenario';
import { Ancestry, ByLink, chunks, counted, groupBy, linkRef, pathText } from '@corsim/scenario/internal';
import { diagnose } from '@corsim/scenario/internal/formats';
import { readScenario } from '../read-scenario.js';
import { column, Deck, type Decks, minutes, type Refuse } from './deck.js';
import { type Difference, differences } from './differences.js';
import { writeCalibration } from './write-calibration.js';
import { writeControl } from './write-control.js';
import { writeFreewayNetwork, writeFreewayPeriod } from './write-freeways.js';
import { trailerLines, writeGlobalNetwork, writeGlobalPeriod, writeRunControl } from './write-global.js';
import { writeStreetNetwork, writeStreetPeriod } from './write-streets.js';

export interface TrfResult {
  /** Absent if there is an error. */
  text?: string;
  diagnostics: Diagnostic[];
}

const MODELS = ['streets', 'freeways'] as const;

function writeEntry(deck: Deck, entry: EntryDemand): void {
  deck.add(50, entry);
  for (const points of chunks(entry.profile?.points ?? [], 8)) {
    deck.add(
      53,
      { ...linkRef(entry), kind: entry.profile?.kind, value: column(points, 'value'), minute: minutes(points) },
      entry,
    );
  }
}

function periodDecks(scenario: Scenario, refuse: Refuse): Decks[] {
  const streetLinks = ByLink.of(scenario.streets.links);
  const freewayLinks = ByLink.of(scenario.freeways.links);
  const histories = groupBy(
    scenario.periods.flatMap(({ controls }) => controls),
    ({ node }) => node,
  );
  return scenario.periods.map((period, index) => {
    const decks = { streets: new Deck(refuse), freeways: new Deck(refuse), global: new Deck(refuse) };
    if (index === 0) {
      writeStreetNetwork(decks.streets, scenario, streetLinks);
      writeFreewayNetwork(decks.freeways, scenario);
      writeCalibration(decks, scenario);
      writeGlobalNetwork(decks.global, scenario);
    }
    for (const entry of period.entries) writeEntry(streetLinks.has(entry) ? decks.streets : decks.freeways, entry);
    for (const control of period.controls)
      writeControl(decks.streets, control, histories.get(control.node) ?? [], streetLinks);
    writeStreetPeriod(decks.streets, scenario, period, streetLinks);
    writeFreewayPeriod(decks.freeways, period, freewayLinks);
    writeGlobalPeriod(decks.global, period);
    return decks;
  });
}

function writeText(scenario: Scenario, refuse: Refuse): string {
  const periods = periodDecks(scenario, refuse);
  const models = periods.map((decks) => MODELS.filter((model) => !decks[model].isEmpty));
  const { listInput, echoNetwork } = scenario.run.reports;
  const omit = listInput ? (echoNetwork ? 'nothing' : 'tables') : echoNetwork ? 'listing' : 'both';

  const runControl = new Deck(refuse);
  writeRunControl(
    runControl,
    scenario,
    scenario.freeways.surveillance.some(({ timing }) => timing === 'offline'),
    models[0][0],
  );
  const sections = [runControl];
  periods.forEach((decks, index) => {
    models[index].forEach((model, at) => {
      decks[model].add(170, { next: models[index][at + 1] });
      sections.push(decks[model]);
    });
    decks.global.add(210, index === periods.length - 1 ? { last: true, omit } : { next: models[index + 1][0] });
    sections.push(decks.global);
  });
  return [...sections.flatMap((deck) => deck.lines()), ...trailerLines(scenario.drawing), ''].join('\r\n');
}

const shown = (value: unknown): string =>
  Array.isArray(value) ? counted(value.length, 'item') : value === undefined ? 'nothing' : JSON.stringify(value);

/** Rounding, and changes that leave the traffic as it is, only draw a warning. */
function judge({ path, wanted, found }: Difference, { run }: Scenario): Diagnostic {
  const rounded = typeof wanted === 'number' && typeof found === 'number' && Math.abs(wanted - found) <= 0.5;
  const harmless =
    ['about', 'drawing'].includes(String(path[0])) ||
    ['name', 'channelized', 'maxSeconds'].includes(String(path.at(-1))) ||
    (path[0] === 'assignment' && run.task === 'simulate');
  const message =
    rounded || harmless
      ? `${shown(wanted)} is written as ${shown(found)}.`
      : `A .trf file cannot hold ${shown(wanted)} here: it would be read back as ${shown(found)}.`;
  return diagnose(rounded || harmless ? 'writtenInexactly' : 'cannotWrite', { path: pathText(path) }, message);
}

/** One message for the same member of many items. */
function condensed(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const groups = groupBy(
    diagnostics,
    ({ code, path, message }) => `${code} ${path?.replace(/\[\d+\]/g, '') ?? message}`,
  );
  return [...groups.values()].map(([first, ...more]) =>
    more.length === 0
      ? first
      : { ...first, message: `${first.message} The same goes for ${counted(more.length, 'more value')} of this kind.` },
  );
}

/** Reading the text back shows whatever the records could not hold, without a list of such things to keep up. */
function verify(scenario: Scenario, text: string): Diagnostic[] {
  const read = readScenario(text);
  if (read.scenario) return differences(scenario, read.scenario).map((difference) => judge(difference, scenario));
  return read.diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ message, link, node, recordType }) =>
      diagnose(
        'cannotWrite',
        { link, node, recordType },
        `Once in whole columns, the scenario is not valid. ${message}`,
      ),
    );
}

/** Writes a scenario as the text of a .trf file, or says what 80 columns cannot hold. */
export function scenarioToTrf(input: ScenarioInput): TrfResult {
  const { scenario, diagnostics: findings } = checkScenario(input);
  if (!scenario) return { diagnostics: findings };
  const refusals: Diagnostic[] = [];
  let ancestry: Ancestry | undefined;
  const text = writeText(scenario, (item, member, message) => {
    const path = (ancestry ??= new Ancestry().add(scenario)).pathOf(item);
    refusals.push(diagnose('cannotWrite', { path: pathText(member in item ? [...path, member] : path) }, message));
  });
  const diagnostics = condensed(refusals.length > 0 ? refusals : verify(scenario, text));
  return diagnostics.some(({ severity }) => severity === 'error') ? { diagnostics } : { text, diagnostics };
}
