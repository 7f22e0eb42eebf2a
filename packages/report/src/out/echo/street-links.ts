import type { StreetLink, TurnName, TurnShares } from '@corsim/scenario';
import { furtherTurnsOf, MOVEMENTS, type Nodes, sum, TURNS } from '@corsim/scenario/internal';
import { channelCodes } from '@corsim/trf';
import { format, linkLabel, metres, plainText } from '../../text/format.js';
import { pagesOf, type Printer } from '../../text/printer.js';
import { column, LINK, printTable, words, yesOrNo } from '../../text/table.js';

const LINK_HEADING = `
0                      -LANES-         -CHANNEL-

                        F               C
                        U               U                                  LOST  Q DIS   FREE                LANE
              LENGTH    L PKT GRD LINK  R         DESTINATION NODE   OPP.  TIME  HDWY.   SPEED    RTOR PED  ALIGN    STREET
     LINK     FT / M    L L R PCT TYPE  B234567  LEFT THRU RGHT DIAG NODE  SEC   SEC    MPH/KMPH  CODE CODE -MENT     NAME
`;

const LINK_LEGEND = `


                                             * INDICATES DEFAULT VALUES WERE SPECIFIED



              LINK TYPE                 LANE CHANNELIZATION                    RTOR                    PEDESTRIAN
                                               CODES                           CODES                      CODES

          WHICH DISTRIBUTIONS OF       0  UNRESTRICTED                 0  RTOR PERMITTED           0  NO PEDESTRIANS
          START-UP LOST TIME AND       1  LEFT TURNS ONLY              1  RTOR PROHIBITED          1  LIGHT
          DISCHARGE HEADWAY            2  BUSES ONLY                                               2  MODERATE
          THE LINK DRAWS FROM.         3  CLOSED                                                   3  HEAVY
                                       4  RIGHT TURNS ONLY
                                       5  CAR - POOLS
                                       6  CAR - POOLS + BUSES
                                       7  RIGHT TURNS + RIGHT DIAGONAL AND/OR THROUGH
                                       8  LEFT TURNS + LEFT DIAGONAL AND/OR THROUGH
                                       9  ALL PERMITTED MOVEMENTS WITH RESPECT TO
                                          THE GEOMETRY AND ADJACENT LANE CHANNELIZATIONS
                                       D  DIAGONAL TRAFFIC ONLY
                                       T  THROUGH TRAFFIC ONLY
`;

const LINK_ROW = format(
  ` %11s%5d/%4d%3d%2d%2d%3d%4d    %7s ${'%5d'.repeat(5)}%5.1f%7.1f%6d/%3d%6d%4d%5d-%1d%1s  %-12s`,
);
const PEDESTRIAN_CODES = { none: 0, light: 1, moderate: 2, heavy: 3 };

function linkRow(link: StreetLink): string {
  const { receivers, alignment } = link;
  return LINK_ROW(
    linkLabel(link),
    link.length,
    metres(link.length),
    link.lanes.length,
    link.leftPocket?.lanes ?? 0,
    link.rightPocket?.lanes ?? 0,
    link.gradePercent,
    link.dischargeDistribution,
    channelCodes(link).join('').padEnd(7, '0'),
    receivers.left ?? 0,
    receivers.through ?? 0,
    receivers.right ?? 0,
    (receivers.diagonal ?? 0) * (link.diagonalSide === 'left' ? -1 : 1),
    link.opposingNode ?? 0,
    link.startupLostTime,
    link.dischargeHeadway,
    link.freeFlowMph,
    metres(link.freeFlowMph * 5.28),
    link.rightTurnOnRed ? 0 : 1,
    PEDESTRIAN_CODES[link.pedestrians],
    alignment.lane,
    alignment.receivingLane,
    alignment.lane === 1 && alignment.receivingLane === 1 ? '*' : '',
    plainText(link.name ?? ''),
  );
}

export function printStreetLinks(out: Printer, links: readonly StreetLink[]): void {
  pagesOf(links, 45).forEach((page, number) => {
    out.print('1', '', `${' '.repeat(60)}NETSIM LINKS${number > 0 ? ' (CONT.)' : ''}`);
    out.block(LINK_HEADING);
    out.print(...page.map(linkRow));
  });
}

export const LINK_COUNT = format('                  TOTAL LINKS: %4d');
const NODE_COUNT = format('                  TOTAL NON-ENTRY NODES: %4d (ALLOWED: 8999)');
const CONNECTION = format('%21s%16s%8d%s');

export function printStreetLinkNotes(out: Printer, links: readonly StreetLink[], kinds: Nodes): void {
  const nodes = new Set(links.flatMap((link) => [link.upNode, link.downNode]).filter((node) => kinds.isInternal(node)));
  out.block(LINK_LEGEND);
  out.print(LINK_COUNT(links.length), NODE_COUNT(nodes.size));

  if (links.every((link) => link.connections.length === 0)) return;
  out.block(`


                                                  OPTIONAL NETSIM LANE ALIGNMENTS

             LINK        RECEIVING LINK   LANE     ALIGNED LANES ON RECEIVING LINK
          -----------    --------------   ----     -------------------------------`);
  for (const link of links) {
    for (const { lane, toNode, toLanes } of link.connections) {
      const receiver = linkLabel({ upNode: link.downNode, downNode: toNode });
      out.print('', CONNECTION(linkLabel(link), receiver, lane, ' '.repeat(14) + toLanes.join('  ')));
    }
  }
}

const TURN_ROW = format(`%17s%17d%6d%7d%7d${' '.repeat(13)}%-6s%-7s%-7s%-3s%18d/%5d%8d/%5d`);

export function percentOf(shares: TurnShares['shares'], turn: TurnName): number {
  const whole = sum(TURNS.map((each) => shares[each] ?? 0));
  return whole > 0 ? (100 * (shares[turn] ?? 0)) / whole : 0;
}

/** A link with no shares has only one way to go. */
export function printTurns(out: Printer, turns: readonly { link: StreetLink; shares?: TurnShares['shares'] }[]): void {
  if (turns.length === 0) return;
  out.block(`
1

                                                      NETSIM TURNING MOVEMENT DATA

                               TURN MOVEMENT PERCENTAGES            TURN MOVEMENT POSSIBLE           POCKET LENGTH (IN FEET/METERS)
          LINK                LEFT THROUGH RIGHT DIAGONAL         LEFT THROUGH RIGHT DIAGONAL             LEFT          RIGHT
`);
  for (const { link, shares } of turns) {
    const leavesStreets = Object.keys(link.receivers).length === 0;
    const possible = MOVEMENTS.map((turn) => (leavesStreets ? turn === 'through' : link.receivers[turn] !== undefined));
    const percents = shares
      ? MOVEMENTS.map((turn) => percentOf(shares, turn))
      : possible.map((open) => (open ? 100 : 0));
    const pockets = [link.leftPocket?.length ?? 0, link.rightPocket?.length ?? 0].flatMap((feet) => [
      feet,
      metres(feet),
    ]);
    out.print(TURN_ROW(linkLabel(link), ...percents, ...possible.map(yesOrNo), ...pockets));
  }
  const further = turns.flatMap(({ link, shares }) => furtherTurnsOf(link).map((turn) => ({ ...link, shares, turn })));
  printTable(out, 'FURTHER MOVEMENTS, WHICH THE TABLES ABOVE LEAVE OUT', further, [
    LINK,
    column('MOVEMENT', ({ turn }) => words(turn)),
    column('DESTINATION|NODE', ({ receivers, turn }) => receivers[turn]),
    column('PERCENT', ({ shares, turn }) => (shares ? percentOf(shares, turn) : 100)),
  ]);
}
