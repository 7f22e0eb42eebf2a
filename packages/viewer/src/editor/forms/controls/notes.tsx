import { restate } from '@corsim/pages';
import type { Diagnostic } from '@corsim/scenario';
import { CircleAlert, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { plural } from '../../../results/format.js';
import { units, working } from '../../state.js';
import { adviceOf } from '../../working/advice.js';
import { isError } from '../../working/edited.js';

const MOST_SHOWN = 4;

/** The checks' messages, beside what they concern. */
export function Notes({ findings }: { findings: readonly Diagnostic[] }): JSX.Element | null {
  const { scenario } = working.value!;
  // Links that are changed together may each draw the same one.
  const notes = [...new Map(findings.map((each) => [each.message, each])).values()];
  if (notes.length === 0) return null;
  return (
    <ul class="form-notes">
      {notes.slice(0, MOST_SHOWN).map((finding, place) => (
        <li key={place} class={finding.severity}>
          {isError(finding) ? <CircleAlert aria-label="Error" /> : <TriangleAlert aria-label="Warning" />}
          {restate(adviceOf(finding, scenario).text, units.value)}
        </li>
      ))}
      {notes.length > MOST_SHOWN && <li class="muted">Messages lists {notes.length - MOST_SHOWN} more.</li>}
    </ul>
  );
}

/** How many there are inside something that is closed. */
export function NoteCount({ findings }: { findings: readonly Diagnostic[] }): JSX.Element | null {
  if (findings.length === 0) return null;
  const errors = findings.filter(isError).length;
  const [count, severity] = errors > 0 ? [errors, 'error'] : [findings.length, 'warning'];
  return <span class={`badge ${severity}`}>{plural(count, severity)}</span>;
}
