import { linkName, listed } from '../../diagnostics/wording.js';
import type { Closures, Crossing, CrossingPlace } from '../../model/crossings.js';
import {
  closedSecondsOf,
  crossingKind,
  type Gate,
  gatesOf,
  REOPENING_SECONDS,
  warningOf,
} from '../../network/crossings.js';
import { linkKey } from '../../network/links.js';
import type { Checker } from '../checker.js';

const TIMINGS = ['atSeconds', 'headway', 'perHour'] as const;

function isOnRoad(checker: Checker, crossing: Crossing, place: CrossingPlace): boolean {
  const freeway = checker.freeways.get(place);
  if (!checker.host(place, freeway ?? checker.street(place, place), 'a crossing')) return false;
  if (freeway && place === crossing && crossing.saturationFlow !== undefined) {
    const message = `Crossing ${crossing.id} is on a freeway, where a queue leaves as its drivers follow each other.`;
    checker.report('badCrossing', crossing, 'saturationFlow', message, 'Take "saturationFlow" out.');
  }
  return true;
}

function checkGate(checker: Checker, crossing: Crossing, gate: Gate, others: readonly [Crossing, Gate][]): void {
  const { link, place, line, clear } = gate;
  const what = `Crossing ${crossing.id}`;
  if (line < 0 || clear > link.length) {
    const message = `${what} runs from ${Math.round(line)} to ${Math.round(clear)} ft along link ${linkName(link)}, which is ${link.length} ft long.`;
    const remedy = '"position" is that of its middle. Move it, or give it a smaller "width".';
    return checker.report('doesNotFit', place, 'position', message, remedy);
  }
  const met = others.find(([, other]) => other.link === link && other.line < clear && line < other.clear);
  if (!met) return;
  const message = `${what} overlaps crossing ${met[0].id} on link ${linkName(link)}.`;
  const remedy = 'A crossing closes both directions. Give one crossing all the closures, or move them apart.';
  checker.report('badCrossing', place, 'position', message, remedy);
}

function checkTiming(checker: Checker, crossing: Crossing, closures: Closures): void {
  const what = `crossing ${crossing.id}`;
  const given = TIMINGS.filter((name) => closures[name] !== undefined);
  if (given.length !== 1) {
    const fault = given.length === 0 ? 'do not say when they come' : `have ${listed(given.map((name) => `"${name}"`))}`;
    const remedy = 'Give each item of "closures" one of "atSeconds", "headway" and "perHour".';
    return checker.report('badCrossing', closures, given[1], `Closures of ${what} ${fault}.`, remedy);
  }
  if (closures.offset !== undefined && closures.headway === undefined) {
    const message = `Closures of ${what} have an offset but no headway.`;
    checker.report('badCrossing', closures, 'offset', message, 'Take "offset" out.');
  }
  const end = checker.startOf(checker.scenario.periods.length);
  const late = closures.atSeconds?.find((time) => time >= end);
  if (late !== undefined) {
    const message = `A closure of ${what} is at second ${late}, and the run ends at second ${end}.`;
    checker.report('doubtful', closures, 'atSeconds', message, 'Times count from the start of the first period.');
  }
  const seconds = closedSecondsOf(crossing, closures);
  const headway = closures.headway ?? (closures.perHour ? 3600 / closures.perHour : Infinity);
  if (headway <= seconds) {
    const message = `Closures of ${what} last ${Math.round(seconds)} s and come every ${Number(headway.toFixed(1))} s, which leaves the road no time.`;
    checker.report('badCrossing', closures, given[0], message, 'Make them shorter or fewer.');
  }
}

function checkDuration(checker: Checker, crossing: Crossing, closures: Closures): void {
  const what = `crossing ${crossing.id}`;
  const isBridge = crossingKind(crossing) === 'drawbridge';
  const train = (['trainLength', 'trainMph'] as const).find((name) => closures[name] !== undefined);
  if (train && (isBridge || closures.closedSeconds !== undefined)) {
    const message = `"${train}" has no effect at ${what}, ${isBridge ? 'which is a drawbridge' : 'beside "closedSeconds"'}.`;
    checker.report(
      'badCrossing',
      closures,
      train,
      message,
      'Give only "closedSeconds", or at a railway only the train.',
    );
  }
  const seconds = closedSecondsOf(crossing, closures);
  if (seconds <= warningOf(crossing) + REOPENING_SECONDS) {
    const message = `A closure of ${what} lasts ${seconds} s, of which the warning takes ${warningOf(crossing)} s and the reopening ${REOPENING_SECONDS} s.`;
    checker.report('badCrossing', closures, 'closedSeconds', message, 'Lengthen it, or shorten "warningSeconds".');
  }
}

/** Each crossing lies on its links, clear of the others, and has closures that say when they come and how long they last. */
export function checkCrossings(checker: Checker): void {
  const { crossings = [] } = checker.scenario.streets;
  checker.unique(crossings, ({ id }) => `crossing ${id}`);
  const placed: [Crossing, Gate][] = [];
  for (const crossing of crossings) {
    const places = [crossing, ...(crossing.alsoCloses ?? [])];
    if (new Set(places.map(linkKey)).size < places.length)
      checker.unique(places, (place) => `link ${linkName(place)} of crossing ${crossing.id}`);
    else if (places.every((place) => isOnRoad(checker, crossing, place))) {
      for (const gate of gatesOf(checker.scenario, crossing)) {
        checkGate(checker, crossing, gate, placed);
        placed.push([crossing, gate]);
      }
    }
    for (const closures of crossing.closures) {
      checkTiming(checker, crossing, closures);
      checkDuration(checker, crossing, closures);
    }
  }
}
