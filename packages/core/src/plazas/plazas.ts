import type { LinkRef, PlazaSite } from '@corsim/scenario';
import { boothsOf, ByLink, tollPlazaLayout, weighStationLayout } from '@corsim/scenario/internal';
import { BoothTotal, type Model, type RunDescription, type Totals, type WaitCause } from '@corsim/txd';
import type { InvariantChecker } from '../invariants.js';
import type { World } from '../world.js';
import { TollErrands, WeighErrands } from './errands.js';
import type { PlazaRoad } from './plaza-road.js';
import { Plaza } from './plaza.js';
import { Site } from './site.js';
import { Tally } from './tally.js';

type List = 'tollPlazas' | 'tollBooths' | 'tollPayments' | 'weighStations';

/** A vehicle that is in a plaza and in no lane, with the lane that it counts under and its booth from 1. */
interface InPlaza {
  vehicle: number;
  link: number;
  lane: number;
  position: number;
  booth: number;
}

/** Every toll plaza and weigh station, as the engine drives them. None of this is in the kernel, so other roads pay nothing for it. */
export class Plazas {
  readonly description: Required<Pick<RunDescription, List>>;
  readonly tables: Required<Pick<Totals, List>>;
  private readonly all: Plaza[];

  constructor(world: World, roads: Record<Model, PlazaRoad>) {
    const { tollPlazas = [], weighStations = [], streets, freeways } = world.scenario;
    const inputs = ByLink.of([...streets.links, ...freeways.links]);
    const inputOf = (link: LinkRef): ReturnType<typeof inputs.values>[number] => inputs.get(link)!;
    const roadOf = (link: LinkRef): PlazaRoad => roads[world.links.shapes[world.links.indexOf(link)].model];
    const tolls = tollPlazas.map((each) => new Site(world, roadOf(each), each, tollPlazaLayout(each, inputOf(each))));
    const scales = weighStations.map(
      (each) => new Site(world, roadOf(each), each, weighStationLayout(each, inputOf(each))),
    );
    const sites = [...tolls, ...scales];
    const errands = tollPlazas.map((each) => new TollErrands(world, each));
    const named = (site: PlazaSite): { link: number; name?: string } => ({
      link: world.links.indexOf(site),
      ...(site.name !== undefined && { name: site.name }),
    });
    const description = (this.description = {
      tollPlazas: tollPlazas.map(named),
      tollBooths: tollPlazas.flatMap((each, i) =>
        boothsOf(each).map((takes, place) => ({
          link: tolls[i].link,
          booth: place + 1,
          takes: errands[i].payments.filter((payment) => takes.includes(payment)),
        })),
      ),
      tollPayments: errands.flatMap(({ payments }, i) => payments.map((payment) => ({ link: tolls[i].link, payment }))),
      weighStations: weighStations.map(named),
    });
    const { width } = BoothTotal;
    const tableOf = (list: List): Float64Array => new Float64Array(description[list].length * width);
    const tables = (this.tables = {
      tollPlazas: tableOf('tollPlazas'),
      tollBooths: tableOf('tollBooths'),
      tollPayments: tableOf('tollPayments'),
      weighStations: tableOf('weighStations'),
    });
    const rowsOf = (list: List, { link }: Site): Float64Array[] =>
      description[list].flatMap((item, row) =>
        item.link === link ? [tables[list].subarray(row * width, (row + 1) * width)] : [],
      );
    this.all = [
      ...tolls.map((site, i) => {
        const tally = new Tally(
          rowsOf('tollPlazas', site)[0],
          rowsOf('tollBooths', site),
          rowsOf('tollPayments', site),
        );
        return new Plaza(site, errands[i], tally, sites);
      }),
      ...scales.map(
        (site, i) =>
          new Plaza(
            site,
            new WeighErrands(world, weighStations[i]),
            new Tally(rowsOf('weighStations', site)[0]),
            sites,
          ),
      ),
    ];
  }

  applyPeriod(period: number): void {
    for (const plaza of this.all) plaza.beginPeriod(period);
  }

  /** These three come before the roads' lane changes, before their movement, and after it. */
  steer(): void {
    for (const plaza of this.all) plaza.steer();
  }

  move(): void {
    for (const plaza of this.all) plaza.move();
  }

  discharge(): void {
    for (const plaza of this.all) plaza.discharge();
  }

  vehicles(): InPlaza[] {
    return this.all.flatMap(({ inside, site }) =>
      inside.map(({ vehicle, slot, position, booth }) => ({
        vehicle,
        link: site.link,
        lane: site.lanes[slot],
        position,
        booth: booth + 1,
      })),
    );
  }

  boothStates(): boolean[] {
    return this.all.flatMap(({ errands }) => errands.isOpen);
  }

  /** Why a vehicle stands, if that is for a plaza: a cause of its own, or the vehicle that is in its way. */
  holdUpOf(vehicle: number): WaitCause | number | undefined {
    return this.all.map((plaza) => plaza.holdUpOf(vehicle)).find((holdUp) => holdUp !== undefined);
  }

  /** Zeroes the longest queues of a span that is beginning. */
  clearMaxima(span: 'maxQueueInPeriod' | 'maxQueueInInterval'): void {
    for (const table of Object.values(this.tables))
      for (let at = BoothTotal[span]; at < table.length; at += BoothTotal.width) table[at] = 0;
  }

  check(checker: InvariantChecker): void {
    for (const plaza of this.all) plaza.check(checker);
  }
}
