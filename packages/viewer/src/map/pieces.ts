// What of one network's picture holds for the next, so that an edit repaints only its own roads and junctions.
import type { Junction, Network, Road } from '@corsim/geometry';
import type { Mesh, Shape } from './mesh.js';

/** The shapes that each road and junction gave a mesh. */
export type Pieces = Map<Road | Junction, Shape[]>;

type Lane = Road['lanes'][number];

const areSame = <T>(a: readonly T[], b: readonly T[], isSame: (a: T, b: T) => boolean): boolean =>
  a === b || (a.length === b.length && a.every((each, place) => isSame(each, b[place])));

const isSameLane = (a: Lane, b: Lane): boolean =>
  a.number === b.number &&
  a.start === b.start &&
  a.end === b.end &&
  a.opensAt === b.opensAt &&
  a.fullFrom === b.fullFrom &&
  a.fullTo === b.fullTo &&
  a.closesAt === b.closesAt &&
  a.leavesAt === b.leavesAt &&
  areSame(a.movements, b.movements, Object.is);

/** A channel and a turn lane depend on other roads too. They are rare, and so are always painted anew. */
const isPlain = ({ channel, centre }: Road): boolean => !channel && !centre?.isTurnLane;

const isSameRoad = (a: Road, b: Road): boolean =>
  a.path === b.path &&
  a.model === b.model &&
  a.isRamp === b.isRamp &&
  a.length === b.length &&
  a.box === b.box &&
  a.median === b.median &&
  a.level === b.level &&
  a.anchor === b.anchor &&
  !a.centre === !b.centre &&
  isPlain(a) &&
  isPlain(b) &&
  areSame(a.lanes, b.lanes, isSameLane);

/** For each road and junction that looks as it did, the one that it was. */
export function unchanged(network: Network, before: Network): Map<Road | Junction, Road | Junction> {
  const were = new Map<Road | Junction, Road | Junction>();
  for (const road of network.roads) {
    const old = before.find(road);
    if (old && isSameRoad(road, old)) were.set(road, old);
  }
  const isAsWas = (road?: Road, old?: Road): boolean => (road && old ? were.get(road) === old : road === old);
  const leadsAlike = (road?: Road, old?: Road): boolean =>
    areSame(
      road?.outs ?? [],
      old?.outs ?? [],
      (a, b) => a.movement === b.movement && a.angle === b.angle && isAsWas(a.to, b.to),
    );
  const circles = new Set([network, before].flatMap(({ circles: own = [] }) => own.map(({ node }) => node)));
  const junctions = new Map(before.junctions.map((junction) => [junction.node, junction]));
  for (const junction of network.junctions) {
    const old = circles.has(junction.node) ? undefined : junctions.get(junction.node);
    const isSame =
      old &&
      areSame(
        junction.arms,
        old.arms,
        (a, b) => isAsWas(a.inbound, b.inbound) && isAsWas(a.outbound, b.outbound) && leadsAlike(a.inbound, b.inbound),
      );
    if (isSame) were.set(junction, old);
  }
  return were;
}

/** Adds the shapes that a road or a junction had before. A road may since have moved to another row. */
export function repeat(mesh: Mesh, shapes: readonly Shape[], subject: Road | Junction): void {
  const link = 'row' in subject ? subject.row : undefined;
  for (const shape of shapes) {
    const { ribs, style, isFan, extent } = shape;
    mesh.shapes.push(
      style.link === undefined || style.link === link ? shape : { ribs, isFan, extent, style: { ...style, link } },
    );
  }
}
