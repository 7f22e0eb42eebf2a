import { labelOf } from '@corsim/geometry';
import type { LinkRef, Scenario, TurnName } from '@corsim/scenario';
import { countsAs, linkKey, TURNS } from '@corsim/scenario/internal';
import { readTimeSteps, type ByteSource, type TimeStep } from '@corsim/txd-write';
import type { Source } from './protocol.js';
import { Light, VEHICLE_COLUMNS, type Snapshot } from './snapshot.js';

function packStep(given: TimeStep | undefined, step: number, rowOf: (link: LinkRef) => number): Snapshot {
  const { links = [], signals = [], meters = [], incidents = [] } = given ?? {};
  const vehicles = links.flatMap((link) => link.vehicles.map((vehicle) => ({ ...vehicle, link: rowOf(link) })));
  const lights = [...signals, ...meters].flatMap((signal) => {
    const [left, leftDiagonal, through, rightDiagonal, right] = signal.codes;
    const diagonal = leftDiagonal === Light.none ? rightDiagonal : leftDiagonal;
    const shown: Partial<Record<TurnName, number>> = { left, through, right, diagonal, leftDiagonal, rightDiagonal };
    return [rowOf(signal), ...TURNS.map((turn) => shown[turn] ?? shown[countsAs(turn)]!)];
  });
  return {
    step,
    ids: Int32Array.from(vehicles, ({ id }) => id),
    vehicles: Float32Array.from(vehicles.flatMap((vehicle) => VEHICLE_COLUMNS.map((name) => vehicle[name]))),
    signals: Int32Array.from(lights),
    incidents: incidents
      .filter(({ active }) => active)
      .map((incident) => ({
        link: rowOf(incident),
        position: incident.position,
        length: incident.length,
        lanes: incident.lanes
          .filter(({ state }) => state > 0)
          .map(({ lane, state }) => ({ lane, state: state === 2 ? 'blocked' : 'rubbernecking' })),
      })),
  };
}

export function replaySource({ streets, freeways }: Scenario, files: ByteSource[]): Source {
  const rows = new Map([...streets.links, ...freeways.links].map((link, row) => [linkKey(link), row]));
  function rowOf(link: LinkRef): number {
    const row = rows.get(linkKey(link));
    if (row === undefined) throw new Error(`The recording has a link ${labelOf(link)}, which this case lacks.`);
    return row;
  }
  const steps = readTimeSteps(files[0], ...files.slice(1))[Symbol.iterator]();
  let step = 0;
  let next = steps.next();
  // A recording starts with the road already full, so its first second stands for the start as well.
  let current: TimeStep | undefined = next.value ?? undefined;
  return {
    get step(): number {
      return step;
    },
    get finished(): boolean {
      return next.done === true;
    },
    warmingUp: false,
    advance(): void {
      current = next.value ?? undefined;
      next = steps.next();
      step++;
    },
    snapshot: () => packStep(current, step, rowOf),
  };
}

/** Throws if a .ts0 does not start with a second of this case. */
export function checkRecording(scenario: Scenario, start: Uint8Array): void {
  const source = replaySource(scenario, [start]);
  if (source.finished) throw new Error('It holds no second of a run.');
  source.snapshot();
}
