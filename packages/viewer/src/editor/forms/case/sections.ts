import { FORM_SCHEMA, type MemberSchema } from '@corsim/scenario/internal/forms';

export interface Section {
  title: string;
  /** What an engineer would expect to find in it. */
  holds: string;
  /** Members' names, joined by points. `periods` stands for the period that is shown, and `*` for an object's members. */
  members: string[];
}

/** Above the sections. */
export const FIRST = ['run.driving', 'run.startClock'];
/** The first two are the file's own, and a period's length has its own control. */
export const ELSEWHERE = ['$schema', 'version', 'periods.seconds', ...FIRST];

const section = (title: string, holds: string, members: string): Section => ({
  title,
  holds,
  members: members.split(/\s+/).filter(Boolean),
});

const LISTED = [
  section('Periods', 'Add, split, lengthen', ''),
  section(
    'Demand',
    'Growth, entry flows, turns, exits, driveways',
    `periods.entries periods.turns periods.exits periods.sources periods.crosswalks periods.conditionalTurns
     periods.turnMultipliers periods.exitMultipliers periods.freewayTrips periods.interchangeTrips`,
  ),
  section('Run', 'Warm-up, arrivals, seeds, interval', 'run.*'),
  section(
    'Transit',
    'Bus and rail routes, stations',
    'transit.routes transit.stations periods.busHeadways periods.busDwells',
  ),
  section(
    'Streets',
    'Controls, parking, closures, medians, crossings, detectors',
    `periods.controls periods.parking streets.longEvents streets.shortEvents streets.medians streets.crossings
     streets.detectors periods.streetOperations streets.sections streets.interchanges streets.links`,
  ),
  section(
    'Freeways',
    'Incidents, meters, HOV lanes, detectors',
    'freeways.incidents periods.meters periods.hovLanes freeways.detectors freeways.surveillance freeways.links',
  ),
  section(
    'Tolls and weighing',
    'Toll plazas, weigh stations',
    'tollPlazas periods.tollPlazas weighStations periods.weighStations',
  ),
  section(
    'Vehicles',
    'Fleets, automation, types, performance, fuel',
    'fleets streets.vehicleTypes freeways.vehicleTypes performance environment',
  ),
  section(
    'Driver behaviour',
    'Calibration: speeds, gaps, following, lane changes',
    'streets.behaviour freeways.behaviour',
  ),
  section('Assignment', 'Trip table, impedance, centroids', 'periods.streetTrips assignment.*'),
  section('About', 'Analyst, agency, date, notices', 'about.*'),
  section('Map', 'Node names and positions, background, projection', 'nodes drawing.*'),
];

const membersIn = (schema: MemberSchema): Record<string, MemberSchema> => (schema.items ?? schema).properties ?? {};

/** A member that no section names goes into a last one, so that every member of the schema has a place. */
export function sectionsOf(schema = FORM_SCHEMA): Section[] {
  const within = (holder: string): string[] =>
    Object.keys(membersIn(membersIn(schema)[holder])).map((name) => `${holder}.${name}`);
  const spelt = (member: string): string[] =>
    member.endsWith('.*') ? within(member.slice(0, -2)).filter((each) => !ELSEWHERE.includes(each)) : [member];
  const sections = LISTED.map((each) => ({ ...each, members: each.members.flatMap(spelt) }));
  const placed = [...ELSEWHERE, ...sections.flatMap(({ members }) => members)];
  const isDivided = (name: string): boolean => placed.some((each) => each.startsWith(`${name}.`));
  const all = Object.keys(membersIn(schema)).flatMap((name) => (isDivided(name) ? within(name) : name));
  const others = all.filter((member) => !placed.includes(member));
  return others.length > 0 ? [...sections, { title: 'Other', holds: 'Further settings', members: others }] : sections;
}
