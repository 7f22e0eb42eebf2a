import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { stemOf } from '../../../state/companions.js';
import { perform } from '../../../study/workers/perform.js';
import { hindranceOf } from '../hindrance.js';
import { studiedVersion } from '../studied.js';
import { type DialogProps, onAnotherCase, reportOptions, works } from '../works.js';
import { PageView } from './page-view.js';
import { ReportFields } from './report-fields.js';
import { StudyFrame } from './study-frame.js';

const title = signal('');

onAnotherCase(() => (title.value = ''));

export function ReportDialog({ open, onClose }: DialogProps): JSX.Element {
  const [{ scenario }, options] = [open, reportOptions.value];
  const settings = JSON.stringify(options);
  const start = (): unknown =>
    works.report.start(async (watch) => {
      const source = await perform('report', { studied: await studiedVersion(open, scenario!), options }, watch);
      return { source, scenario, settings };
    });
  return (
    <StudyFrame
      {...{ open, settings, onClose }}
      title="Study report"
      action="Write the report"
      work={works.report}
      hindrance={hindranceOf(open)}
      onStart={start}
      results={({ source }) => <PageView source={source} stem={`${stemOf(open.name)}.report`} title={title} />}
    >
      <p class="muted">
        Levels of service, delays, queues, speeds and throughput, with their confidence intervals: a page to print, and
        its tables for Excel. The levels on the map come from the same runs.
      </p>
      <fieldset>
        <ReportFields />
      </fieldset>
    </StudyFrame>
  );
}
