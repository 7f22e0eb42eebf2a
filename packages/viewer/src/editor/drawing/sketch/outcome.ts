import { distance } from '@corsim/geometry';
import type { Edit, Scenario } from '@corsim/scenario';
import { copyOf, isDriveway } from '@corsim/scenario/internal';
import { sharing } from '@corsim/scenario/internal/formats';
import { edited } from '../../working/edited.js';
import { differences } from './differences.js';
import { fitSigns } from './lengths.js';
import { removeOrphans, tellLosses } from './orphans.js';
import { mendRoutes } from './routes.js';
import { type Drawn, Refusal, Sketch } from './sketch.js';

export type Outcome<Made> = { edits: Edit[]; remarks: string[]; made: Made } | { refusal: string };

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

/** The edits that an operation comes to, with all that has to follow from it. */
export function outcomeOf<Made>(drawn: Drawn, operation: (sketch: Sketch) => Made): Outcome<Made> {
  const sketch = new Sketch(drawn);
  try {
    pinNodes(sketch);
    const made = operation(sketch);
    mendRoutes(sketch);
    removeOrphans(sketch);
    fitSigns(sketch);
    tellLosses(sketch);
    const edits = copyOf(differences(drawn.input, sharing(sketch.input, drawn.input)));
    if (drawn.canRun && sketch.links.length > 0 && isIntricate(drawn.scenario)) {
      const after = edited(drawn, edits);
      const error = ('faults' in after ? after.faults : after.diagnostics).find(({ severity }) => severity === 'error');
      if (error) throw new Refusal(`That would leave an error. ${error.message}`);
    }
    return { edits, remarks: [...sketch.remarks], made };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}
