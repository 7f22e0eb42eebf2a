import { STANDSTILL_SECONDS } from '@corsim/txd';
import { MOST_ROWS, nodesText, restLines, topRows } from './link-tables.js';
import { number, paragraphs, plural } from '../terminal/text.js';
function standstillLines(standstill, shown, runCount) {
  const { name, sinceClock, since, seconds, isOver, vehicles, waitingFor, causeLink, run, runs } = standstill;
  const [link, head] = [standstill, causeLink].map(nodesText);
  const { unit, convert } = shown('ft');
  // Of those who have yet to enter, only the first is known.
  const who =
    standstill.vehicle === 0
      ? 'traffic yet to enter'
      : `${plural(vehicles, 'vehicle')} at ${number(convert(standstill.position))} ${unit}`;
  const which = runs ? ` In ${runs.length} of ${runCount} runs; this is run ${run}.` : '';
  return [
    `  ${link}${name ? ` ${name}` : ''}: ${who}, waiting for ${waitingFor}${head === link ? '' : ` on ${head}`}`,
    `    since ${sinceClock}${since < 0 ? ' in the warm-up' : ''}, for ${number(seconds / 60, 1)} min` +
      `${isOver ? '' : ', and still at the end'}.${which}`,
  ];
}
function missedLines(noun, { total, links }, isMean) {
  const heading = isMean ? `${number(total, 1)} ${noun}s a run` : plural(total, noun);
  return topRows([heading, 'vehicles'], links, ({ vehicles }) => [number(vehicles, isMean ? 1 : 0)]);
}
/** Of one run, or with `runCount` of a study. There are none if nothing went wrong. */
export function troubleLines(troubles, shown, runCount) {
  const { standstills, missedExits, missedTurns } = troubles;
  const isStudy = runCount !== undefined;
  const count = isStudy
    ? `Standstills on ${plural(standstills.length, 'link')}`
    : plural(standstills.length, 'standstill');
  return paragraphs(
    standstills.length === 0
      ? []
      : [
          `${count}: vehicles stood for ${STANDSTILL_SECONDS / 60} minutes or more`,
          ...standstills.slice(0, MOST_ROWS).flatMap((each) => standstillLines(each, shown, runCount)),
          ...restLines(standstills.length),
        ],
    missedLines('missed exit', missedExits, isStudy),
    missedLines('missed turn', missedTurns, isStudy),
  );
}
