import { linkKey, sum } from '@corsim/scenario/internal';
import { Copy, Scale } from 'lucide-preact';
import type { JSX } from 'preact';
import { answer } from '../../../state/state.js';
import { approachName, crossingName, streetName } from '../../fields/names.js';
import { period, picked } from '../../state.js';
import { apply } from '../../working/apply.js';
import { boundAt, type Junction } from '../case/junction.js';
import { balance, imbalancesAt } from './balance.js';
import { columnsOf } from './columns.js';
import { demandOf, isHeld, volumeOf, whyRouted } from './demand.js';
import { followNeighbours, typeVolumes } from './type-volumes.js';
import { gridText, VolumeGrid } from './volume-grid.js';
import './volumes.css';

/** A difference of more than this part of a street's traffic, and than so many vehicles, is more than counts usually have. */
const NOTABLE = { part: 0.1, vehicles: 20 };

function Neighbours({ junction }: { junction: Junction }): JSX.Element | null {
  const { scenario, node } = junction;
  const imbalances = imbalancesAt(junction, period.value);
  const isUneven = scenario.periods.some((_, each) =>
    imbalancesAt(junction, each).some(({ difference }) => difference !== 0),
  );
  if (imbalances.length === 0) return null;
  return (
    <>
      <table class="neighbours">
        <thead>
          <tr>
            <th scope="col">Neighbours{scenario.periods.length > 1 && `, period ${period.value + 1}`}</th>
            <th scope="col">Leaves</th>
            <th scope="col">Arrives</th>
            <th scope="col">Imbalance</th>
          </tr>
        </thead>
        <tbody>
          {imbalances.map(({ road, fromNode, leaves, arrives, difference }) => {
            const isIn = road.downNode === node;
            const other = isIn ? fromNode : road.downNode;
            const isNotable =
              Math.abs(difference) > Math.max(NOTABLE.vehicles, NOTABLE.part * Math.max(leaves, arrives));
            return (
              <tr key={linkKey(road)}>
                <th scope="row">
                  <button
                    type="button"
                    class="quiet"
                    title={approachName(scenario, road)}
                    onClick={() => (picked.value = { node: other })}
                  >
                    {boundAt(scenario, road)} {isIn ? 'from' : 'to'}{' '}
                    {crossingName(scenario, other, streetName(scenario, road))}
                  </button>
                </th>
                <td>{leaves}</td>
                <td>{arrives}</td>
                <td class={isNotable ? 'warning' : difference === 0 ? 'muted' : ''}>
                  {difference > 0 ? `+${difference}` : String(difference).replace('-', '−')}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {isUneven && (
        <>
          <p class="muted">
            Vehicles join or leave in mid-block to make up each imbalance, so every volume is carried as it stands.
          </p>
          <div class="junction-row">
            <button
              type="button"
              title="Change the volumes as little as will make these streets add up"
              onClick={() =>
                apply('Balance the volumes', () =>
                  balance(
                    scenario,
                    scenario.periods.flatMap((_, each) => imbalancesAt(junction, each).map(({ road }) => road)),
                  ),
                )
              }
            >
              <Scale /> Balance these streets
            </button>
            <button type="button" onClick={() => apply('Balance all volumes', () => balance(scenario))}>
              Balance the whole case
            </button>
          </div>
        </>
      )}
    </>
  );
}

async function copy(junction: Junction): Promise<void> {
  try {
    await navigator.clipboard.writeText(gridText(junction));
    answer.value = { messages: [{ severity: 'information', text: 'The volumes are copied, with their headings.' }] };
  } catch {
    answer.value = {
      messages: [
        { severity: 'error', text: 'The browser did not allow the copy. In the grid, press Ctrl+A and Ctrl+C.' },
      ],
    };
  }
}

export function VolumesTab({ junction }: { junction: Junction }): JSX.Element {
  const { scenario, approaches } = junction;
  const reason = approaches.map(({ link }) => whyRouted(scenario, link)).find(Boolean);
  if (reason) return <p class="muted">{reason}</p>;
  const { roads, traffic } = demandOf(scenario);
  const held = traffic.flatMap((each) => approaches.map(({ link }) => isHeld(each, roads.get(link)!)));
  const shown = columnsOf(junction).flatMap((column) =>
    column.exists ? { ...column, volume: Math.round(volumeOf(scenario, period.value, column.link, column.turn)) } : [],
  );
  const toAll = (): void =>
    apply('Use the volumes in every period', () =>
      typeVolumes(
        scenario,
        traffic.flatMap((_, each) => shown.map((cell) => ({ ...cell, period: each }))),
      ),
    );
  return (
    <>
      <header>
        <h3>
          Turning volumes <span class="muted">veh/h{traffic.length > 1 && ', by period'}</span>
        </h3>
        <span class="muted">{sum(shown.map(({ volume }) => volume)).toLocaleString('en-US')} in all</span>
      </header>
      <VolumeGrid junction={junction} />
      <p class="muted">
        Type, or paste from a spreadsheet.
        {held.includes(false) && ' Volumes in grey italics follow the neighbours until you type over them.'}
      </p>
      <div class="junction-row">
        <button type="button" onClick={() => void copy(junction)}>
          <Copy /> Copy
        </button>
        {traffic.length > 1 && (
          <button type="button" title={`Give every period the volumes of period ${period.value + 1}`} onClick={toAll}>
            Use in all periods
          </button>
        )}
        {held.includes(true) && (
          <button
            type="button"
            title="Keep only the turning percentages, and carry whatever arrives"
            onClick={() => apply('Let the volumes follow', () => followNeighbours(junction))}
          >
            Follow neighbours
          </button>
        )}
      </div>
      <Neighbours junction={junction} />
    </>
  );
}
