import { FEET_PER_SECOND_PER_MPH, NONE, type World } from '@corsim/core/internal';
import { FITTED } from '../fitted.js';
import { LEFT, RIGHT, type FreewayNetwork } from '../network/network.js';
import type { Segments } from '../network/segments.js';
import { EVERYONE } from './road-users.js';
import { ZoneSwitch, type Zones } from './zones.js';

/** Anticipatory lane changing: while ramp traffic on a merge link is slow, drivers upstream move away from its side. */
export class Merges {
  private readonly all: { origin: number; link: number; slowSpeed: number; warning: ZoneSwitch }[] = [];

  constructor(
    private readonly world: World,
    network: FreewayNetwork,
    segments: Segments,
    zones: Zones,
  ) {
    const { links, lanes } = world;
    segments.origins.forEach(({ link: first, mainlineLink: link }, origin) => {
      const own = links.lanesOf(link);
      const isFedBy = (lane: number, kind: string): boolean =>
        network.feeders[lane].some((feeder) => network.input(lanes.link[feeder]).kind === kind);
      const fromRamp = own.find((lane) => isFedBy(lane, 'ramp') && network.shape(lane).kind !== 'through');
      const mainline = own.filter((lane) => isFedBy(lane, 'mainline'));
      if (network.input(first).kind !== 'ramp' || fromRamp === undefined || mainline.length < 2) return;
      const side = fromRamp <= mainline[0] ? LEFT : RIGHT;
      const outer = mainline[side === LEFT ? 0 : mainline.length - 1];
      const { belowMph, distance } = network.input(link).anticipation;
      const warning = new ZoneSwitch(
        zones,
        zones.create({ kind: 'merge', urged: EVERYONE, side }, outer, 0, 0, distance),
      );
      this.all.push({ origin, link, slowSpeed: belowMph * FEET_PER_SECOND_PER_MPH, warning });
    });
  }

  advance(): void {
    const { clock, links, lanes, vehicles } = this.world;
    if (clock.time % FITTED.mergeReview !== 0) return;
    for (const { origin, link, slowSpeed, warning } of this.all) {
      let [count, speeds] = [0, 0];
      for (let lane = links.firstLane[link]; lane < links.firstLane[link + 1]; lane++) {
        for (let vehicle = lanes.first[lane]; vehicle !== NONE; vehicle = vehicles.behind[vehicle]) {
          if (vehicles.origin[vehicle] !== origin) continue;
          count++;
          speeds += vehicles.speed[vehicle];
        }
      }
      warning.set(speeds < count * slowSpeed);
    }
  }
}
