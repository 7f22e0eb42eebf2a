import type { Random, Whole, World } from '@corsim/core/internal';
import type { BusDwell, BusStation } from '@corsim/scenario';
import { BusStationTotal } from '@corsim/txd';
import { DWELLING, WILL_DWELL } from '../following/flags.js';
import type { StreetNetwork } from '../network/network.js';
import { bayPocket } from '../network/shapes.js';

export interface Station {
  settings: BusStation;
  link: number;
  /** Where the first bus stops, from the upstream node. */
  front: number;
  dwell: BusDwell | undefined;
  random: Random;
  /** The buses in its berths, in order of arrival. */
  berthed: number[];
  /** Offset of its row in the totals. */
  row: number;
}

/** A station on a route, and the place of its link there. */
export interface Stop {
  station: Station;
  leg: number;
}

/** The bus stations, and which one each bus is making for. */
export class Stations {
  readonly all: Station[];
  readonly byLink: (Station[] | undefined)[];
  /** By link: whether it has one, and whether one's bay serves as a right-turn pocket. */
  readonly hasStation: Uint8Array;
  readonly hasBayPocket: Uint8Array;
  readonly totals: Float64Array;
  /** By route: its stops in order. */
  readonly stops: Stop[][];

  constructor(
    private readonly world: World,
    network: StreetNetwork,
    isObstructed: Uint8Array,
  ) {
    const { scenario, links, buses } = world;
    this.byLink = network.links.map(() => undefined);
    this.all = scenario.transit.stations.map((settings, i) => {
      const link = links.indexOf(settings);
      const front = links.length[link] - settings.setback;
      const random = world.trafficStream(-2, settings.id);
      return { settings, link, front, dwell: undefined, random, berthed: [], row: i * BusStationTotal.width };
    });
    for (const station of this.all) {
      (this.byLink[station.link] ??= []).push(station);
      isObstructed[station.link] = 1;
    }
    this.hasStation = Uint8Array.from(this.byLink, (stations) => Number(stations !== undefined));
    this.hasBayPocket = this.hasStation.map((has, link) =>
      Number(has === 1 && bayPocket(scenario, network.links[link]) !== undefined),
    );
    this.stops = scenario.transit.routes.map(({ stations }, route) => {
      let leg = 0;
      return stations.flatMap((id) => {
        const station = this.all.find(({ settings }) => settings.id === id);
        return station ? [{ station, leg: (leg = buses.locate(route, station.link, leg)) }] : [];
      });
    });
    this.totals = new Float64Array(this.all.length * BusStationTotal.width);
  }

  update(dwells: readonly BusDwell[]): void {
    for (const station of this.all)
      station.dwell = dwells.find((dwell) => dwell.station === station.settings.id) ?? station.dwell;
  }

  /** The station that a bus is to serve next. */
  nextStation(bus: number): Station | undefined {
    const { busRoute, busStop } = this.world.vehicles;
    return this.stops[busRoute[bus]][busStop[bus]]?.station;
  }

  /** The stops at which a bus has yet to finish a dwell. */
  stopsAhead(bus: number): Stop[] {
    const { vehicles, clock } = this.world;
    const isLeaving = (vehicles.flags[bus] & DWELLING) !== 0 && clock.time >= vehicles.heldUntil[bus];
    return this.stops[vehicles.busRoute[bus]].slice(vehicles.busStop[bus] + Number(isLeaving));
  }

  /** Decides, for a bus on `link`, which of its stations there it stops at next, passing those that it bypasses. */
  planStop(bus: number, link: number): void {
    const { vehicles, buses } = this.world;
    const route = vehicles.busRoute[bus];
    const leg = (vehicles.busLeg[bus] = buses.locate(route, link, vehicles.busLeg[bus]));
    vehicles.flags[bus] &= ~WILL_DWELL;
    for (const stops = this.stops[route]; vehicles.busStop[bus] < stops.length; vehicles.busStop[bus]++) {
      const { station, leg: stopLeg } = stops[vehicles.busStop[bus]];
      if (stopLeg > leg) return;
      if (stopLeg < leg || station.random.percent(station.dwell?.bypassPercent ?? 0)) continue;
      vehicles.flags[bus] |= WILL_DWELL;
      return;
    }
  }

  /** Where on `link` a bus has to stop; infinitely far if its next station is elsewhere. */
  stopOn(bus: number, link: number): number {
    const station = this.nextStation(bus);
    return station?.link === link ? station.front : Infinity;
  }

  /** Of a right turn's goal lanes on a link with a bay pocket, the bay if it is free, and otherwise the rest. */
  rightTurnLanes(link: number, goal: number): Whole {
    const isEmpty = this.byLink[link]?.every(({ berthed }) => berthed.length === 0);
    return isEmpty ? 1 : goal & ~1 || 2;
  }
}
