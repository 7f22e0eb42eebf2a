import type { Scenario } from '@corsim/scenario';
import { TURNS } from '@corsim/scenario/internal';
import type { Printer } from '../../text/printer.js';
import { column, LINK, listed, printTable, words, yesOrNo } from '../../text/table.js';

/** The capacities that a scenario gives, and its automation and queue overrides. */
export function printCapacities(out: Printer, { streets, freeways, fleets = [], periods }: Scenario): void {
  const movements = streets.links.flatMap(({ upNode, downNode, saturationFlows, criticalHeadways, followUpHeadways }) =>
    TURNS.map((turn) => ({
      ...{ upNode, downNode, turn },
      flow: saturationFlows?.[turn],
      critical: criticalHeadways?.[turn],
      followUp: followUpHeadways?.[turn],
    })).filter(({ flow, critical, followUp }) => (flow ?? critical ?? followUp) !== undefined),
  );
  printTable(out, 'GIVEN SATURATION FLOWS AND HEADWAYS', movements, [
    LINK,
    column('MOVEMENT', ({ turn }) => words(turn)),
    column('SATURATION FLOW|(PC/H/LANE)', ({ flow }) => flow),
    column('CRITICAL|HEADWAY (SEC)', ({ critical }) => critical, 2),
    column('FOLLOW-UP|HEADWAY (SEC)', ({ followUp }) => followUp, 2),
  ]);

  const capacities = [
    ...freeways.links.map((link) => ({ ...link, where: 'WHOLE LINK' })),
    ...freeways.incidents.map((incident, place) => ({ ...incident, where: `INCIDENT ${place + 1}` })),
  ].filter(({ laneCapacity }) => laneCapacity !== undefined);
  printTable(out, 'GIVEN LANE CAPACITIES', capacities, [
    LINK,
    column('AT', ({ where }) => where),
    column('CAPACITY|(PC/H/LANE)', ({ laneCapacity }) => laneCapacity),
  ]);

  const automated = fleets.flatMap(({ name, automation }) => (automation ? [{ name, ...automation }] : []));
  printTable(out, 'AUTOMATED FLEETS', automated, [
    column('FLEET', ({ name }) => name),
    column('COOPERATIVE', ({ cooperative }) => yesOrNo(cooperative)),
    column('ADAPTIVE|GAP (SEC)', ({ adaptiveGap }) => adaptiveGap, 2),
    column('LEADER|GAP (SEC)', ({ leaderGap }) => leaderGap, 2),
    column('PLATOON|SIZE', ({ platoonSize }) => platoonSize),
    column('PLATOON GAPS|SEC (PERCENT)', ({ platoonGaps }) =>
      listed(platoonGaps.map(({ seconds, percent }) => `${seconds} (${percent})`)),
    ),
  ]);

  const overrides = periods.flatMap(({ meters }, period) =>
    meters.flatMap(({ node, queueOverride }) => (queueOverride ? [{ period, node, ...queueOverride }] : [])),
  );
  printTable(out, 'RAMP METER QUEUE OVERRIDES', overrides, [
    column('PERIOD', ({ period }) => period + 1),
    column('NODE', ({ node }) => node),
    column('QUEUE|(FEET)', ({ distance }) => distance),
    column('LONGEST|HEADWAY (SEC)', ({ headway }) => headway, 2),
  ]);
}
