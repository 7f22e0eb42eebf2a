import type { ExitShare, FreewayLink } from '@corsim/scenario';
import { type Nodes, nodesAfter } from '@corsim/scenario/internal';
import { byLink } from '../../network.js';
import { format, linkLabel, plainText } from '../../text/format.js';
import { pagesOf, type Printer } from '../../text/printer.js';
import { LINK_COUNT } from './street-links.js';

const HEADING = `
1                                                    FRESIM LINK CHARACTERISTICS
                                                     ---------------------------


                          ---------- AUXILIARY LANE ---------

                          --- ONE --- --- TWO --- -- THREE --              G
             T             T           T           T                       R                         RIGHT  FREE
             Y        NO.  Y           Y           Y          THRU CURV    A        PAVE   TRUCK   LANE OF  FLOW  QUEUE
             P LNGTH THRU  P    LNGTH  P    LNGTH  P    LNGTH DEST RADIUS  D  SUPER MENT RESTRAINT SEP PAIR SPEED HDWY
    LINK     E  (FT) LANES E ID (FT)   E ID (FT)   E ID (FT)  NODE  (FT)   E  ELEV  CODE CODE LANE   1   2  (MPH) (SEC)  LINK NAME
 ----------- - ----- ----- - -- -----  - -- -----  - -- ----- ---- ------ --- ----- ---- --------- -------- ----- ----- ------------`;

const LEGEND = `

      * INDICATES THAT THE DEFAULT VALUE IS USED


      LINK TYPE CODE                AUXILIARY LANE TYPE CODE               PAVEMENT CODE             TRUCK RESTRAINT CODE

       F FREEWAY LINK                 A ACCELERATION LANE                  1 DRY CONCRETE            0 TRUCKS ARE UNRESTRICTED
       R RAMP LINK                    D DECELERATION LANE                  2 WET CONCRETE            1 TRUCKS ARE BIASED TO
                                      F FULL AUXILIARY LANE                3 DRY ASPHALT               CERTAIN LANE(S)
                                                                           4 WET ASPHALT             2 TRUCKS ARE RESTRICTED TO
                                                                                                       CERTAIN LANES(S)`;

const LINK_ROW = format(` %11s%2s%6d%4d ${'%3s%3d%6d'.repeat(3)}%5d%5d%5d%5d%5d%1s%4d%5d%6d%4d%5d%7.1f  %-12s`);
const PAVEMENT_CODES = { dryConcrete: 1, wetConcrete: 2, dryAsphalt: 3, wetAsphalt: 4 };

export function typeCode(isRamp: boolean): string {
  return isRamp ? 'R' : 'F';
}

function linkRow(link: FreewayLink): string {
  const auxiliaries = [0, 1, 2].flatMap((slot) => {
    const lane = link.auxiliaryLanes.at(slot);
    return lane ? [lane.kind[0].toUpperCase(), lane.lane, lane.length] : ['', '', ''];
  });
  return LINK_ROW(
    linkLabel(link),
    typeCode(link.kind === 'ramp'),
    link.length,
    link.throughLanes,
    ...auxiliaries,
    link.throughNode ?? '',
    link.curveRadius,
    link.gradePercent,
    link.superelevationPercent,
    PAVEMENT_CODES[link.pavement],
    link.pavement === 'dryConcrete' ? '*' : '',
    link.trucks ? { biased: 1, restricted: 2 }[link.trucks.rule] : 0,
    link.trucks?.lane ?? '',
    link.barriers[0] ?? '',
    link.barriers[1] ?? '',
    link.freeFlowMph,
    link.startupDelay,
    plainText(link.name ?? ''),
  );
}

export function printFreewayLinks(out: Printer, links: readonly FreewayLink[], nodes: Nodes): void {
  const exits = links.flatMap(nodesAfter).filter((node) => nodes.isBoundary(node));
  pagesOf(links, 30).forEach((page, number, pages) => {
    out.block(HEADING);
    out.print(...page.map(linkRow));
    if (number === pages.length - 1) out.print('', LINK_COUNT(links.length + exits.length));
    out.block(LEGEND);
  });
  printSensitivities(out, links);
  printAnticipation(out, links);
}

const SENSITIVITY = format('%58s%12.2f');

function printSensitivities(out: Printer, links: readonly FreewayLink[]): void {
  out.block(`


                                          CAR FOLLOWING SENSITIVITY MULTIPLIERS

                                                 LINK ID       MULTIPLIER
                                              -------------  -------------`);
  const scaled = links.filter((link) => link.sensitivityPercent !== 100);
  for (const link of scaled) out.print(SENSITIVITY(linkLabel(link), link.sensitivityPercent / 100));
  if (scaled.length === 0) {
    out.print('                        (NO MODIFIERS WERE PROVIDED - MULTIPLIERS FOR ALL LINKS ARE DEFAULTED TO 1.0)');
  }
}

const ANTICIPATION = format('%54s%13.2f%13.1f');

/** Lists the link beyond each merge, with its speed in ft/s. */
function printAnticipation(out: Printer, links: readonly FreewayLink[]): void {
  const find = byLink(links);
  const merges = links.flatMap((link) => {
    const next = link.kind === 'ramp' && find({ upNode: link.downNode, downNode: link.throughNode ?? 0 });
    return next && next.kind === 'mainline' ? [next] : [];
  });
  if (merges.length === 0) return;
  out.block(`


                                            ANTICIPATORY LANE CHANGE PARAMETERS

                                             LINK ID     MIN AVE SPEED  DISTANCE
                                          -------------  -------------  --------`);
  for (const link of merges) {
    out.print(ANTICIPATION(linkLabel(link), (link.anticipation.belowMph * 5280) / 3600, link.anticipation.distance));
  }
}

const EXIT_ROW = format('                (%4d,%5d)%19d%21.1f%22d%21.1f');

export function printExits(out: Printer, exits: readonly { link: FreewayLink; share?: ExitShare }[]): void {
  if (exits.length === 0) return;
  out.block(`



                                                     FRESIM TURNING MOVEMENTS
                                                    --------------------------

                                  ---------- MAIN-LINE TRAFFIC ---------     ----------- EXITING TRAFFIC ----------

                                   DOWNSTREAM NODE NO.
                                    OF THE MAIN-LINE                            DOWNSTREAM NODE
                    LINK             RECEIVING LINK          PERCENTAGE       NO. OF THE OFF-RAMP       PERCENTAGE
               --------------     ---------------------     ------------     ---------------------     ------------`);
  for (const { link, share } of exits) {
    const percent = share?.percent ?? 0;
    const exit = link.offRamp ? [link.offRamp.node, percent] : ['', ''];
    out.print(EXIT_ROW(link.upNode, link.downNode, link.throughNode ?? 0, 100 - percent, ...exit));
  }
}

const CHANGE_ROW = format('%32s          %-4s%17d%20d%21d');

export function printAddsAndDrops(out: Printer, links: readonly FreewayLink[]): void {
  if (links.every((link) => link.addsAndDrops.length === 0)) return;
  out.block(`


                                                  FRESIM MIDLINK LANE ADD/DROP DATA
                                                 -----------------------------------

                                                                                               DISTANCE BETWEEN
                                                                           DISTANCE FROM         WARNING SIGN
                                          LANE          LANE ID BEING      UPSTREAM NODE         AND LANE DROP
                         LINK           ADD/DROP        ADDED/DROPPED          (FEET)               (FEET)
                    -------------     -----------     ---------------     ---------------     ------------------`);
  for (const link of links) {
    for (const { kind, lane, position, signDistance } of link.addsAndDrops) {
      out.print(CHANGE_ROW(linkLabel(link), kind.toUpperCase(), lane, position, kind === 'drop' ? signDistance : ''));
    }
  }
}
