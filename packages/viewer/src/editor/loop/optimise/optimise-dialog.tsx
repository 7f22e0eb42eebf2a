import { signal } from '@preact/signals';
import { Check } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { OpenCase } from '../../../state/case.js';
import { stemOf } from '../../../state/companions.js';
import type { Retiming } from '../../../study/tasks/retime.js';
import { perform } from '../../../study/workers/perform.js';
import { withEditor } from '../../load.js';
import { isEditing, working } from '../../state.js';
import { change } from '../../working/change.js';
import { PageView } from '../dialogs/page-view.js';
import { StudyFrame } from '../dialogs/study-frame.js';
import { hindranceOf } from '../hindrance.js';
import { studiedVersion } from '../studied.js';
import { type DialogProps, onAnotherCase, works } from '../works.js';
import { FIRST_CHOICES, lackOf, optionsOf, signalsOf } from './choices.js';
import { OptimiseFields } from './optimise-fields.js';
import { type Standing, standingOf } from './standing.js';

const choices = signal(FIRST_CHOICES);
const title = signal('');

onAnotherCase(() => ([choices.value, title.value] = [FIRST_CHOICES, '']));

const NOTES: Record<Standing, string> = {
  ready: '',
  untested: 'The case has changed since, so the gain may not hold.',
  applied: 'The case now has this plan. Undo takes it back.',
  overtaken:
    'The case’s signals or periods have changed since, so this plan no longer fits. Optimise again, or undo that.',
};

function Verdict({ open, retiming, onClose }: { open: OpenCase; retiming: Retiming; onClose(): void }): JSX.Element {
  const { source, verdict, timed } = retiming;
  const now = open.scenario ?? working.value?.scenario;
  const standing = useMemo(
    () => (now ? standingOf(now, source.cases[0].scenario, timed) : 'overtaken'),
    [now, retiming],
  );
  const hasPlan = source.optimization.verdict === 'improved';
  const apply = (): unknown =>
    withEditor(({ startEditing }) => {
      onClose();
      if (!isEditing.value) startEditing();
      change('Apply the optimised timing', source.optimization.edits, {
        remarks: ['The signals have their new timing.'],
      });
    });
  return (
    <div class="study-note">
      <p class="grow" role="status">
        <b>{verdict}</b> {hasPlan && <span class={standing === 'applied' ? '' : 'warning'}>{NOTES[standing]}</span>}
        {source.optimization.verdict === 'noGain' &&
          source.optimization.gainPercent.mean > 0 &&
          'That could be chance, and a larger budget would tell.'}
      </p>
      {hasPlan && (standing === 'ready' || standing === 'untested') && (
        <button class="primary" onClick={apply}>
          <Check /> {standing === 'ready' ? 'Apply' : 'Apply anyway'}
        </button>
      )}
    </div>
  );
}

export function OptimiseDialog({ open, onClose }: DialogProps): JSX.Element {
  const { scenario } = open;
  const settings = JSON.stringify(choices.value);
  const start = (): unknown =>
    works.optimise.start(async (watch) => {
      const options = optionsOf(choices.value, scenario!, /\.trf$/i.test(open.name));
      const retiming = await perform('retime', { studied: await studiedVersion(open, scenario!), options }, watch);
      return { ...retiming, scenario, settings };
    });
  return (
    <StudyFrame
      {...{ open, settings, onClose }}
      title="Optimise the signals"
      action="Optimise"
      work={works.optimise}
      hindrance={hindranceOf(open) ?? lackOf(choices.value, scenario!)}
      explainsChanges
      onStart={start}
      results={(retiming) => (
        <>
          <Verdict {...{ open, retiming, onClose }} />
          <PageView source={retiming.source} stem={`${stemOf(open.name)}.timing`} title={title} />
        </>
      )}
    >
      <p class="muted">
        It searches for cycles, splits, offsets and leading or lagging lefts by simulation, and measures the gain on
        fresh seeds. The case changes only when you apply the new plan.
      </p>
      {scenario && signalsOf(scenario).length > 0 && (
        <OptimiseFields
          scenario={scenario}
          choices={choices.value}
          onChange={(some) => (choices.value = { ...choices.value, ...some })}
        />
      )}
    </StudyFrame>
  );
}
