import type {
  Drawing,
  FreewayLink,
  LinkRef,
  Median,
  NetworkNode,
  Scenario,
  StreetLink,
  TurnName,
} from '@corsim/scenario';
import { layOutRoundabouts, linkRef, medianLegsOf, Nodes, onward } from '@corsim/scenario/internal';
import type { TrfFile } from '@corsim/trf';

type Sketch<Link, Needed extends keyof Link> = Pick<Link, Needed> & Partial<Link>;

export type StreetSketch = Sketch<StreetLink, 'upNode' | 'downNode' | 'length' | 'lanes' | 'receivers'>;
export type FreewaySketch = Sketch<FreewayLink, 'upNode' | 'downNode' | 'length' | 'throughLanes'>;

/** A roundabout. A way's `track` is 0 for the inner lane or the only one, 1 for the outer and 2 for a bypass. */
export interface CircleSketch {
  node: number;
  diameter: number;
  tracks: number;
  /** `join` is how much of the start of the link lies across the circle. */
  exits: { toNode: number; join: number }[];
  entries: {
    upNode: number;
    circulatingLanes: number;
    ways: { movement: TurnName; lane: number; track: number; mergeFeet: number }[];
  }[];
}

/** The least that it takes to draw a network. */
export interface Plan {
  streets: StreetSketch[];
  freeways: FreewaySketch[];
  drawing: Drawing;
  nodes?: NetworkNode[];
  circles?: CircleSketch[];
  /** The streets that have a rail track in their median. */
  tracks?: LinkRef[];
  medians?: Median[];
}

function sketchCircles(scenario: Scenario): CircleSketch[] {
  return layOutRoundabouts(scenario).map(({ control, diameter, tracks, entries, exits }) => ({
    node: control.node,
    diameter,
    tracks,
    exits: exits.map(({ toNode, join }) => ({ toNode, join })),
    entries: entries.map(({ link, circulatingLanes, ways }) => ({
      upNode: link.upNode,
      circulatingLanes,
      ways: ways.map(({ movement, lane, track, mergeFeet }) => ({ movement, lane, track, mergeFeet })),
    })),
  }));
}

/** An exit has the track of the link before it. */
function trackedStreets(scenario: Scenario): LinkRef[] {
  const nodes = new Nodes(scenario);
  return medianLegsOf(scenario).flatMap(({ link, movement }) => {
    const next = link.receivers[movement]!;
    return nodes.isBoundary(next) ? [linkRef(link), onward(link, next)] : [linkRef(link)];
  });
}

export function planOf(scenario: Scenario): Plan {
  const { streets, freeways, drawing, nodes } = scenario;
  const circles = sketchCircles(scenario);
  const tracks = trackedStreets(scenario);
  return {
    streets: streets.links,
    freeways: freeways.links,
    drawing,
    ...(nodes && { nodes }),
    ...(circles.length > 0 && { circles }),
    ...(tracks.length > 0 && { tracks }),
    ...(streets.medians && { medians: streets.medians }),
  };
}

/** What can be drawn of a file with errors. Any field may be missing or absurd. */
export function salvagePlan(file?: TrfFile): Plan {
  const plan: Plan = { streets: [], freeways: [], drawing: { nodes: [], shapes: [] } };
  const seen = new Set<string>();
  const count = (lanes?: number): number => Math.min(7, Math.max(1, lanes || 1));
  const feet = (length?: number): number => Math.max(0, length || 0);
  for (const record of file?.records ?? []) {
    if (record.kind === 195) {
      const { id, x, y } = record.values;
      if (id && Number.isFinite(x) && Number.isFinite(y)) plan.drawing.nodes.push({ id, x: x!, y: y! });
    } else if (record.kind === 196) {
      const { upNode, downNode, curve } = record.values;
      if (curve && curve !== 'none') plan.drawing.shapes.push({ upNode, downNode, curve, over: [] });
    } else if (record.kind === 11 || record.kind === 19) {
      const { upNode, downNode, length } = record.values;
      if (!upNode || !downNode || upNode === downNode || seen.has(`${upNode},${downNode}`)) continue;
      seen.add(`${upNode},${downNode}`);
      const link = { upNode, downNode, length: feet(length) };
      if (record.kind === 11) {
        const { lanes, left, through, right } = record.values;
        plan.streets.push({
          ...link,
          lanes: Array.from({ length: count(lanes) }, () => ({ movements: [], channelized: false })),
          receivers: { left, through, right },
        });
      } else {
        const { throughLanes, throughNode, kind } = record.values;
        plan.freeways.push({ ...link, throughLanes: count(throughLanes), throughNode, kind });
      }
    }
  }
  return plan;
}
