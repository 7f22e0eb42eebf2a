import { boundsOf, type Bounds, distance, type Junction, type Network, type Road } from '@corsim/geometry';
import type { Point, Scenario } from '@corsim/scenario';
import type { Snapshot } from '../run/snapshot.js';
import { berthsOf } from './berths.js';
import { paveChannel } from './channels.js';
import { drawControls } from './controls.js';
import { drawDriveways, type DrivewaySite, drivewaySites, paveDriveway } from './driveways.js';
import { furnish } from './furniture.js';
import { drawCrossings } from './gates.js';
import { paveJunction } from './intersections.js';
import { Mesh } from './mesh.js';
import { AUTOMATED, type Colouring, EMERGENCY } from './palette.js';
import { paveRoad } from './pavement.js';
import { type Pieces, repeat, unchanged } from './pieces.js';
import { drawQueueJumps, emergencyFleets } from './priority.js';
import { paintLine, type RailLine, railLines } from './rail-lines.js';
import { type CrossingSite, crossingSites, paintCrossing } from './railways.js';
import { drawBoothLamps, fansOf, paveFan, type Fan } from './plazas.js';
import { paveCircle } from './roundabouts.js';
import { Sprites, SPRITE_WORDS } from './sprites.js';
import { standingColour, Traffic } from './traffic.js';
import { articulate } from './trains.js';
import { markTurnLane } from './turn-lanes.js';

/** Pixels to the foot below which signals, markings and signal heads are too small to read. */
const [SIGNAL_SCALE, DETAIL_SCALE, HEAD_SCALE] = [0.08, 0.2, 0.6];

/** Feet by which a network's middle may stray from the origin that it has inherited. */
const MOST_DRIFT = 20_000;

export interface SceneOptions {
  mayHaveErrors?: boolean;
  /** An earlier version of the network, whose shapes serve again wherever it is the same. */
  before?: Scene;
}

interface Painting {
  network: Network;
  pieces: Pieces;
}

const corners = new WeakMap<Road['path'], Point[]>();

function cornersOf({ path }: Road): Point[] {
  if (!corners.has(path)) corners.set(path, Object.values(boundsOf(path.poses)));
  return corners.get(path)!;
}

/** All that a picture of one network needs, with no browser in it. */
export class Scene {
  readonly bounds: Bounds;
  readonly origin: Point;
  private readonly meshes = new Map<boolean, Mesh>();
  /** The latest with and without detail, of this scene or of an earlier version. */
  private readonly paintings: Map<boolean, Painting>;
  private readonly mayHaveErrors: boolean;
  readonly sprites = new Sprites();
  private readonly fans: Fan[];
  /** Made for the first run, which a scene of the editor seldom sees. */
  private traffic: Traffic | undefined;
  private readonly lines: RailLine[];
  private readonly crossings: CrossingSite[];
  private readonly driveways: DrivewaySite[];
  private shown: Snapshot | undefined;
  private firstVehicle = 0;
  private controlsKey = '';

  constructor(
    readonly network: Network,
    private readonly scenario?: Scenario,
    { mayHaveErrors = false, before }: SceneOptions = {},
  ) {
    const { min, max } = (this.bounds = boundsOf(network.roads.flatMap(cornersOf)));
    const middle = { x: (min.x + max.x) / 2, y: (min.y + max.y) / 2 };
    this.origin = before && distance(before.origin, middle) < MOST_DRIFT ? before.origin : middle;
    this.paintings = new Map(before?.paintings);
    this.mayHaveErrors = mayHaveErrors;
    this.lines = scenario ? railLines(network, scenario) : [];
    this.crossings = scenario ? crossingSites(network, scenario) : [];
    this.driveways = scenario ? drivewaySites(network, scenario) : [];
    this.fans = scenario ? fansOf(network, scenario) : [];
  }

  private newTraffic(): Traffic {
    const { network, scenario } = this;
    const bays = scenario?.transit.stations.filter(({ bay }) => bay) ?? [];
    const emergency = emergencyFleets(scenario);
    return new Traffic(
      network,
      this.origin,
      bays.map((bay) => berthsOf(bay, network.find(bay)!)),
      scenario?.fleets?.map(({ name, automation }) =>
        emergency.includes(name) ? EMERGENCY : automation && AUTOMATED,
      ) ?? [],
      this.fans,
    );
  }

  /** The roads, in as much detail as can be seen. */
  meshAt(scale: number): Mesh {
    const withDetail = scale > DETAIL_SCALE;
    const known = this.meshes.get(withDetail);
    if (known) return known;
    const mesh = new Mesh(this.origin);
    this.meshes.set(withDetail, mesh);
    const { network, scenario, lines } = this;
    const [before, pieces]: [Painting | undefined, Pieces] = [this.paintings.get(withDetail), new Map()];
    const were = before && unchanged(network, before.network);
    const drawPieces = <T extends Road | Junction>(subjects: T[], draw: (subject: T) => void): void =>
      this.drawEach(subjects, (subject) => {
        const [first, shapes] = [mesh.shapes.length, before?.pieces.get(were!.get(subject)!)];
        if (shapes) repeat(mesh, shapes, subject);
        else draw(subject);
        pieces.set(subject, mesh.shapes.slice(first));
      });
    this.paintings.set(withDetail, { network, pieces });
    drawPieces(network.roads, (road) => {
      paveRoad(mesh, road, withDetail);
      paveChannel(mesh, road, withDetail);
      if (withDetail) markTurnLane(mesh, network, road);
    });
    this.drawEach(this.driveways, (site) => paveDriveway(mesh, site));
    drawPieces(network.junctions, (junction) => {
      const circle = this.network.circles?.find(({ node }) => node === junction.node);
      if (circle) paveCircle(mesh, circle, withDetail);
      else paveJunction(mesh, junction, withDetail);
    });
    this.drawEach(this.fans, (fan) => paveFan(mesh, fan, withDetail));
    if (withDetail && scenario) this.drawEach([scenario], () => furnish(mesh, network, scenario, lines));
    this.drawEach(lines, (line) => paintLine(mesh, line));
    this.drawEach(this.crossings, (site) => paintCrossing(mesh, site));
    return mesh;
  }

  /** Drawing relies on what the checks ensure. In a case that fails them, what cannot be drawn is left out. */
  private drawEach<T>(items: readonly T[], draw: (item: T) => void): void {
    for (const item of items) {
      try {
        draw(item);
      } catch (error) {
        if (!this.mayHaveErrors) throw error;
      }
    }
  }

  prepare(now: Snapshot, next: Snapshot | undefined, t: number, colouring: Colouring, scale: number): void {
    const { sprites } = this;
    // A snapshot has the lights of the second that led to it.
    const lit = t > 0 && next ? next : now;
    const key = `${lit.step} ${scale > SIGNAL_SCALE} ${scale > HEAD_SCALE}`;
    if (key !== this.controlsKey) {
      sprites.count = 0;
      const visible = scale > SIGNAL_SCALE ? lit : { ...lit, signals: new Int32Array() };
      drawControls(sprites, this.network, this.origin, visible, scale > HEAD_SCALE);
      if (scale > HEAD_SCALE) drawQueueJumps(sprites, this.network, this.origin, lit);
      if (lit.booths && scale > HEAD_SCALE) drawBoothLamps(sprites, this.fans, this.origin, lit.booths.isOpen);
      [this.firstVehicle, this.controlsKey] = [sprites.count, key];
    }
    sprites.count = this.firstVehicle;
    (this.traffic ??= this.newTraffic()).draw(sprites, now, next, t, colouring);
    drawDriveways(sprites, this.origin, this.driveways, this.firstVehicle, [now, next], t, standingColour(colouring));
    if (this.lines.length > 0) articulate(sprites, this.origin, this.lines, this.firstVehicle, [now, next], t);
    // A snapshot has its crossings as they were at the start of the second that led to it.
    drawCrossings(sprites, this.origin, this.crossings, lit.crossings ?? [], lit === now ? 1 : t);
    this.shown = now;
  }

  clearTraffic(): void {
    [this.sprites.count, this.shown, this.controlsKey] = [0, undefined, ''];
  }

  placeOf(id: number): Point | undefined {
    const index = this.shown?.ids.indexOf(id) ?? -1;
    if (index < 0) return undefined;
    const at = (this.firstVehicle + index) * SPRITE_WORDS;
    return { x: this.sprites.floats[at] + this.origin.x, y: this.sprites.floats[at + 1] + this.origin.y };
  }

  vehicleAt({ x, y }: Point, tolerance: number): number | undefined {
    let [best, least]: [number | undefined, number] = [undefined, tolerance];
    for (const [index, id] of this.shown?.ids.entries() ?? []) {
      const at = (this.firstVehicle + index) * SPRITE_WORDS;
      const [ownX, ownY, dx, dy, halfLength, halfWidth] = this.sprites.floats.subarray(at, at + 6);
      const [east, north] = [x - this.origin.x - ownX, y - this.origin.y - ownY];
      const gap = Math.max(Math.abs(east * dx + north * dy) - halfLength, Math.abs(east * dy - north * dx) - halfWidth);
      if (gap < least) [best, least] = [id, gap];
    }
    return best;
  }
}
