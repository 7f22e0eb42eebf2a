import type { ScenarioInput } from '@corsim/scenario';
import { type Account, imported, type ImportResult, type SourceFile, Unreadable } from '../account.js';
import { rootOf } from '../xml.js';
import { controlsOf } from './controls.js';
import { assumedDemand } from './demand.js';
import { pairCarriageways } from './divided-roads.js';
import { drawingOf } from './drawing.js';
import { Extract, OSM_LIMITS } from './extract.js';
import { findMainlines, partFreeways } from './freeway-parts.js';
import type { Graph } from './graph.js';
import { joinJunctions } from './join-junctions.js';
import { cutIntoLinks, placeNodes } from './lay-out.js';
import { freewayLinks, mediansOf, streetLinks } from './links.js';
import { conditionalTurns } from './long-restrictions.js';
import { Network } from './network.js';
import { noteNetwork, NOTICES } from './notes.js';
import { type MapBox, type OsmOptions, ROAD_CLASSES } from './options.js';
import { foldParallels } from './parallel-roads.js';
import { isPbf, readOsmPbf } from './read-pbf.js';
import { readOsmXml } from './read-xml.js';
import { Restrictions } from './restrictions.js';
import { dropUnusable, limitTurns, mergeChains, settleDeadEnds } from './simplify.js';
import { removeSlipLanes } from './slip-lanes.js';
import { traceRoads } from './trace-roads.js';

const HOUR = 3600;

/** Whether a file that starts so is a map, in XML or PBF. */
export const isOsm = (head: string | Uint8Array): boolean =>
  (typeof head !== 'string' && isPbf(head)) || rootOf(head) === 'osm';

const isOnEarth = ({ west, south, east, north }: MapBox): boolean =>
  -180 <= west && west < east && east <= 180 && -90 <= south && south < north && north <= 90;

function readExtract(file: SourceFile, { box, leastClass = 'residential' }: OsmOptions): Extract {
  if (!ROAD_CLASSES.includes(leastClass))
    throw new Unreadable(`The least class of road must be one of ${ROAD_CLASSES.join(', ')}.`);
  if (box && !isOnEarth(box))
    throw new Unreadable(
      'The box must be west, south, east and north, in degrees, with west below east and south below north.',
    );
  const { content } = file;
  if (content.length > OSM_LIMITS.fileBytes)
    throw new Unreadable(`The file is larger than the limit of ${OSM_LIMITS.fileBytes / 2 ** 20} MB.`);
  const extract = new Extract(box, leastClass);
  const read = (): void =>
    typeof content !== 'string' && isPbf(content) ? readOsmPbf(content, extract) : readOsmXml(file, extract);
  read();
  if (extract.isUnsorted) {
    extract.passedOver.clear();
    read();
  }
  return extract;
}

/** From the map's ways to one edge for each link. */
function shape(graph: Graph, restrictions: Restrictions, account: Account): void {
  mergeChains(graph);
  settleDeadEnds(graph, account);
  mergeChains(graph);
  findMainlines(graph);
  const slips = removeSlipLanes(graph);
  mergeChains(graph);
  joinJunctions(graph, restrictions, slips, account);
  dropUnusable(graph, account);
  mergeChains(graph, true);
  foldParallels(graph, account);
  mergeChains(graph, true);
  pairCarriageways(graph);
  foldParallels(graph, account);
  mergeChains(graph, true);
  limitTurns(graph, account);
  dropUnusable(graph, account);
  if (graph.edges.size === 0) throw new Unreadable('No road of the map leads from an entry to an exit.');
  partFreeways(graph);
  cutIntoLinks(graph);
  placeNodes(graph);
}

/** Without the lists that are empty. */
const filled = <Lists extends Record<string, unknown[]>>(lists: Lists): Partial<Lists> =>
  Object.fromEntries(Object.entries(lists).filter(([, list]) => list.length > 0)) as Partial<Lists>;

function scenarioOf(file: SourceFile, options: OsmOptions, account: Account): ScenarioInput {
  const extract = readExtract(file, options);
  const { graph, projection } = traceRoads(extract, options.box, account);
  const restrictions = new Restrictions(extract, account);
  shape(graph, restrictions, account);
  const network = new Network(graph);
  const controls = controlsOf(network, account);
  const { entries, turns, exits } = assumedDemand(network, controls);
  const afterTurns = conditionalTurns(network, restrictions, turns);
  const lists = { entries, turns, conditionalTurns: afterTurns, exits, controls: [...controls.values()] };
  const [streets, freeways] = [streetLinks(network), freewayLinks(network)];
  noteNetwork(extract, restrictions, network, lists.controls, account);
  const hasSignals = lists.controls.some(({ kind }) => kind === 'actuated');
  return {
    about: {
      title: [file.name.replace(/^.*[\\/]/, '')],
      notices: [NOTICES.demand, ...(hasSignals ? [NOTICES.timing] : []), NOTICES.side, NOTICES.credit],
    },
    run: { driving: 'hcm' },
    ...filled({ nodes: network.nodes }),
    ...(streets.length > 0 && { streets: filled({ links: streets, medians: mediansOf(network) }) }),
    ...(freeways.length > 0 && { freeways: { links: freeways } }),
    periods: [{ seconds: HOUR, ...filled(lists) }],
    drawing: drawingOf(network, projection),
  };
}

/** The streets and freeways of an OpenStreetMap extract, with assumed demand and signal timing. */
export async function importOsm(file: SourceFile, options: OsmOptions = {}): Promise<ImportResult> {
  const result = await imported('osm', (account) => scenarioOf(file, options, account));
  for (const note of result.notes) note.file ??= file.name;
  return result;
}
