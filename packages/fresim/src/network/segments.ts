import { NONE, type World } from '@corsim/core/internal';
import type { FreewayNetwork } from './network.js';

/** Where traffic comes onto a segment. */
export interface Origin {
  segment: number;
  /** The first link of the on-ramp or of the mainline, and its upstream node. */
  link: number;
  node: number;
  /** The mainline link on which its traffic is first, and the mainline node at the start of that. */
  mainlineLink: number;
  mainlineNode: number;
  /** Along the segment. */
  feet: number;
}

/** An off-ramp, or the end of a segment. */
export interface Destination {
  segment: number;
  /** The mainline link at whose end it is, and that node. */
  link: number;
  node: number;
  feet: number;
  isOffRamp: boolean;
}

/** An unbroken chain of mainline links, with its ramps. Its origins and destinations are in downstream order. */
export interface Segment {
  links: number[];
  origins: number[];
  destinations: number[];
}

export class Segments {
  readonly all: Segment[] = [];
  readonly origins: Origin[] = [];
  /** Row 0 stands for no destination, which is what a vehicle has once it is on its off-ramp. */
  readonly destinations: Destination[] = [{ segment: NONE, link: NONE, node: 0, feet: Infinity, isOffRamp: false }];
  /** By link: its segment, and feet along that to its start. A ramp has no segment and is before every sign. */
  readonly segmentOf: Int32Array;
  readonly startFeet: Float64Array;
  /** By link: the origin that starts with it, or NONE, and the destination that is its off-ramp, or NONE. */
  readonly originAt: Int32Array;
  readonly exitAt: Int32Array;

  constructor(
    world: World,
    private readonly network: FreewayNetwork,
  ) {
    const { count } = world.links;
    this.segmentOf = new Int32Array(count).fill(NONE);
    this.originAt = this.segmentOf.slice();
    this.exitAt = this.segmentOf.slice();
    this.startFeet = new Float64Array(count).fill(-Infinity);
    const { links } = network;
    const isMainline = (link: number): boolean => link !== NONE && network.input(link).kind === 'mainline';
    const fedByMainline = new Set(links.filter(isMainline).map((link) => network.next[link]));
    const fed = new Set(links.map((link) => network.next[link]));
    for (const link of links) if (isMainline(link) && !fedByMainline.has(link)) this.addSegment(link);
    for (const first of links.filter((link) => !fed.has(link))) {
      let link = first;
      while (link !== NONE && (!isMainline(link) || network.input(link).length === 0)) link = network.next[link];
      if (link !== NONE) this.addOrigin(first, link);
    }
    for (const { origins } of this.all) origins.sort((a, b) => this.origins[a].feet - this.origins[b].feet);
  }

  private addSegment(first: number): void {
    const { network } = this;
    const segment: Segment = { links: [], origins: [], destinations: [] };
    const index = this.all.push(segment) - 1;
    const addDestination = (link: number, feet: number, isOffRamp: boolean): number => {
      const row =
        this.destinations.push({ segment: index, link, node: network.input(link).downNode, feet, isOffRamp }) - 1;
      segment.destinations.push(row);
      return row;
    };
    let feet = 0;
    for (
      let link = first;
      link !== NONE && network.input(link).kind === 'mainline' && this.segmentOf[link] === NONE;
      link = network.next[link]
    ) {
      segment.links.push(link);
      this.segmentOf[link] = index;
      this.startFeet[link] = feet;
      feet += network.input(link).length;
      if (network.input(link).offRamp) this.exitAt[link] = addDestination(link, feet, true);
    }
    addDestination(segment.links[segment.links.length - 1], feet, false);
  }

  private addOrigin(link: number, mainlineLink: number): void {
    const segment = this.segmentOf[mainlineLink];
    const [node, mainlineNode] = [link, mainlineLink].map((each) => this.network.input(each).upNode);
    this.originAt[link] = this.origins.length;
    this.all[segment].origins.push(this.origins.length);
    this.origins.push({ segment, link, node, mainlineLink, mainlineNode, feet: this.startFeet[mainlineLink] });
  }
}
