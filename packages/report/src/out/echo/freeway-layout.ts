import type { LaneAlignment, LinkDescription, OriginDestinationTable, WarningSign } from '@corsim/txd';
import { fixed, format, linkLabel } from '../../text/format.js';
import { pagesOf, type Printer } from '../../text/printer.js';
import { typeCode } from './freeway-links.js';

const ALIGNMENT_HEADING = `
1


                                                   FRESIM LANE ALIGNMENT TABLE
                                                  -----------------------------

                                            DISTANCE
                                              FROM             UPSTREAM FEEDING LANE NUMBER
                                   LINK    UPST. NODE   ---------------------------------------------   REASON
                        LINK       TYPE      (FT)        1   2   3   4   5   6   7   8   9   10   11     CODE
                    ------------  ------  ------------  --- --- --- --- --- --- --- --- --- ---- ----  --------`;

const ALIGNMENT_LEGEND = `



                                  LINK TYPE                 REASON CODES
                                   CODES                       1 :      AN ON-RAMP JOINS. UNDER EACH LANE OF THE RAMP
                                     R :  RAMP                          STANDS THE MAINLINE LANE THAT IT FEEDS.
                                     F :  FREEWAY
                                                               2 :      AN OFF-RAMP LEAVES. UNDER EACH MAINLINE LANE
                                                                        STANDS THE RAMP LANE THAT IT FEEDS.


                                                               3 :      A LANE IS ADDED OR DROPPED. UNDER EACH LANE
                                                                        STANDS THE NUMBER THAT IT HAS BEYOND THAT POINT.


                                                               4 :      THE LINK ENDS. UNDER EACH OF ITS LANES
                                                                        STANDS THE LANE OF THE NEXT LINK THAT IT FEEDS.
`;

const ALIGNMENT_ROW = format(`                    (%4d,%5d)%5s%14.1f   ${'%4d'.repeat(9)}%5d%5d%7d`);
const REASON_CODES = { onRamp: 1, offRamp: 2, addOrDrop: 3, linkEnd: 4 };

export function printAlignments(
  out: Printer,
  links: readonly LinkDescription[],
  alignments: readonly LaneAlignment[],
): void {
  for (const page of pagesOf(alignments, 21)) {
    out.block(ALIGNMENT_HEADING);
    for (const { link, position, reason, lanes } of page) {
      const { upNode, downNode, isRamp } = links[link];
      const fed = Array.from({ length: 11 }, (_, i) => lanes.find(([from]) => from === i + 1)?.[1] ?? '-');
      out.print(ALIGNMENT_ROW(upNode, downNode, typeCode(isRamp), position, ...fed, REASON_CODES[reason]));
    }
    out.block(ALIGNMENT_LEGEND);
  }
}

const SIGN_ROW = format('     %-14s(%4d,%5d)%13.1f%12d%26s%12.1f');
const SIGN_NAMES = { offRamp: ' OFFRAMP', laneDrop: 'LANE DROP', incident: 'INCIDENT' };

function signRow(links: readonly LinkDescription[], sign: WarningSign): string {
  const { upNode, downNode } = links[sign.link];
  const objective = links[sign.objectiveLink];
  const label = linkLabel(objective).replace(',', ', ');
  const lanes = (numbers: number[], width: number): string =>
    numbers.map((lane) => String(lane).padStart(width)).join(',');
  const start = SIGN_ROW(
    SIGN_NAMES[sign.kind],
    upNode,
    downNode,
    sign.position,
    sign.kind === 'offRamp' ? objective.downNode : '',
    { offRamp: '', incident: label.padEnd(24), laneDrop: label }[sign.kind],
    sign.distance,
  );
  // CORSIM sets an off-ramp's single lanes a little further right than a list of lanes.
  const vacate = lanes(sign.vacate, sign.kind === 'offRamp' && sign.vacate.length === 1 ? 3 : 2);
  const moveTo = lanes(sign.moveTo, sign.moveTo.length === 1 ? 5 : 3);
  return `${start}${' '.repeat(10)}${vacate.padEnd(13)}${moveTo}`.trimEnd();
}

export function printWarningSigns(
  out: Printer,
  links: readonly LinkDescription[],
  signs: readonly WarningSign[],
): void {
  if (signs.length === 0) return;
  out.block(`


                                             TABLE OF FREEWAY WARNING SIGNS 
                                            --------------------------------


                                                       WARNING SIGN OBJECTIVE
                                 DISTANCE BETWEEN  ------------------------------  DISTANCE BETWEEN   THRU           EXITING
                                 THE WARNING SIGN              LINK       LINK     THE WARNING SIGN   TRAFFIC        TRAFFIC
       TYPE OF     WARNING SIGN    AND UPSTREAM    OFFRAMP  CONTAINING    WITH         AND ITS        VACATES        MOVES TO
     WARNING SIGN      LINK         NODE (FT)       NODE     INCIDENT   LANE DROP   OBJECTIVE (FT)    LANE(S)        LANE(S)
     ------------  ------------  ----------------  -------  ----------  ---------  ----------------  --------------  --------`);
  for (const sign of signs) out.print(signRow(links, sign));
}

const ORIGIN = format('   ORIGIN NODE (%4d)    ');
const SHARE = format('%4d/%6.3f');
const ORIGIN_VOLUME = format('  %4d%8.1f');

export function printTripTables(out: Printer, tables: readonly OriginDestinationTable[], tolerance: number): void {
  if (tables.length === 0) return;
  out.block(`


                                               FRESIM ORIGIN - DESTINATION TRIP TABLE
                                              ----------------------------------------

  FOR EACH ORIGIN NODE, TABLE PROVIDES LISTING OF PAIRS OF DATA : DESTINATION/ FRACTION OF ENTRY VOLUME TRAVELING TO DESTINATION
`);
  for (const { origins, destinations } of tables) {
    for (const { node, shares } of origins.toReversed()) {
      const pairs = destinations.flatMap((destination, i) => (shares[i] > 0 ? [SHARE(destination, shares[i])] : []));
      out.print(ORIGIN(node) + pairs.join(''));
    }
  }

  const threshold = tolerance
    .toExponential(1)
    .replace(/e(.)(\d+)/, (_, sign, power) => `E${sign}${power.padStart(2, '0')}`);
  out.print('', `  THE GRAVITY MODEL ACCURACY THRESHOLD IS ${threshold.padStart(10)}`, '');
  out.print('  GRAVITY MODEL RESULTS', '  ---------------------');
  for (const { origins, destinations } of tables) {
    const columns = (cells: string[]): string => cells.map((cell, i) => cell.padStart(i === 0 ? 8 : 12)).join('');
    const volumes = (values: number[]): string => columns(values.map((value) => fixed(value, 1)));
    const loaded = origins.filter(({ vehiclesPerHour }) => vehiclesPerHour > 0);
    const sums = destinations.map((_, i) =>
      loaded.reduce((sum, origin) => sum + origin.vehiclesPerHour * origin.shares[i], 0),
    );
    out.print('  ENTRY VOL/DEST' + columns(destinations.map(String)).slice(2));
    for (const { node, vehiclesPerHour, shares } of loaded) {
      out.print(ORIGIN_VOLUME(node, vehiclesPerHour) + volumes(shares.map((share) => share * vehiclesPerHour)));
    }
    out.print(`     SUM  VOL ${volumes(sums)}`, `     DEST VOL ${volumes(sums)}`, '');
  }
}
