// Cases for the tests of a junction's panel, and the editor's own way of changing them.
import { readFileSync } from 'node:fs';
import { readScenario } from '@corsim/trf';
import { expect } from 'vitest';
import { checked, edited } from '../../working/edited.js';
import { junctionAt } from '../case/junction.js';
import { columnsOf } from '../volumes/columns.js';
import { volumeOf } from '../volumes/demand.js';
import { typeVolumes } from '../volumes/type-volumes.js';

/** Main St runs east through junctions 1, 2 and so on, 1,320 ft apart at 30 mph. Each has a side street, with no control. */
export function arterial({ count = 3, periods = 1, seconds = 3600 } = {}) {
  const [links, entries, turns, nodes] = [[], [], [], []];
  const along = (place) => (place === 0 ? 100 : place > count ? 101 : place);
  function end(node, junction, x, y, lanes, vehiclesPerHour, name) {
    nodes.push({ id: node, x, y });
    links.push({ upNode: 8000 + node, downNode: node, lanes, receivers: { through: junction } });
    links.push({ upNode: junction, downNode: node, name, lanes, length: 1000, receivers: { through: 8000 + node } });
    entries.push({ upNode: 8000 + node, downNode: node, vehiclesPerHour });
  }
  for (let node = 1; node <= count; node++) {
    const [x, west, east, north, south] = [1320 * node, along(node - 1), along(node + 1), 10 + node, 20 + node];
    nodes.push({ id: node, x, y: 1000 });
    end(north, node, x, 2000, 1, 120, `Ave ${node}`);
    end(south, node, x, 0, 1, 120, `Ave ${node}`);
    const legs = [west, south, east, north];
    for (const [place, upNode] of legs.entries()) {
      const [right, through, left] = [1, 2, 3].map((by) => legs[(place + by) % 4]);
      const street =
        place % 2 === 0
          ? { name: 'Main St', lanes: 2, length: 1320, leftPocket: { lanes: 1, length: 200 } }
          : { name: `Ave ${node}`, length: 1000 };
      links.push({ upNode, downNode: node, ...street, receivers: { left, through, right }, opposingNode: through });
      turns.push({ upNode, downNode: node, shares: { left: 10, through: 80, right: 10 } });
    }
  }
  end(100, 1, 0, 1000, 2, 500, 'Main St');
  end(101, count, 1320 * (count + 1), 1000, 2, 400, 'Main St');
  const controls = nodes
    .filter(({ id }) => id <= count)
    .map(({ id }) => ({
      kind: 'signs',
      node: id,
      approaches: [10, 20].map((leg) => ({ upNode: leg + id, sign: 'stop' })),
    }));
  const later = Array.from({ length: periods - 1 }, () => ({ seconds }));
  return checked({
    run: { warmUp: { mode: 'full', maxSeconds: 300 } },
    streets: { links },
    drawing: { nodes },
    periods: [{ seconds, entries, turns, controls }, ...later],
  });
}

export function example(name) {
  const bytes = readFileSync(new URL(`../../../../../../examples/${name}`, import.meta.url));
  return checked(JSON.parse(name.endsWith('.json') ? bytes : JSON.stringify(readScenario(bytes).scenario)));
}

export const at = ({ scenario }, node) => junctionAt(scenario, node);

export const approach = (working, node, bound) =>
  at(working, node).approaches.find((each) => each.bound === bound).link;

export function made(working, { edits }) {
  const next = edited(working, edits);
  expect(next.faults).toBeUndefined();
  return next;
}

export const messagesOf = ({ diagnostics }) => diagnostics.map(({ message }) => message);

/** `volumes` is by label, such as `{ NBL: 40 }`. */
export function typed(working, node, volumes, period = 0) {
  const columns = columnsOf(at(working, node));
  const cells = Object.entries(volumes).map(([label, volume]) => ({
    ...columns.find((each) => each.label === label),
    period,
    volume,
  }));
  return made(working, typeVolumes(working.scenario, cells));
}

export const volumesAt = (working, node, period = 0) =>
  Object.fromEntries(
    columnsOf(at(working, node))
      .filter(({ exists }) => exists)
      .map(({ label, link, turn }) => [label, Math.round(volumeOf(working.scenario, period, link, turn))]),
  );
