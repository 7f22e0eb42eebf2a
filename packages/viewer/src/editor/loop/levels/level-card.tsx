import type { Facility, Level } from '@corsim/analysis';
import { LEVELS, limitsOf } from '@corsim/analysis/internal';
import { boundsOf } from '@corsim/geometry';
import type { LinkRef } from '@corsim/scenario';
import { signal, useSignal } from '@preact/signals';
import { ChevronDown, ChevronUp, List, Settings2, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { uncover } from '../../../map/live-map.js';
import { plural } from '../../../results/format.js';
import type { OpenCase } from '../../../state/case.js';
import { selection, tab, wantedView } from '../../../state/state.js';
import { Check, Choice, IconButton } from '../../../ui/widgets.js';
import { shownUnit } from '../../fields/quantity.js';
import { isEditing, picked, units } from '../../state.js';
import { ReportFields } from '../dialogs/report-fields.js';
import { hindranceOf } from '../hindrance.js';
import { type Graded, reportOptions, works } from '../works.js';
import { Details } from './details.js';
import { Change, figure, Letter, quantity } from './figures.js';
import { chosenFollowing, graded, hideLevels, isDue, isFollowing, isStale, span } from './grading.js';
import { changeOf, hasMoved, type Mark } from './marks.js';
import { remarksOn } from './remarks.js';

interface CardProps {
  open: OpenCase;
  marks: Mark[];
  chosen?: Mark;
  onChoose(mark: Mark): void;
}

/** Feet of the map that are shown on each side of a place. */
const SURROUNDINGS = 700;

/** In a small window their table would cover the junction that has just been picked. */
const showsMovements = signal(matchMedia('(min-width: 1200px) and (min-height: 760px)').matches);

function bringIntoView({ anchors }: Mark): void {
  const { x, y } = anchors[0].at;
  wantedView.value = boundsOf([-SURROUNDINGS, SURROUNDINGS].map((feet) => ({ x: x + feet, y: y + feet })));
}

function showLink({ scene }: OpenCase, { upNode, downNode }: LinkRef): void {
  const road = scene.network.find({ upNode, downNode });
  if (!road) return;
  if (isEditing.value) picked.value = { links: [{ upNode, downNode }] };
  else selection.value = { road };
  wantedView.value = boundsOf(road.path.poses);
}

function Status({ open }: { open: OpenCase }): JSX.Element {
  const { progress, error } = works.levels;
  const [fault, runs] = [hindranceOf(open) ?? error.value, reportOptions.value.runs];
  const isFirst = graded.value && graded.value !== works.levels.result.value;
  const old = isStale.value ? 'Out of date. ' : isFirst ? `From the first run of ${runs}. ` : '';
  const next = progress.value || isDue.value ? 'Running…' : 'Run again (Ctrl+Enter).';
  return (
    <div role="status">
      {(old || progress.value || isDue.value) && (
        <p class={isStale.value ? 'warning' : 'muted'}>{old + (fault ? '' : next)}</p>
      )}
      {fault && (
        <p class="error">
          {fault}{' '}
          {!open.scenario && open.scene.network.roads.length > 0 && (
            <ShowButton label="Messages" onClick={() => (tab.value = 'Messages')} />
          )}
        </p>
      )}
      {!old && !fault && !progress.value && !isDue.value && !graded.value && (
        <p class="muted">The runs were stopped.</p>
      )}
    </div>
  );
}

function ShowButton({ label, onClick }: { label: string; onClick(): void }): JSX.Element {
  return (
    <button class="level-link" onClick={onClick}>
      {label}
    </button>
  );
}

function Summary({ of: { glance, before } }: { of: Graded }): JSX.Element {
  const delay = glance.delayPerVehicle.mean;
  const change = delay - (before?.delayPerVehicle.mean ?? NaN);
  return (
    <p>
      Network delay <b>{quantity(delay, 's/veh', 1)}</b>{' '}
      {Math.abs(change) >= 0.05 && <Change change={change} unit="s/veh" />}{' '}
      <span class="muted">({plural(glance.runs, 'whole run')})</span>
    </p>
  );
}

function Remarks({ open, of: { glance, scenario } }: { open: OpenCase; of: Graded }): JSX.Element {
  return (
    <>
      {remarksOn(glance, scenario).map(({ text, link }) => (
        <p key={text} class="warning">
          {text} {link && <ShowButton label="Show" onClick={() => showLink(open, link)} />}
        </p>
      ))}
    </>
  );
}

/** Such as `C: up to 35 s/veh at a signal, 25 s/veh at a sign or a roundabout, …`. */
function limitsText(level: Level): string {
  const place = LEVELS.indexOf(level);
  const limit = (facility: Facility, unit: string): string =>
    quantity(limitsOf(facility, reportOptions.value.hcmEdition)[Math.min(place, 4)], unit);
  return `${level}: ${level === 'F' ? 'over' : 'up to'} ${limit('signal', 's/veh')} at a signal, ${limit('sign', 's/veh')} at a sign or a roundabout, and ${limit('basic', 'pc/mi/ln')} on a basic freeway segment`;
}

function Legend({ marks }: Pick<CardProps, 'marks'>): JSX.Element {
  const has = (test: (mark: Mark) => unknown, text: string): string[] => (marks.some(test) ? [text] : []);
  const keys = [
    ...has((mark) => 'junction' in mark, 'round: delay at a junction'),
    ...has(({ now }) => now.isOfApproach, 'dashed: its worst approach'),
    ...has((mark) => 'segment' in mark, `square: ${shownUnit('pc/mi/ln', units.value)} on a freeway`),
    ...has(hasMoved, '▲▼ since the run before'),
  ];
  return (
    <p class="level-legend muted" role="group" aria-label="Legend of the levels">
      {LEVELS.map((level) => (
        <span key={level} title={limitsText(level)}>
          <Letter level={level} />
        </span>
      ))}{' '}
      {keys.join('; ')}
    </p>
  );
}

function Places({ marks, chosen, onChoose }: Omit<CardProps, 'open'>): JSX.Element {
  return (
    <ul class="level-list" aria-label="Places, from the worst">
      {marks.map((mark) => (
        <li key={mark.key}>
          <button aria-pressed={mark === chosen} onClick={() => (onChoose(mark), bringIntoView(mark))}>
            <Letter level={mark.now.level} />
            <span class="grow" title={mark.name}>
              {mark.name}
            </span>
            {hasMoved(mark) && <Change change={changeOf(mark)} unit={mark.now.unit} />}
            {figure(mark.now.value.mean, mark.now.unit)} {shownUnit(mark.now.unit, units.value)}
          </button>
        </li>
      ))}
    </ul>
  );
}

export function LevelCard({ open, marks, chosen, onChoose }: CardProps): JSX.Element {
  const [shown, progress] = [graded.value, works.levels.progress.value];
  const extra = useSignal<'list' | 'settings' | 'folded' | undefined>(undefined);
  const toggle = (which: typeof extra.value): { class: string; onClick(): void } => ({
    class: extra.value === which ? 'on' : '',
    onClick: () => (extra.value = extra.value === which ? undefined : which),
  });
  // Not when a junction is picked, since the map would move under the pointer.
  useEffect(() => uncover(marks.map(({ anchors }) => anchors[0].at)), [marks.length > 0, showsMovements.value]);
  const isFolded = extra.value === 'folded';
  const { peak = '', whole = '' } = shown?.glance.times ?? {};
  return (
    <section class="card level-card" aria-label="Levels of service">
      {progress && <progress aria-label="Progress of the runs" value={progress.share} />}
      <header>
        <Choice
          label="Levels"
          value={span.value}
          options={[
            ['peak', `Peak ${peak}`],
            ['whole', `Whole run ${whole}`],
          ]}
          onChange={(value) => (span.value = value)}
        />
        <IconButton icon={List} label="List the places" disabled={marks.length === 0} {...toggle('list')} />
        <IconButton icon={Settings2} label="Settings of the runs" {...toggle('settings')} />
        <IconButton
          icon={isFolded ? ChevronUp : ChevronDown}
          label={isFolded ? 'Unfold the card' : 'Fold the card'}
          {...toggle('folded')}
        />
        <IconButton icon={X} label="Hide the levels" onClick={hideLevels} />
      </header>
      <div class="level-body">
        <Status open={open} />
        {extra.value === 'settings' && (
          <fieldset>
            <ReportFields />
            <Check
              label="Run again after each edit"
              isOn={isFollowing.value}
              onChange={(isOn) => (chosenFollowing.value = isOn)}
            />
          </fieldset>
        )}
        {shown && !isFolded && extra.value !== 'settings' && (
          <div class={isStale.value ? 'stale' : ''}>
            {extra.value === 'list' && <Places marks={marks} chosen={chosen} onChoose={onChoose} />}
            {chosen && <Details mark={chosen} scenario={shown.scenario} isBrief={!showsMovements.value} />}
            {chosen && 'junction' in chosen && (
              <ShowButton
                label={showsMovements.value ? 'Hide the movements' : 'Show the movements'}
                onClick={() => (showsMovements.value = !showsMovements.value)}
              />
            )}
            {!chosen && shown.glance.demand.mean > 0 && <Summary of={shown} />}
            <Remarks open={open} of={shown} />
            {!chosen && marks.length > 0 && <Legend marks={marks} />}
          </div>
        )}
      </div>
    </section>
  );
}
