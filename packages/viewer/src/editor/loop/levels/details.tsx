import type { SegmentFinding } from '@corsim/analysis';
import { type JunctionGlance, type ServiceAndQueue, TURN_LABELS } from '@corsim/analysis/internal';
import type { Scenario, TurnName } from '@corsim/scenario';
import { capitalised, linkKey, turnWords } from '@corsim/scenario/internal';
import type { JSX } from 'preact';
import { shownUnit } from '../../fields/quantity.js';
import { approachName, linkBound, streetName } from '../../fields/names.js';
import { units } from '../../state.js';
import { Change, figure, Letter, quantity, readingText } from './figures.js';
import { span } from './grading.js';
import { changeOf, type Mark } from './marks.js';

const FROM_THE_LEFT = Object.keys(TURN_LABELS) as TurnName[];
const BOUNDS = ['EB', 'WB', 'NB', 'SB', 'NEB', 'NWB', 'SEB', 'SWB'];

function Cell({ service }: { service?: ServiceAndQueue }): JSX.Element {
  if (!service) return <td />;
  const { queue, [span.value]: own } = service;
  const storage = queue && `Storage: ${quantity(queue.storage, 'ft')}`;
  return (
    <td title={[`Flow: ${quantity(own.volume.mean, 'veh/h')}`, storage].filter(Boolean).join('. ')}>
      {own.level && <Letter level={own.level} />} {figure(own.delay.mean, 's/veh')}
      {queue && (
        <small class={queue.isFull ? 'error' : 'muted'}>
          {queue.isPercentileCutOff && '≥'}
          {quantity(queue.percentile95, 'ft')}
          {queue.isFull && ' !'}
        </small>
      )}
    </td>
  );
}

function Approaches({ junction, scenario }: { junction: JunctionGlance; scenario: Scenario }): JSX.Element {
  const rows = junction.approaches
    .map((approach) => ({ approach, bound: linkBound(scenario, approach) }))
    .sort((a, b) => BOUNDS.indexOf(a.bound ?? '') - BOUNDS.indexOf(b.bound ?? ''));
  const movements = junction.approaches.flatMap((approach) => approach.movements);
  const turns = FROM_THE_LEFT.filter((turn) => movements.some(({ movement }) => movement === turn));
  const isOver = movements.some(({ queue }) => queue?.isFull);
  return (
    <>
      <table>
        <thead>
          <tr>
            <td />
            {['all', ...turns.map(turnWords)].map((words) => (
              <th key={words}>{capitalised(words)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ approach, bound }) => (
            <tr key={linkKey(approach)}>
              <th scope="row" title={approachName(scenario, approach)}>
                {bound ?? `From ${approach.upNode}`}
                <small class="muted">{streetName(scenario, approach)}</small>
              </th>
              <Cell service={approach} />
              {turns.map((turn) => (
                <Cell key={turn} service={approach.movements.find(({ movement }) => movement === turn)} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <small class="muted">
        Delay in s/veh, and the run’s 95th-percentile queue{isOver && '; ! is over its storage'}.
      </small>
    </>
  );
}

function segmentFacts({ length, [span.value]: { volume, speed } }: SegmentFinding): string {
  return `${quantity(volume.mean, 'veh/h')} at ${quantity(speed.mean, 'mph', 1)}, over ${quantity(length, 'ft')}`;
}

function kindText(mark: Mark, scenario: Scenario): string {
  if ('segment' in mark) return segmentFacts(mark.segment);
  const { control, [span.value]: grade } = mark.junction;
  return grade.approach ? `${control}: its worst approach, ${approachName(scenario, grade.approach)}` : control;
}

/** One junction or freeway segment. In brief it has no table of movements. */
export function Details({
  mark,
  scenario,
  isBrief,
}: {
  mark: Mark;
  scenario: Scenario;
  isBrief?: boolean;
}): JSX.Element {
  const { name, now, before } = mark;
  const change = changeOf(mark);
  return (
    <div class="level-details" role="group" aria-label={`Results of ${name}`}>
      <header>
        <b class="grow">{name}</b>
        <Letter level={now.level} /> {readingText(now)}
      </header>
      <small class="muted">
        {kindText(mark, scenario)}.{' '}
        {before && Math.abs(change) >= 0.05 && (
          <>
            It was {before.level && `${before.level}, `}
            {figure(before.value.mean, now.unit)} {shownUnit(now.unit, units.value)}:{' '}
            <Change change={change} unit={now.unit} />
          </>
        )}
      </small>
      {'junction' in mark && !isBrief && <Approaches junction={mark.junction} scenario={scenario} />}
    </div>
  );
}
