import type { NodeControl, Scenario, StreetLink } from '@corsim/scenario';
import type { ImportResult } from '../../account.js';
import { importOsm } from '../index.js';
import type { OsmOptions } from '../options.js';
import { type TestMap, xmlOf } from './maps.js';

export interface ImportedMap extends ImportResult {
  scenario: Scenario;
  street(upNode: number, downNode: number): StreetLink;
  /** The links into a node, by the direction of their traffic. */
  approach(node: number, bound: 'north' | 'east' | 'south' | 'west'): StreetLink;
  control(node: number): NodeControl;
}

export async function importMap(map: TestMap | string, options?: OsmOptions): Promise<ImportedMap> {
  const result = await importOsm({ name: 'a.osm', content: typeof map === 'string' ? map : xmlOf(map) }, options);
  const { scenario, diagnostics, notes } = result;
  if (!scenario) throw new Error((diagnostics.at(0) ?? notes.at(-1))?.message);
  const points = new Map(scenario.drawing.nodes.map((node) => [node.id, node]));
  const boundOf = ({ upNode, downNode }: StreetLink): string => {
    const [east, north] = (['x', 'y'] as const).map((axis) => points.get(downNode)![axis] - points.get(upNode)![axis]);
    return Math.abs(east) > Math.abs(north) ? (east > 0 ? 'east' : 'west') : north > 0 ? 'north' : 'south';
  };
  const { links } = scenario.streets;
  return {
    ...result,
    scenario,
    street: (upNode, downNode) => links.find((link) => link.upNode === upNode && link.downNode === downNode)!,
    approach: (node, bound) => links.find((link) => link.downNode === node && boundOf(link) === bound)!,
    control: (node) => scenario.periods[0].controls.find((control) => control.node === node)!,
  };
}
