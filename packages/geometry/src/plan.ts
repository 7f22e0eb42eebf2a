import type { Drawing, FreewayLink, NetworkNode, Scenario, StreetLink } from '@corsim/scenario';
import type { TrfFile } from '@corsim/trf';

type Sketch<Link, Needed extends keyof Link> = Pick<Link, Needed> & Partial<Link>;

export type StreetSketch = Sketch<StreetLink, 'upNode' | 'downNode' | 'length' | 'lanes' | 'receivers'>;
export type FreewaySketch = Sketch<FreewayLink, 'upNode' | 'downNode' | 'length' | 'throughLanes'>;

/** The least that it takes to draw a network. */
export interface Plan {
  streets: StreetSketch[];
  freeways: FreewaySketch[];
  drawing: Drawing;
  nodes?: NetworkNode[];
}

export function planOf({ streets, freeways, drawing, nodes }: Scenario): Plan {
  return { streets: streets.links, freeways: freeways.links, drawing, ...(nodes && { nodes }) };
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
