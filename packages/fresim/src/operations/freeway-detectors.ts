import { NONE, type Sensor, type World } from '@corsim/core/internal';
import type { FreewayDetector, LinkRef } from '@corsim/scenario';
import type { SurveillanceResult } from '@corsim/txd';
import type { FreewayNetwork } from '../network/network.js';
import type { Segments } from '../network/segments.js';
import { isPresentAt } from '../network/shapes.js';
import { SurveillanceProcessor } from '../surveillance/surveillance.js';

/** The freeway's loops, radars and data stations, and the processing of what they see. */
export class FreewayDetectors {
  private readonly laid: { detector: FreewayDetector; sensor: Sensor }[];
  private readonly processors: SurveillanceProcessor[];

  constructor(
    private readonly world: World,
    network: FreewayNetwork,
    segments: Segments,
  ) {
    const { links, detectors } = world;
    const { freeways } = world.scenario;
    this.laid = freeways.detectors.map((detector) => {
      const { kind, lane: number, position, length, station } = detector;
      const link = links.indexOf(detector);
      const lanes = [network.laneAt(link, number, position)].filter((lane) => lane !== NONE);
      return { detector, sensor: detectors.add({ link, kind, lanes: [number], position, length, station }, lanes) };
    });
    for (const link of network.links) {
      const position = network.input(link).dataStation;
      if (position === undefined) continue;
      const lanes = links.lanesOf(link).filter((lane) => isPresentAt(network.shape(lane), position));
      detectors.add(
        {
          link,
          kind: 'dataStation',
          lanes: lanes.map((lane) => world.lanes.number[lane]),
          position,
          length: 0,
          station: 0,
        },
        lanes,
      );
    }
    // Each ramp link counts as a segment of its own.
    const place = (on: LinkRef & { position: number }): { segment: number; feet: number } => {
      const link = links.indexOf(on);
      const segment = segments.segmentOf[link];
      return segment === NONE
        ? { segment: -1 - link, feet: on.position }
        : { segment, feet: segments.startFeet[link] + on.position };
    };
    const site = {
      ramps: [...segments.origins, ...segments.destinations],
      detectors: this.laid.map(({ detector, sensor }) => ({ ...detector, row: sensor.row, ...place(detector) })),
      incidents: freeways.incidents.map((each, incident) => ({
        incident,
        ...place(each),
        startSeconds: each.startSeconds,
        endSeconds: each.startSeconds + each.durationSeconds,
      })),
    };
    this.processors = freeways.surveillance.map((settings) => new SurveillanceProcessor(settings, site));
    for (const processor of this.processors)
      detectors.listen((row, time, on, speed) => processor.actuate(row, time, on, speed));
  }

  sensorAt({ upNode, downNode, lane, position }: LinkRef & { lane: number; position: number }): Sensor | undefined {
    return this.laid.find(
      ({ detector: d }) => d.upNode === upNode && d.downNode === downNode && d.lane === lane && d.position === position,
    )?.sensor;
  }

  /** At the end of each second after the warm-up. */
  process(): void {
    for (const processor of this.processors) processor.advance(this.world.clock.runTime);
  }

  results(): SurveillanceResult[] {
    return this.processors.map((processor) => processor.result());
  }
}
