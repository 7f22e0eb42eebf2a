import { catalogue } from '@corsim/txd';
import { TURN_CODES } from '@corsim/txd/internal';
import type { JSX } from 'preact';
import { AUTOMATED, colourOf, EMERGENCY, fleetKeys, TURNS } from '../map/palette.js';
import { emergencyFleets } from '../map/priority.js';
import { formatFromTo, wordsOf } from '../results/format.js';
import { isMean } from '../results/readings.js';
import { classesOf, colourOn, hasFixedScale, SPEED_SCALE } from '../results/scales.js';
import { MEASURES } from '../results/spans.js';
import {
  chosenSpan,
  colouring,
  measure,
  openCase,
  shownTimes,
  spans,
  startClock,
  theme,
  withNodes,
} from '../state/state.js';
import { refitScales, tints } from '../state/tints.js';
import { Check, Choice } from './widgets.js';
import { DrivingChoice } from './driving-choice.js';

/** These head the list, and the rest follow by name. */
const USUAL_MEASURES = ['SpeedAverage', 'Volume', 'DelayControlPerVehicle', 'DensityPerLane'];

const measureOptions = (names: string[]): [string, string][] =>
  [...new Set([...USUAL_MEASURES, ...names.toSorted()])].map((name) => [name, wordsOf(name)]);

export function SpanChoice(): JSX.Element {
  const intervals = spans.value.map(
    ({ startSeconds, endSeconds }, i) =>
      [i, formatFromTo(startClock() + startSeconds, startClock() + endSeconds)] as const,
  );
  return (
    <Choice<typeof chosenSpan.value>
      label="Interval"
      value={chosenSpan.value}
      options={[['now', 'Current'], ['all', 'Whole run so far'], ...intervals]}
      onChange={(value) => (chosenSpan.value = value)}
    />
  );
}

function Keys({ keys, isScale }: { keys: [string, string][]; isScale?: boolean }): JSX.Element {
  return (
    <ul class={`keys ${isScale ? 'scale' : ''}`}>
      {keys.map(([name, background]) => (
        <li key={name}>
          <i style={{ background }} />
          {name}
        </li>
      ))}
    </ul>
  );
}

/** What a link has no value for, and so stays grey. */
function greyOf(name: string): string {
  const [ofStreets, ofFreeways] = [catalogue.streetLink, catalogue.freewayLink].map(({ measures }) => name in measures);
  const lacks = [
    /(Left|Through|Right)$/.test(name) && 'no such movement',
    isMean(name) && 'no traffic',
    !ofStreets && 'a street',
    !ofFreeways && 'a freeway',
    'an entry or exit',
  ];
  return `No value: ${new Intl.ListFormat('en', { type: 'disjunction' }).format(lacks.filter((lack) => lack !== false))}`;
}

function LinkLegend({ name }: { name: string }): JSX.Element {
  if (!tints.value) return <p class="muted">Colours come after the first interval.</p>;
  const { scale, hasStanding } = tints.value;
  const others: [string, string][] = [[greyOf(name), colourOf('asphalt', theme.value)]];
  if (hasStanding) others.unshift(['Also traffic that stood still', colourOn(scale, 'standing')!]);
  return (
    <div class="legend" role="group" aria-label="Legend of the links">
      <header title={MEASURES[name].definition}>
        <span>
          {MEASURES[name].unit}, {shownTimes.value}
        </span>
        {!hasFixedScale(name) && (
          <button title="Fit the scale to the results that there are now" onClick={refitScales}>
            Refit
          </button>
        )}
      </header>
      <Keys keys={classesOf(scale)} isScale />
      <Keys keys={others} />
    </div>
  );
}

export function Display(): JSX.Element {
  const hasUTurns = openCase.value?.scene.network.roads.some(({ outs }) =>
    outs.some(({ movement }) => movement === 'uTurn'),
  );
  const hasAutomated = openCase.value?.scenario?.fleets?.some(({ automation }) => automation);
  const hasEmergency = emergencyFleets(openCase.value?.scenario).length > 0;
  const hasTrains = openCase.value?.scenario?.transit.routes.some(({ rail }) => rail);
  const fleets = fleetKeys(hasTrains).filter(
    (_, place) => (place !== AUTOMATED || hasAutomated) && (place !== EMERGENCY || hasEmergency),
  );
  const keys =
    colouring.value === 'fleet' ? fleets : [...TURNS.slice(0, 4), ...(hasUTurns ? [TURNS[TURN_CODES.uTurn]] : [])];
  return (
    <section class="card display" aria-label="Display">
      <DrivingChoice />
      <Choice
        label="Vehicles"
        value={colouring.value}
        options={[
          ['fleet', 'Fleet'],
          ['speed', 'Speed'],
          ['turn', 'Next turn'],
        ]}
        onChange={(value) => (colouring.value = value)}
      />
      {colouring.value === 'speed' ? (
        <div class="legend" role="group" aria-label="Legend of the vehicles">
          <header>mph</header>
          <Keys keys={classesOf(SPEED_SCALE)} isScale />
        </div>
      ) : (
        <Keys keys={keys.map(([name, paint]) => [name, colourOf(paint, 'light')])} />
      )}
      <Choice
        label="Links"
        value={measure.value}
        options={[['', 'Plain'], ...measureOptions(Object.keys(MEASURES))]}
        onChange={(value) => (measure.value = value)}
      />
      {measure.value && <SpanChoice />}
      {measure.value && <LinkLegend name={measure.value} />}
      <Check label="Node numbers" isOn={withNodes.value} onChange={(isOn) => (withNodes.value = isOn)} />
    </section>
  );
}
