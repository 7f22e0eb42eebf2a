import { labelOf } from '@corsim/geometry';
import { STANDSTILL_SECONDS } from '@corsim/txd';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { formatDuration } from '../results/format.js';
import { placeOf, type ShownStandstill } from '../run/standstills.js';
import type { OpenCase } from '../state/case.js';
import { reveal, revealStandstill, standstills } from '../state/state.js';

const HEADINGS = ['Link', 'Where', 'Waiting for', 'Since', 'Longest wait', 'Vehicles', 'Still standing'];
const MOST_SHOWN = 200;

function Row({ standstill, open }: { standstill: ShownStandstill; open: OpenCase }): JSX.Element {
  const { link, causeLink, wait, since, seconds, vehicles, isOver } = standstill;
  const head = causeLink && open.scene.network.find(causeLink);
  return (
    <tr>
      <td>
        <button onClick={() => revealStandstill(standstill)}>{labelOf(link)}</button>
      </td>
      <td>{placeOf(standstill)}</td>
      <td>{head ? <button onClick={() => reveal({ road: head })}>{wait}</button> : wait}</td>
      {[since, formatDuration(seconds), vehicles, isOver ? 'no' : 'yes'].map((cell, i) => (
        <td key={i}>{cell}</td>
      ))}
    </tr>
  );
}

/** Every standstill of the run so far, in the order in which they were found. */
export function Standstills({ open }: { open: OpenCase }): JSX.Element {
  const [all, limit] = [standstills.value, useSignal(MOST_SHOWN)];
  if (all.length === 0)
    return <p class="empty">No vehicle has been found standing for {STANDSTILL_SECONDS / 60} minutes.</p>;
  return (
    <div class="scroll standstills">
      <table>
        <thead>
          <tr>
            {HEADINGS.map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {all.slice(0, limit.value).map((standstill, i) => (
            <Row key={i} standstill={standstill} open={open} />
          ))}
        </tbody>
      </table>
      {all.length > limit.value && <button onClick={() => (limit.value *= 3)}>{all.length - limit.value} more</button>}
    </div>
  );
}
