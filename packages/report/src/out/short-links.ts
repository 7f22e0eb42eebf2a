import type { FreewayLink, Scenario, StreetLink } from '@corsim/scenario';
import { byLink } from '../network.js';
import { format, linkLabel } from '../text/format.js';
import type { Printer } from '../text/printer.js';

const NOTICE = format(
  '     LINK %11s ESTIMATED APPROACH SPEED FOR A TYPE 10 DRIVER = %3d FT/SEC; ACTUAL LENGTH = %3d FEET',
);

/** The downstream nodes of the links that a driver can go on to without slowing for a turn. */
function onwardNodes(link: StreetLink | FreewayLink): (number | undefined)[] {
  return 'receivers' in link ? [link.receivers.through] : [link.throughNode, link.offRamp?.node];
}

/** Lists the links that the fastest driver crosses in under a second, at the speed of the link before. */
export function printShortLinks(out: Printer, scenario: Scenario): void {
  const lines = new Set<string>();
  for (const { links, behaviour } of [scenario.streets, scenario.freeways]) {
    const find = byLink<StreetLink | FreewayLink>(links);
    for (const approach of links) {
      // This rounding gives CORSIM's 57 ft/s at 30 mph on a street, and its 107 at 65 mph on a freeway.
      const speed = Math.floor((Math.ceil(approach.freeFlowMph * 1.467) * behaviour.freeFlowPercents[9]) / 100);
      for (const downNode of onwardNodes(approach)) {
        const link = downNode === undefined ? undefined : find({ upNode: approach.downNode, downNode });
        if (link && link.length < speed) lines.add(NOTICE(linkLabel(link), speed, link.length));
      }
    }
  }
  if (lines.size === 0) return;
  for (const line of lines) out.print(line);
  out.print(
    'A FAST DRIVER CROSSES THESE LINKS IN LESS THAN ONE TIME STEP. THEY ARE SIMULATED AS CODED, BUT THEIR OWN TIMES AND SPEEDS ARE COARSE.',
  );
}
