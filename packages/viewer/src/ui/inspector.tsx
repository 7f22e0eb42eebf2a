import { labelOf, type Network, type Road } from '@corsim/geometry';
import { linkKey, MEDIAN_LANE, trainTypesOf } from '@corsim/scenario/internal';
import { signal } from '@preact/signals';
import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { FLEETS, TURNS } from '../map/palette.js';
import { formatNumber, MPH_PER_FPS } from '../results/format.js';
import { kindOf } from '../results/link-table.js';
import { numberOf, readingsOf } from '../results/readings.js';
import { signalFacts } from '../results/signal-facts.js';
import { volumeIn } from '../results/spans.js';
import { OWN_FLEET, shortNode, Vehicle, VEHICLE_WIDTH } from '../run/snapshot.js';
import { isStandingAt, sentenceOf } from '../run/standstills.js';
import { complain } from '../state/open.js';
import {
  isFollowing,
  measure,
  openCase,
  player,
  reveal,
  selection,
  spans,
  standstills,
  type Selection,
} from '../state/state.js';
import { Check, Facts, IconButton } from './widgets.js';

/** The link's standstill at the moment on show, or else its last. */
function Standstill({ road }: { road: Road }): JSX.Element | null {
  const own = standstills.value.filter(({ link }) => linkKey(link) === linkKey(road));
  const shown = own.find((each) => isStandingAt(each, player.value!.step.value)) ?? own.at(-1);
  return shown ? <p class="warning">{sentenceOf(shown)}</p> : null;
}

/** The library that draws charts is fetched when a link is first selected. */
const charts = signal<typeof import('./link-chart.js') | undefined>(undefined);

function LinkDetails({ road }: { road: Road }): JSX.Element {
  useEffect(() => void import('./link-chart.js').then((loaded) => (charts.value = loaded), complain), []);
  const LinkChart = charts.value?.LinkChart;
  const last = spans.value.at(-1);
  const values = last?.valuesOf(road, true) ?? {};
  const speed = last && numberOf(readingsOf(last, road, true)('SpeedAverage'));
  const wanted = [
    measure.value,
    'SpeedAverage',
    road.model === 'street' ? 'Volume' : volumeIn(values),
    road.model === 'street' ? 'DelayControlPerVehicle' : 'DensityPerLane',
  ];
  const through = road.lanes.filter(({ number, start }) => number === 0 && start < 0).length;
  const others = road.lanes.length - through;
  const facts: [string, string][] = [
    ['Type', kindOf(road)],
    ['Lanes', others > 0 ? `${through} + ${others}` : `${through}`],
  ];
  if (road.kind === 'link') facts.push(['Length', `${formatNumber(road.length)} ft`]);
  // A street's measures count a vehicle only when it leaves.
  const speedName = road.model === 'street' ? 'Mean speed of those that have left' : 'Mean speed so far';
  if (speed !== undefined) facts.push([speedName, `${formatNumber(speed)} mph`]);
  return (
    <>
      {road.name && <p>{road.name}</p>}
      <Standstill road={road} />
      <Facts facts={facts} />
      {[...new Set(wanted)]
        .filter((name) => name in values)
        .map((name) => LinkChart && <LinkChart key={name} road={road} name={name} />)}
      {spans.value.length === 0 && player.value && <p class="muted">Charts come after the first interval.</p>}
    </>
  );
}

function VehicleDetails({ id, network }: { id: number; network: Network }): JSX.Element {
  const snapshot = player.value?.shown.value;
  const index = snapshot?.ids.indexOf(id) ?? -1;
  if (!snapshot || index < 0) {
    const text = player.value?.isWaiting.value
      ? 'Waiting for the run to reach this moment…'
      : 'It is not on the road at this moment.';
    return <p class="muted">{text}</p>;
  }
  const read = (name: keyof typeof Vehicle): number => snapshot.vehicles[index * VEHICLE_WIDTH + Vehicle[name]];
  const booth = snapshot.booths?.taken[index];
  const isInMedian = network.roads[read('link')].centre && read('lane') === MEDIAN_LANE;
  const scenario = openCase.value?.scenario;
  const own = scenario?.fleets?.[Math.floor(read('fleet') / OWN_FLEET) - 1];
  const isOnStreet = network.roads[read('link')].model === 'street';
  const isTrain = scenario && isOnStreet && [...trainTypesOf(scenario).values()].includes(read('type'));
  return (
    <>
      <Facts
        facts={[
          ['Speed', `${formatNumber(read('speed') * MPH_PER_FPS)} mph`],
          ['Acceleration', `${formatNumber(read('acceleration'))} ft/s²`],
          ['Link', labelOf(network.roads[read('link')])],
          booth ? ['Booth or scale', booth] : ['Lane', isInMedian ? 'Median' : read('lane')],
          ['Position', `${Math.round(read('position'))} ft`],
          ['Next turn', TURNS[read('turn')]?.[0] ?? '–'],
          [
            'Fleet',
            `${isTrain ? 'Train' : (own?.name ?? FLEETS[read('fleet') % OWN_FLEET]?.[0])}, type ${read('type')}`,
          ],
          ['Length', `${formatNumber(read('length'))} ft`],
          ['Driver type', read('driver')],
          [
            'Leaves at node',
            [...network.nodes.keys()].find((node) => shortNode(node) === read('destinationNode')) ?? '–',
          ],
        ]}
      />
      <Check label="Follow" isOn={isFollowing.value} onChange={(isOn) => (isFollowing.value = isOn)} />
    </>
  );
}

function NodeDetails({ node, network }: { node: number; network: Network }): JSX.Element {
  const roads = network.roads.filter(
    ({ upNode, downNode, kind }) => kind !== 'exit' && [upNode, downNode].includes(node),
  );
  const name = network.nameOf(node);
  const scenario = openCase.value?.scenario;
  const facts = scenario ? signalFacts(scenario, node) : [];
  return (
    <>
      {name && <p>{name}</p>}
      {facts.length > 0 && <Facts facts={facts} />}
      <div class="keys">
        {roads.map((road) => (
          <button key={road.row} onClick={() => reveal({ road })}>
            {labelOf(road)}
          </button>
        ))}
      </div>
    </>
  );
}

export function Inspector({ chosen, network }: { chosen: Selection; network: Network }): JSX.Element {
  const [title, details] =
    'road' in chosen
      ? [`Link ${labelOf(chosen.road)}`, <LinkDetails road={chosen.road} />]
      : 'node' in chosen
        ? [`Node ${chosen.node}`, <NodeDetails node={chosen.node} network={network} />]
        : [`Vehicle ${chosen.vehicle}`, <VehicleDetails id={chosen.vehicle} network={network} />];
  return (
    <aside class="card inspector" aria-label="Inspector">
      <header>
        <h2>{title}</h2>
        <IconButton icon={X} label="Close the inspector" shortcut="Esc" onClick={() => (selection.value = undefined)} />
      </header>
      {details}
    </aside>
  );
}
