// A route's stops and headway and a station's dwell are shown with it, wherever the case keeps them.
import type { BusRoute, BusStation } from '@corsim/scenario';
import type { JSX } from 'preact';
import { Check } from '../../../ui/widgets.js';
import { linkName } from '../../fields/names.js';
import { period } from '../../state.js';
import { heldIn } from '../changes/carrying.js';
import { setStop, stationsAlong } from '../changes/route-changes.js';
import { itemsOf, memberOf, membersOf, rootOf, type Spot, spotAt, trailOf } from '../spots/spot.js';
import { apply } from './apply.js';

const TIMED: Record<string, [list: string, key: string] | undefined> = {
  'transit.routes': ['busHeadways', 'route'],
  'transit.stations': ['busDwells', 'station'],
};

/** The members of the period's item for a route or a station. */
export function timingOf(item: Spot): Spot[] {
  const [list, key] = TIMED[trailOf(item)] ?? [];
  const held = list
    ? heldIn(rootOf(item.within), period.value, list, (each) => each[key!] === membersOf(item)['id'])
    : [];
  return held.flatMap(({ spot }) =>
    Object.keys(spot.schema.properties!).flatMap((name) => (name === key ? [] : memberOf(spot, name))),
  );
}

const routeAt = (spot: Spot): BusRoute => membersOf(spot) as unknown as BusRoute;

/** The stations that a route passes, and any that it names but does not pass. */
export function Stops({ route }: { route: Spot }): JSX.Element {
  const { scenario } = route.within;
  const { nodes, stations } = routeAt(route);
  const passed = stationsAlong(scenario, nodes);
  const stray = stations.filter((id) => !passed.some((each) => each.id === id));
  const labels = [
    ...passed.map((each) => [each.id, linkName(scenario, each)] as const),
    ...stray.map((id) => [id, 'not on the path'] as const),
  ];
  return (
    <div class="form-checks stacked" role="group" aria-label="Stations">
      {labels.map(([id, place]) => (
        <Check
          key={id}
          label={`${id}: ${place}`}
          isOn={stations.includes(id)}
          onChange={(isOn) => apply(setStop(route, id, isOn))}
        />
      ))}
      {labels.length === 0 && (
        <span class="muted">It passes none. Click a street on the map to add a bus station.</span>
      )}
    </div>
  );
}

/** The routes that pass a station. */
export function StoppingRoutes({ station }: { station: Spot }): JSX.Element {
  const { id } = membersOf(station) as unknown as BusStation;
  const routes = itemsOf(spotAt(rootOf(station.within), ['transit', 'routes'])!).filter((route) =>
    stationsAlong(station.within.scenario, routeAt(route).nodes).some((each) => each.id === id),
  );
  return (
    <div class="form-checks" role="group" aria-label="Routes that stop">
      {routes.map((route) => (
        <Check
          key={route.name}
          label={`Route ${routeAt(route).id} stops here`}
          isOn={routeAt(route).stations.includes(id)}
          onChange={(isOn) => apply(setStop(route, id, isOn))}
        />
      ))}
      {routes.length === 0 && (
        <span class="muted">No route passes it yet. Add one under Transit, in the case’s panel.</span>
      )}
    </div>
  );
}
