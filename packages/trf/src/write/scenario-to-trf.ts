import { checkScenario, type Diagnostic, type EntryDemand, type Scenario, type ScenarioInput } from '@corsim/scenario';
import { Ancestry, ByLink, chunks, groupBy, linkRef, pathText } from '@corsim/scenario/internal';
import { diagnose } from '@corsim/scenario/internal/formats';
import { readScenario } from '../read-scenario.js';
import { beyondCards } from './beyond-cards.js';
import { column, Deck, type Decks, fileText, minutes, modelsOf, type Refuse } from './deck.js';
import { condensed, hasError, verify } from './verify.js';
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
  const { listInput, echoNetwork } = scenario.run.reports;
  const omit = listInput ? (echoNetwork ? 'nothing' : 'tables') : echoNetwork ? 'listing' : 'both';

  const runControl = new Deck(refuse);
  writeRunControl(
    runControl,
    scenario,
    scenario.freeways.surveillance.some(({ timing }) => timing === 'offline'),
    modelsOf(periods[0])[0],
  );
  return fileText(runControl, periods, omit, trailerLines(scenario.drawing));
}

/** The records that a scenario takes, and an error for each value that does not fit its field. */
export function cardsOf(scenario: Scenario): { text: string; refusals: Diagnostic[] } {
  const refusals: Diagnostic[] = [];
  let ancestry: Ancestry | undefined;
  const text = writeText(scenario, (item, member, message) => {
    const path = (ancestry ??= new Ancestry().add(scenario)).pathOf(item);
    refusals.push(diagnose('cannotWrite', { path: pathText(member in item ? [...path, member] : path) }, message));
  });
  return { text, refusals };
}

/** Writes a scenario as the text of a .trf file, or says what 80 columns cannot hold. */
export function scenarioToTrf(input: ScenarioInput): TrfResult {
  const { scenario, diagnostics: findings } = checkScenario(input);
  if (!scenario) return { diagnostics: findings };
  const beyond = condensed(beyondCards(scenario));
  if (hasError(beyond)) return { diagnostics: beyond };
  // By now it can only be `corsim`, which is what a .trf file means without saying so.
  delete scenario.run.driving;
  const { text, refusals } = cardsOf(scenario);
  const diagnostics = [...beyond, ...condensed(refusals.length > 0 ? refusals : verify(scenario, readScenario(text)))];
  return hasError(diagnostics) ? { diagnostics } : { text, diagnostics };
}
