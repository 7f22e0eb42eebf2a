// Shaping its paths is most of the work of building a network, and an edit changes few of them.
import type { LinkShape, Point } from '@corsim/scenario';
import { type LinkKey, linkKey } from '@corsim/scenario/internal';
import type { CrossSection } from './lanes.js';
import { centreLine, type Path, pin, type Pose } from './path.js';
import type { Road } from './roads.js';

type Inputs = readonly unknown[];

interface Made {
  inputs: Inputs;
  path: Path;
}

/** What was last made of each path. It lasts for as long as `Groundwork` holds the first of the chain. */
const successors = new WeakMap<Path, Made>();

const fits = (made: Made | undefined, inputs: Inputs): made is Made =>
  made !== undefined && made.inputs.length === inputs.length && made.inputs.every((each, at) => each === inputs[at]);

/** Gives a road the path that `make` makes of its present one. That may depend on nothing else but `inputs`. */
export function reshape(road: Road, inputs: Inputs, make: (path: Path) => Path): void {
  const made = successors.get(road.path);
  const path = fits(made, inputs) ? made.path : make(road.path);
  if (path !== made?.path) successors.set(road.path, { inputs, path });
  road.path = path;
}

export function pinRoad(road: Road, end: 'start' | 'end', target: Pose, reach: number): void {
  reshape(road, [end, target.x, target.y, target.dx, target.dy, reach], (path) => pin(path, end, target, reach));
}

/**
 * Remembers one network's lanes and its lines from node to node, so that the next has the very same lanes and paths
 * wherever it is the same. The links of the plans must never change in place.
 */
export class Groundwork {
  private lines = new Map<LinkKey, Made>();
  readonly sections = new WeakMap<object, CrossSection>();

  lay(roads: readonly Road[], nodes: ReadonlyMap<number, Point>, shapes: ReadonlyMap<LinkKey, LinkShape>): void {
    const lines = new Map<LinkKey, Made>();
    for (const road of roads) {
      const key = linkKey(road);
      const [from, to, shape] = [nodes.get(road.upNode)!, nodes.get(road.downNode)!, shapes.get(key)];
      const inputs: unknown[] = [from.x, from.y, to.x, to.y, road.length, shape?.curve];
      for (const { x, y } of shape?.controlPoints ?? []) inputs.push(x, y);
      const old = this.lines.get(key);
      const made = fits(old, inputs) ? old : { inputs, path: centreLine(from, to, road.length, shape) };
      lines.set(key, made);
      road.path = made.path;
    }
    this.lines = lines;
  }
}
