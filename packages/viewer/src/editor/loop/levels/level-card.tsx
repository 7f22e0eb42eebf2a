import { LEVELS } from '@corsim/analysis/internal';
import { boundsOf } from '@corsim/geometry';
import type { LinkRef } from '@corsim/scenario';
import { useSignal } from '@preact/signals';
import { List, Settings2, X } from 'lucide-preact';
import type { JSX } from 'preact';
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
import { chosenFollowing, graded, hideLevels, isFollowing, isStale, span } from './grading.js';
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

function bringIntoView({ at: { x, y } }: Mark): void {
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
  const next = progress.value ? 'Running…' : isStale.value && isFollowing.value ? '' : 'Run again (Ctrl+Enter).';
  return (
    <div role="status">
      {(old || progress.value) && <p class={isStale.value ? 'warning' : 'muted'}>{old + (fault ? '' : next)}</p>}
      {fault && (
        <p class="error">
          {fault}{' '}
          {!open.scenario && open.scene.network.roads.length > 0 && (
            <ShowButton label="Messages" onClick={() => (tab.value = 'Messages')} />
          )}
        </p>
      )}
      {!old && !fault && !progress.value && !graded.value && <p class="muted">The runs were stopped.</p>}
    </div>
  );
}

function ShowButton({ label, onClick }: { label: string; onClick(): void }): JSX.Element {
  return (
    <button class="link" onClick={onClick}>
      {label}
    </button>
  );
}

function Summary({ open, of: { glance, before, scenario } }: { open: OpenCase; of: Graded }): JSX.Element {
  const delay = glance.delayPerVehicle.mean;
  const change = delay - (before?.delayPerVehicle.mean ?? NaN);
  return (
    <>
      {glance.demand.mean > 0 && (
        <p>
          Network delay <b>{quantity(delay, 's/veh', 1)}</b>{' '}
          {Math.abs(change) >= 0.05 && <Change change={change} unit="s/veh" />}{' '}
          <span class="muted">
            over the whole run, from {glance.runs} {glance.runs === 1 ? 'run' : 'runs'}
          </span>
        </p>
      )}
      {remarksOn(glance, scenario).map(({ text, link }) => (
        <p key={text} class="warning">
          {text} {link && <ShowButton label="Show" onClick={() => showLink(open, link)} />}
        </p>
      ))}
    </>
  );
}

function Legend({ marks }: Pick<CardProps, 'marks'>): JSX.Element {
  const has = (test: (mark: Mark) => unknown, text: string): string[] => (marks.some(test) ? [text] : []);
  const keys = [
    ...has((mark) => 'junction' in mark, 'round: delay at a junction'),
    ...has((mark) => 'junction' in mark && mark.junction[span.value].approach, 'dashed: its worst approach'),
    ...has((mark) => 'segment' in mark, `square: ${shownUnit('pc/mi/ln', units.value)} on a freeway`),
    ...has(hasMoved, '▲▼ since the run before'),
  ];
  return (
    <p class="level-legend muted" role="group" aria-label="Legend of the levels">
      {LEVELS.map((level) => (
        <Letter key={level} level={level} />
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
            <span class="grow">{mark.name}</span>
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
  const extra = useSignal<'list' | 'settings' | undefined>(undefined);
  const toggle = (which: 'list' | 'settings'): { class: string; onClick(): void } => ({
    class: extra.value === which ? 'on' : '',
    onClick: () => (extra.value = extra.value === which ? undefined : which),
  });
  const { peak = '', whole = '' } = shown?.glance.times ?? {};
  return (
    <section class={`card level-card ${isEditing.value ? 'in-editor' : ''}`} aria-label="Levels of service">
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
        <span class="grow" />
        <IconButton icon={List} label="List the places" disabled={marks.length === 0} {...toggle('list')} />
        <IconButton icon={Settings2} label="Settings of the runs" {...toggle('settings')} />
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
        {shown && (
          <div class={isStale.value ? 'stale' : ''}>
            {extra.value === 'list' && <Places marks={marks} chosen={chosen} onChoose={onChoose} />}
            {chosen && extra.value !== 'settings' && <Details mark={chosen} scenario={shown.scenario} />}
            <Summary open={open} of={shown} />
            {!chosen && marks.length > 0 && <Legend marks={marks} />}
          </div>
        )}
      </div>
    </section>
  );
}
