import { Download } from 'lucide-preact';
import type { JSX } from 'preact';
import { formatNumber, wordsOf } from '../results/format.js';
import type { OpenCase } from '../state/case.js';
import { reveal } from '../state/state.js';
import { save } from '../ui/files.js';
import type { MadeOutcome, Study } from './study.js';

interface OutcomeProps {
  open: OpenCase;
  study: Study;
  onClose(): void;
}

function Results({ outcome, open, onClose }: Omit<OutcomeProps, 'study'> & { outcome: MadeOutcome }): JSX.Element {
  const { files, keyMeasures, warnings, troubles } = outcome;
  return (
    <section class="outcome" aria-label="Results of the runs">
      {keyMeasures.map(({ measure, unit, object, statistics }) => (
        <p key={object.label + measure}>
          <span class="muted">
            {object.label}: {wordsOf(measure).toLowerCase()}
          </span>
          <b>{formatNumber(statistics.mean)}</b> {unit} ± {formatNumber(statistics.percentError)}%
        </p>
      ))}
      {files.map((file) => (
        <button key={file.name} type="button" class="primary" onClick={() => save(file.name, file)}>
          <Download /> {file.name}
        </button>
      ))}
      {troubles.map(({ text, link }) => {
        const road = link && open.scene.network.find(link);
        return (
          <div key={text} class="warning">
            <span class="grow">{text}</span>
            {road && (
              <button type="button" onClick={() => (reveal({ road }), onClose())}>
                Show the link
              </button>
            )}
          </div>
        );
      })}
      {warnings.map((text) => (
        <div key={text} class="warning">
          {text}
        </div>
      ))}
    </section>
  );
}

/** Results that no longer answer to the settings or the case are folded away, under a line that says so. */
export function Outcome({ study, ...rest }: OutcomeProps): JSX.Element | null {
  const outcome = study.result.value;
  if (!outcome || study.progress.value !== undefined) return null;
  const results = <Results outcome={outcome} {...rest} />;
  const isOfCase = outcome.scenario === rest.open.scenario;
  if (isOfCase && outcome.settings === study.settings) return results;
  return (
    <details class="earlier">
      <summary>Earlier results, from before the {isOfCase ? 'settings were' : 'case was'} changed</summary>
      {results}
    </details>
  );
}
