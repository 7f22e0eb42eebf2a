import { NONE } from '@corsim/core/internal';
import type { TurnName } from '@corsim/scenario';
import { TURNS } from '@corsim/scenario/internal';
import type { ExtensionHost, ExtensionMessage, NodePair, RunView } from '@corsim/txd';
import type { Traffic } from './traffic.js';

function demand(holds: boolean, otherwise: string): asserts holds {
  if (!holds) throw new RangeError(otherwise);
}

function demandNumber(value: unknown, what: string, most = Infinity): void {
  const isValid =
    value === undefined || (typeof value === 'number' && Number.isFinite(value) && value >= 0 && value <= most);
  demand(
    isValid,
    `${what} must be a number from 0${most < Infinity ? ` to ${most}` : ' up'}, not ${JSON.stringify(value)}.`,
  );
}

function demandOneOf(value: unknown, choices: readonly string[], what: string): void {
  demand(choices.includes(value as string), `${what} must be ${choices.join(', ')}, not ${JSON.stringify(value)}.`);
}

/** What one extension sees of a run. Extensions are users' code, so every argument is checked here. */
export function createHost(
  run: RunView,
  traffic: Traffic,
  source: string,
  publish: (message: ExtensionMessage) => void,
): ExtensionHost {
  const { world, streets, freeways } = traffic;
  const { links, clock, detectors, scenario } = world;
  const linkRow = (link: NodePair): number => {
    demand(Array.isArray(link), 'A link is written [upNode, downNode].');
    return links.indexOf({ upNode: link[0], downNode: link[1] });
  };
  const receivers = (link: NodePair): Partial<Record<TurnName, number>> => {
    const row = linkRow(link);
    demand(links.shapes[row].model === 'street', `Link ${links.name(row)} is not a street link.`);
    return { ...scenario.streets.links[row].receivers };
  };
  return {
    description: run.description,
    get time(): number {
      return run.time;
    },
    get period(): number {
      return run.period;
    },
    get warmingUp(): boolean {
      return clock.warmingUp;
    },
    get clock(): number {
      return clock.time;
    },
    totals: () => run.totals(),
    frame: () => run.frame(),
    layout: () => run.layout(),
    peak: (model) => run.peak(model),
    surveillance: () => run.surveillance(),
    standstills: () => run.standstills?.() ?? [],
    linkRow,
    receivers,
    detector(row) {
      const state = detectors.state(row);
      demand(state !== undefined, `There is no detector in row ${row}; the run has ${detectors.descriptions.length}.`);
      return state;
    },
    setSignal(node, displays): void {
      for (const [upNode, shown] of Object.entries(displays ?? {})) {
        receivers([Number(upNode), node]);
        for (const [movement, colour] of Object.entries(shown)) {
          demandOneOf(movement, TURNS, 'A movement');
          demandOneOf(colour, ['green', 'amber', 'red'], 'A display');
        }
      }
      demand(streets.setSignal(node, displays), `No street link ends at node ${node}.`);
    },
    setMeter(node, setting): void {
      if (typeof setting === 'string') demandOneOf(setting, ['green', 'red'], "A meter's steady display");
      else demandNumber(setting, "A meter's headway");
      demand(freeways.setMeter(node, setting === 0 ? 'green' : setting), `Node ${node} has no ramp meter.`);
    },
    setEntryVolume(link, vehiclesPerHour): void {
      const row = linkRow(link);
      const entry = traffic.entries.find((each) => each.link === row);
      demand(entry !== undefined, `Link ${links.name(row)} is not an entry link.`);
      demandNumber(vehiclesPerHour, 'An entry volume', 100_000);
      entry.overrideFlow(vehiclesPerHour);
    },
    setTurnShares(link, shares): void {
      const possible = receivers(link);
      for (const [movement, weight] of Object.entries(shares ?? {})) {
        demandOneOf(movement, TURNS, 'A movement');
        demandNumber(weight, 'A turn share');
        demand(!weight || movement in possible, `Link (${link.join()}) has no ${movement} movement.`);
      }
      demand(!shares || Object.values(shares).some((weight) => weight > 0), 'At least one turn share must be above 0.');
      streets.setTurnShares(linkRow(link), shares && { ...shares });
    },
    setExitShare(link, percent): void {
      demandNumber(percent, 'An exit share', 100);
      demand(freeways.setExitShare(linkRow(link), percent), `Link (${link.join()}) has no off-ramp.`);
    },
    setDesiredSpeed(id, speed): void {
      demandNumber(speed, 'A desired speed in ft/s', 200);
      const vehicle = traffic.findVehicle(id);
      if (vehicle !== NONE) world.vehicles.setOwnSpeed(vehicle, speed ?? NONE);
    },
    send(level, text): void {
      demandOneOf(level, ['information', 'warning', 'error'], "A message's level");
      publish({ level, source, text: String(text), time: run.time });
    },
  };
}
