import type { Freeways, Performance, Scenario, StreetBehaviour, Streets, VehicleType } from '@corsim/scenario';
import { FLEETS, pick, span } from '@corsim/scenario/internal';
import {
  FREEWAY_BEHAVIOUR,
  FREEWAY_LIMITS,
  FREEWAY_VEHICLE_TYPES,
  PERFORMANCE,
  STREET_BEHAVIOUR,
  STREET_VEHICLE_TYPES,
} from '@corsim/scenario/internal/formats';
import { RATE_SCALES } from '../build/performance.js';
import { column, type Deck, type Decks, differs } from './deck.js';

/** The types that are new or changed, or that share a fleet with one. */
function changedTypes<Type extends VehicleType>(
  types: readonly Type[],
  builtIns: readonly Type[],
  ...members: (keyof Type)[]
): Type[] {
  const builtIn = (type: Type): Type | undefined => builtIns[type.id - 1];
  const fleets = FLEETS.filter((fleet) =>
    types.some((type) => type.fleetPercents[fleet] !== (builtIn(type)?.fleetPercents[fleet] ?? 0)),
  );
  return types.filter(
    (type) =>
      members.some((member) => type[member] !== builtIn(type)?.[member]) ||
      fleets.some((fleet) => type.fleetPercents[fleet] > 0 || builtIn(type)?.fleetPercents[fleet]),
  );
}

function writeStreetTypes(deck: Deck, types: Streets['vehicleTypes']): void {
  // A share on one record 58 restates its whole fleet, so every type is written or none.
  if (changedTypes(types, STREET_VEHICLE_TYPES, 'length', 'occupancy', 'headwayPercent').length === 0) return;
  for (const type of types) deck.add(58, { ...type, ...type.fleetPercents }, type);
}

function writeStreetTables(deck: Deck, behaviour: StreetBehaviour): void {
  const changed = (...members: (keyof StreetBehaviour)[]): boolean =>
    members.some((member) => differs(behaviour[member], STREET_BEHAVIOUR[member]));
  if (changed('jumperPercents', 'leftTurnSpeed', 'rightTurnSpeed'))
    deck.add(140, { ...behaviour, opposingLanes: span(1, 7) }, behaviour);
  if (changed('spillbackPercents', 'laggerPercents')) deck.add(141, behaviour);
  if (changed('nearSideGaps')) deck.add(142, behaviour);
  if (changed('farSideExtraGaps')) deck.add(143, behaviour);
  if (changed('amberDecelerations')) deck.add(144, behaviour);
  for (const row of ['leftTurnGaps', 'rightTurnGaps'] as const)
    if (changed(row)) deck.add(145, { row, gaps: behaviour[row] }, behaviour);
  for (const row of ['weakPedestrianDelays', 'strongPedestrianDelays'] as const) {
    if (changed(row, 'strongPedestrianSeconds'))
      deck.add(146, { ...behaviour, row, delays: behaviour[row], pedestrians: [1, 2, 3] }, behaviour);
  }
  if (changed('freeFlowPercents')) deck.add(147, behaviour);
  if (changed('shortEventPercents')) deck.add(148, behaviour);
  for (const distribution of behaviour.dischargeDistributions) {
    for (const row of ['lostTimePercents', 'headwayPercents'] as const) {
      const { id, [row]: percents } = distribution;
      if (differs(percents, STREET_BEHAVIOUR.dischargeDistributions[id - 1]?.[row]))
        deck.add(149, { id, row, percents }, distribution);
    }
  }
  behaviour.dwellPercents.forEach((percents, index) => {
    if (differs(percents, STREET_BEHAVIOUR.dwellPercents[index])) deck.add(150, { id: index + 1, percents }, percents);
  });
  const changing = behaviour.laneChanging;
  const { lookAheadPercents, knowTwoTurnsPercent, ...rest } = changing;
  deck.addIfChanged(81, rest, STREET_BEHAVIOUR.laneChanging, changing);
  deck.addIfChanged(152, { lookAheadPercents }, STREET_BEHAVIOUR.laneChanging, changing);
  if (knowTwoTurnsPercent !== STREET_BEHAVIOUR.laneChanging.knowTwoTurnsPercent) {
    deck.add(153, { knowOneTurnPercent: 100 - Math.round(knowTwoTurnsPercent), knowTwoTurnsPercent }, changing);
  }
}

function writeFreewayTables(deck: Deck, { behaviour, vehicleTypes }: Freeways): void {
  const {
    sensitivities,
    pittConstant,
    friction,
    accelerationLag,
    decelerationLag,
    freeFlowPercents,
    gravityTolerance,
    ...changing
  } = behaviour;
  const normalDeceleration = column(vehicleTypes.slice(0, 9), 'normalDeceleration');
  const builtIn = {
    ...FREEWAY_BEHAVIOUR,
    ...FREEWAY_BEHAVIOUR.friction,
    normalDeceleration: span(1, 9).map(() => FREEWAY_LIMITS.normalDeceleration),
  };
  deck.addIfChanged(68, { sensitivities, pittConstant }, builtIn, behaviour);
  deck.addIfChanged(69, { ...friction, accelerationLag, decelerationLag }, builtIn, behaviour);
  deck.addIfChanged(70, { ...changing, normalDeceleration }, builtIn, behaviour);
  deck.addIfChanged(147, { freeFlowPercents }, builtIn, behaviour);
  if (gravityTolerance !== builtIn.gravityTolerance) {
    const [toleranceDigit, exponent] = gravityTolerance.toExponential(0).split('e').map(Number);
    deck.add(74, { toleranceDigit, toleranceExponent: -exponent }, behaviour);
  }
  const members = ['length', 'occupancy', 'performanceIndex', 'jerkLimit', 'emergencyDeceleration'] as const;
  for (const type of changedTypes(vehicleTypes, FREEWAY_VEHICLE_TYPES, ...members)) {
    const occupancy = String(Math.round(100 * type.occupancy)).padStart(4);
    deck.add(71, { ...pick(type, 'id', ...members), ...type.fleetPercents, occupancy }, type);
  }
}

/** Only what differs from CORSIM's defaults is written. */
export function writeCalibration(decks: Decks, { streets, freeways, performance, environment }: Scenario): void {
  writeStreetTypes(decks.streets, streets.vehicleTypes);
  writeStreetTables(decks.streets, streets.behaviour);
  writeFreewayTables(decks.freeways, freeways);
  for (const row of environment.rates)
    decks.global.add(172, { ...row, rates: row.rates.map((rate) => rate * RATE_SCALES[row.quantity]) }, row);
  for (const table of Object.keys(PERFORMANCE) as (keyof Performance)[]) {
    performance[table].forEach((row, index) => {
      if (differs(row, PERFORMANCE[table][index]))
        decks.global.add(173, { table, performanceIndex: index + 1, row }, row);
    });
  }
}
