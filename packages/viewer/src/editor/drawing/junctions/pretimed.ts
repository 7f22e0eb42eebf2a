import { leastBy } from '@corsim/geometry/internal';
import type { Display, PretimedSignalInput, StreetLinkInput } from '@corsim/scenario';
import { goesUnder, isLeftArrow } from '@corsim/scenario/internal';
import type { Sketch } from '../sketch/sketch.js';
import { partnerOf } from './movements.js';
import { turnsOf } from './shares.js';

/** Seconds of the stage that a leg gets when it can go with no other. */
const [GREEN, AMBER] = [12, 4];

const isGo = (display: Display): boolean => display !== 'red' && display !== 'amber';

/** It comes where nobody has a green, and out of the longest interval if that can spare it. */
function addStage(sketch: Sketch, { intervals }: PretimedSignalInput, place: number): void {
  const only = (display: Display): Display[] => intervals[0].displays.map((_, i) => (i === place ? display : 'red'));
  const stage = [
    { seconds: GREEN, displays: only('green') },
    { seconds: AMBER, displays: only('amber') },
  ];
  const longest = leastBy(intervals, ({ seconds }) => -seconds)!;
  const isSpared = longest.seconds >= 2 * GREEN + AMBER;
  if (isSpared) longest.seconds -= GREEN + AMBER;
  const clear = intervals.findLastIndex(({ displays }) => !displays.some(isGo));
  if (clear >= 0) intervals.splice(clear + 1, 0, ...stage);
  else
    intervals.push(
      { seconds: AMBER, displays: intervals.at(-1)!.displays.map((each) => (each === 'red' ? each : 'amber')) },
      ...stage,
    );
  sketch.remarks.add(
    `The signal has a new stage of ${GREEN + AMBER} s for it, ${isSpared ? 'out of its longest green' : 'which lengthens its cycle'}.`,
  );
}

/** A new approach goes with the one that faces it, if that has a plain green and the junction to itself. */
function addApproach(sketch: Sketch, signal: PretimedSignalInput, link: StreetLinkInput): void {
  const { approaches, intervals } = signal;
  const facing = approaches.indexOf(partnerOf(sketch, link)?.upNode ?? 0);
  const goes = intervals.map(
    ({ displays }) => displays[facing] === 'green' && displays.every((each, i) => i === facing || !isGo(each)),
  );
  approaches.push(link.upNode);
  intervals.forEach(({ displays }, i) =>
    displays.push(goes[i] ? 'green' : goes.at(i - 1) && displays[facing] === 'amber' ? 'amber' : 'red'),
  );
  if (goes.includes(true))
    sketch.remarks.add('At the signal, the new approach has the green of the one that faces it.');
  else addStage(sketch, signal, approaches.length - 1);
}

/** An approach with a movement that none of its arrows shows gets a plain green in place of the longest of them. */
function serveMovements({ approaches, intervals }: PretimedSignalInput, link: StreetLinkInput): void {
  const place = approaches.indexOf(link.upNode);
  const shown = intervals.filter(({ displays }) => displays[place] && isGo(displays[place]));
  if (turnsOf(link).every((turn) => shown.some(({ displays }) => goesUnder(displays[place], link, turn)))) return;
  const best = leastBy(shown, ({ seconds, displays }) => (isLeftArrow(displays[place]) ? 1000 : 0) - seconds);
  if (best) best.displays[place] = 'green';
}

export function extendPretimed(sketch: Sketch, signal: PretimedSignalInput, changed: StreetLinkInput[]): void {
  for (const link of changed) serveMovements(signal, link);
  for (const link of changed) if (!signal.approaches.includes(link.upNode)) addApproach(sketch, signal, link);
}
