import { distance } from '@corsim/geometry';
import type { Scenario } from '@corsim/scenario';
import { copyOf, isDriveway } from '@corsim/scenario/internal';
import { differencesAt, isObject, sharing } from '@corsim/scenario/internal/formats';
import { keptValid, type Outcome, type Refused, tried } from '../../working/outcome.js';
import { fitSigns } from './lengths.js';
import { tellLosses } from './losses.js';
import { removeOrphans } from './orphans.js';
import { mendRoutes } from './routes.js';
import { type Drawn, Sketch } from './sketch.js';

/** Nodes without coordinates are placed from their links, so they would all shift when one link changes. */
function pinNodes(sketch: Sketch): void {
  const given = sketch.input.drawing?.nodes ?? [];
  const placed = new Set(given.some((node) => distance(node, given[0]) > 0) ? given.map(({ id }) => id) : []);
  const loose = [...sketch.places].filter(([node]) => !placed.has(node));
  if (!loose.some(([node]) => sketch.kinds.isInternal(node))) return;
  for (const [node, place] of loose) sketch.place(node, place);
  sketch.remarks.add('The nodes that had no coordinates now have those at which they were drawn.');
}

/** Whether it has things that need room or lanes by rules which only the checks know. */
const isIntricate = ({ streets, tollPlazas, weighStations, transit, periods }: Scenario): boolean =>
  [streets.crossings, tollPlazas, weighStations].some((list) => list?.length) ||
  streets.links.some(({ channelizedRight }) => channelizedRight) ||
  transit.routes.some(({ rail }) => rail) ||
  periods.some(({ sources }) => sources.some(isDriveway)) ||
  periods.some(({ controls }) =>
    controls.some((each) => each.kind === 'actuated' && (each.priority ?? each.preemptions)),
  );

const isHollow = (value: unknown): boolean =>
  value === undefined || (typeof value === 'object' && value !== null && Object.values(value).every(isHollow));

/** Takes out the lists and the parts that were made only to be looked into. */
function dropHollows(part: unknown, before: unknown): void {
  if (!isObject(part)) return;
  for (const [name, value] of Object.entries(part)) {
    const old = isObject(before) ? before[name] : undefined;
    if (old === undefined && isHollow(value)) delete part[name];
    else dropHollows(value, old);
  }
}

/** The edits that an operation comes to, with all that has to follow from it. */
export function sketched<Made>(
  drawn: Drawn,
  operation: (sketch: Sketch) => Made,
): (Outcome & { made: Made }) | Refused {
  const sketch = new Sketch(drawn);
  const { input } = sketch;
  return tried(() => {
    pinNodes(sketch);
    const made = operation(sketch);
    mendRoutes(sketch);
    removeOrphans(sketch);
    fitSigns(sketch);
    tellLosses(sketch);
    dropHollows(input, drawn.input);
    input.periods.forEach((period, place) => dropHollows(period, drawn.input.periods[place]));
    const edits = copyOf(differencesAt([], drawn.input, sharing(input, drawn.input)));
    const outcome = { edits, remarks: [...sketch.remarks], made };
    return sketch.links.length > 0 && isIntricate(drawn.scenario) ? keptValid(drawn, outcome) : outcome;
  });
}
