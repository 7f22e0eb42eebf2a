// What there is to say of a node that is no junction: a road's end, a bend, or a freeway's merge or diverge.
import type { Edit, FreewayLink, LinkRef, Scenario } from '@corsim/scenario';
import { linkKey, linkRef } from '@corsim/scenario/internal';
import { type Road, sharesAt } from '@corsim/scenario/internal/formats';
import type { JSX } from 'preact';
import { approachName, linkName } from '../fields/names.js';
import { NumberField } from '../fields/number-input.js';
import { period, picked } from '../state.js';
import { attempt } from '../working/apply.js';
import { outcomeOf } from '../working/outcome.js';
import { streetsOf } from './case/junction.js';
import { demandOf } from './volumes/demand.js';
import { typeEntryFlow, typeExitShare } from './volumes/type-volumes.js';

interface RoadProps {
  scenario: Scenario;
  road: Road;
}

const MOST_FLOW = 20_000;

const volumeOn = ({ scenario, road }: RoadProps): number =>
  Math.round(Math.max(0, demandOf(scenario).traffic[period.value].volumes.get(road) ?? 0));

/** The entries at a node, and those that feed a road that ends there. */
export function entriesAt(scenario: Scenario, node: number): Road[] {
  const entries = demandOf(scenario)
    .roads.values()
    .filter(({ isEntry }) => isEntry);
  return entries.filter(({ upNode, downNode }) => upNode === node || downNode === node);
}

/** In every period that states the entry. */
function truckEdits({ periods }: Scenario, link: LinkRef, value: number): Edit[] {
  return periods.flatMap(({ entries }, place): Edit[] =>
    entries.some((each) => linkKey(each) === linkKey(link) && (each.profile ?? each.vehiclesPerHour > 0))
      ? [{ kind: 'set', path: ['periods', place, 'entries', linkRef(link), 'truckPercent'], value }]
      : [],
  );
}

export function Entry(props: RoadProps): JSX.Element {
  const { scenario, road } = props;
  const isSeveral = scenario.periods.length > 1;
  const stated = scenario.periods
    .slice(0, period.value + 1)
    .flatMap(({ entries }) => entries)
    .findLast((each) => linkKey(each) === linkKey(road));
  return (
    <>
      <h3>
        Entering <span class="muted">{approachName(scenario, road)}</span>
      </h3>
      <NumberField
        label={isSeveral ? `Flow in period ${period.value + 1}` : 'Flow'}
        value={volumeOn(props)}
        unit="veh/h"
        min={0}
        max={MOST_FLOW}
        isWhole
        onChange={(flow) =>
          attempt('Change an entry’s flow', () => typeEntryFlow(scenario, period.value, [road], flow))
        }
      />
      <NumberField
        label={isSeveral ? 'Trucks, in all periods' : 'Trucks'}
        value={stated?.truckPercent ?? 0}
        unit="%"
        min={0}
        max={100 - (stated?.carpoolPercent ?? 0)}
        disabled={truckEdits(scenario, road, 0).length === 0}
        onChange={(percent) =>
          attempt('Change an entry’s trucks', () => outcomeOf(truckEdits(scenario, road, percent)))
        }
      />
    </>
  );
}

function Exit(props: RoadProps): JSX.Element {
  const { scenario, road } = props;
  const traffic = demandOf(scenario).traffic[period.value];
  const [volume, [, share]] = [volumeOn(props), sharesAt(road, traffic.turns.get(road), traffic.start)];
  const when = scenario.periods.length > 1 ? ` in period ${period.value + 1}` : '';
  const set = (percent: number): string | undefined =>
    attempt('Change an exit’s share', () =>
      typeExitShare(scenario, period.value, [road], Math.round(100 * percent) / 100),
    );
  return (
    <>
      <h3>
        Off-ramp <span class="muted">{approachName(scenario, road)}</span>
      </h3>
      <NumberField
        label={`Share that exits${when}`}
        value={Math.round(10_000 * share) / 100}
        unit="%"
        min={0}
        max={100}
        onChange={set}
      />
      <NumberField
        label={`Volume that exits${when}`}
        value={Math.round(volume * share)}
        unit="veh/h"
        min={0}
        max={volume}
        isWhole
        disabled={volume === 0}
        onChange={(flow) => set((100 * flow) / volume)}
      />
    </>
  );
}

/** Such as `Freeway diverge`. */
export function pointKind(scenario: Scenario, node: number): string {
  const { nodes } = streetsOf(scenario);
  const arriving = scenario.freeways.links.filter(({ downNode }) => downNode === node);
  if (nodes.isBoundary(node) || entriesAt(scenario, node).length > 0) return 'End of the road';
  if (nodes.isInterface(node)) return 'Where a ramp meets the streets';
  if (arriving.some(({ offRamp }: FreewayLink) => offRamp)) return 'Freeway diverge';
  return arriving.length > 1 ? 'Freeway merge' : 'A point on the road';
}

export function PointPanel({ scenario, node }: { scenario: Scenario; node: number }): JSX.Element {
  const roads = demandOf(scenario)
    .roads.values()
    .filter(({ upNode, downNode }) => upNode === node || downNode === node);
  const exits = roads.filter(({ isStreet, downNode, ways }) => !isStreet && downNode === node && ways.length > 1);
  const listed = roads.filter(({ isEntry }) => !isEntry);
  return (
    <>
      {entriesAt(scenario, node).map((road) => (
        <Entry key={linkKey(road)} {...{ scenario, road }} />
      ))}
      {exits.map((road) => (
        <Exit key={linkKey(road)} {...{ scenario, road }} />
      ))}
      {listed.length > 0 && (
        <table class="neighbours">
          <thead>
            <tr>
              <th scope="col">Roads here</th>
              <th scope="col">veh/h</th>
            </tr>
          </thead>
          <tbody>
            {listed.map((road) => (
              <tr key={linkKey(road)}>
                <th scope="row">
                  <button type="button" class="quiet" onClick={() => (picked.value = { links: [linkRef(road)] })}>
                    {linkName(scenario, road)}
                  </button>
                </th>
                <td>{volumeOn({ scenario, road })}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}
