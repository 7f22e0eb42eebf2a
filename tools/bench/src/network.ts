/** One network, described for both simulators. */
export interface Network {
  name: string;
  /** Scenario JSON, less whatever has a default. */
  scenario: object;
  /** Elements of SUMO's plain XML, for netconvert. */
  sumo(): { nodes: string[]; edges: string[]; connections: string[]; options: string[]; vehicles: string[] };
}

/** A steady stream into a SUMO network. */
export interface SumoEntry {
  vehiclesPerHour: number;
  departLane: string;
  /** Draws one vehicle's edges. */
  route(random: () => number): string[];
}

export const metres = (feet: number): string => (feet * 0.3048).toFixed(2);
export const metresPerSecond = (mph: number): string => (mph * 0.44704).toFixed(2);
export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** Both simulators start empty and release vehicles at constant headways. */
export const RUN_CONTROL = { warmUp: { mode: 'none' }, entryHeadways: { distribution: 'constant' } };

export function element(name: string, attributes: Record<string, string | number>, content = ''): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${pairs.join('')}>${content}</${name}>`;
}

/** Park and Miller's minimal standard generator, so that every benchmark is the same. */
export function seededRandom(): () => number {
  let state = 20_240_229;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Vehicles with their routes already drawn, so that SUMO is not charged for finding them. */
export function sumoVehicles(entries: SumoEntry[], seconds: number): string[] {
  const random = seededRandom();
  return entries
    .flatMap((entry) =>
      range(Math.ceil((entry.vehiclesPerHour * seconds) / 3600)).map((count) => ({
        entry,
        time: (count * 3600) / entry.vehiclesPerHour,
      })),
    )
    .sort((a, b) => a.time - b.time)
    .map(({ entry, time }, id) =>
      element(
        'vehicle',
        { id, depart: time.toFixed(2), departLane: entry.departLane, departSpeed: 'max' },
        element('route', { edges: entry.route(random).join(' ') }),
      ),
    );
}
