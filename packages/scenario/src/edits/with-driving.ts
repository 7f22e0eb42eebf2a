import { defaultsOf } from '../defaults/driving.js';
import { copyOf } from '../lists.js';
import type { Driving } from '../model/run.js';
import type { Scenario } from '../model/scenario.js';
import { type Holder, isHolder } from './draft.js';

const hasIds = (list: unknown): list is Holder[] => Array.isArray(list) && isHolder(list[0]) && 'id' in list[0];

/** Gives each member that has its value in `from` the one in `to`. Items with ids are paired by them. */
function swap(target: object, from: object, to: object): void {
  for (const [name, old] of Object.entries(from)) {
    const [own, fresh] = [(target as Holder)[name], (to as Holder)[name]];
    if (hasIds(old)) {
      for (const item of own as Holder[]) {
        const place = old.findIndex(({ id }) => id === item['id']);
        if (place >= 0) swap(item, old[place], (fresh as Holder[])[place]);
      }
    } else if (JSON.stringify(own) === JSON.stringify(old)) (target as Holder)[name] = copyOf(fresh);
  }
}

/**
 * A copy of a scenario with another way of driving. A scenario has all its defaults filled in, so each value that is the
 * default of its present way becomes that of the new one, and any other stays.
 */
export function withDriving(given: Scenario, driving: Driving): Scenario {
  return setDriving(copyOf(given), driving);
}

/** The same in place, for a reader, whose messages find an item's source by the item's identity. */
export function setDriving(scenario: Scenario, driving: Driving): Scenario {
  const { run, streets, freeways } = scenario;
  const [from, to] = [defaultsOf(run.driving), defaultsOf(driving)];
  run.driving = driving;
  swap(run, from.run, to.run);
  for (const link of streets.links) swap(link, from.streetLink, to.streetLink);
  swap(streets.behaviour, from.streetBehaviour, to.streetBehaviour);
  swap(streets, { vehicleTypes: from.streetVehicleTypes }, { vehicleTypes: to.streetVehicleTypes });
  swap(freeways.behaviour, from.freewayBehaviour, to.freewayBehaviour);
  return scenario;
}
