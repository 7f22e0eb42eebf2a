import type { Sensor, World } from '@corsim/core/internal';
import type { LinkRef, PhaseDetector, StreetSensor } from '@corsim/scenario';
import { linkKey, medianLegsOf, phasesServing, TRACK_LANE } from '@corsim/scenario/internal';
import type { DetectorDescription } from '@corsim/txd';

function addSensor(
  world: World,
  zone: LinkRef & StreetSensor,
  label: Pick<DetectorDescription, 'station' | 'signal'>,
  seesTrains = false,
): Sensor {
  const { links, lanes, detectors } = world;
  const link = links.indexOf(zone);
  const position = links.length[link] - zone.setback - zone.length;
  const covered = links
    .lanesOf(link)
    .filter((lane) => zone.lanes.includes(lanes.number[lane]) || (seesTrains && lanes.number[lane] === TRACK_LANE));
  return detectors.add({ link, kind: zone.mode, lanes: zone.lanes, position, length: zone.length, ...label }, covered);
}

/** Lays every street detector. Returns the sensor of each signal's detectors; periods that restate one share it. */
export function layDetectors(world: World): Map<PhaseDetector, Sensor> {
  const { streets, periods } = world.scenario;
  for (const detector of streets.detectors) addSensor(world, detector, { station: detector.station });
  const sensors = new Map<PhaseDetector, Sensor>();
  const tracks = medianLegsOf(world.scenario);
  const byZone = new Map<string, Sensor>();
  for (const control of periods.flatMap((period) => period.controls)) {
    if (control.kind !== 'actuated') continue;
    for (const phase of control.phases) {
      for (const detector of phase.detectors) {
        const { upNode, downNode, lanes, setback, length, mode } = detector;
        const signal = { node: control.node, phase: phase.id };
        const zone = JSON.stringify([signal, upNode, downNode, lanes, setback, length, mode]);
        // A train in a median calls the phase of its movement, as the traffic beside it does.
        const seesTrains = tracks.some(
          ({ link, movement }) =>
            linkKey(link) === linkKey(detector) && phasesServing(control, link, movement).includes(phase),
        );
        const sensor = byZone.get(zone) ?? addSensor(world, detector, { station: 0, signal }, seesTrains);
        byZone.set(zone, sensor);
        sensors.set(detector, sensor);
      }
    }
  }
  return sensors;
}
