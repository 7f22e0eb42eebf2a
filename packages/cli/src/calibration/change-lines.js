import { changeGroups, fitRemarks } from '@corsim/analysis';
import { conversionOf } from '@corsim/outproc';
import { restate } from '@corsim/pages';
import { number, paragraphs, plural } from '../terminal/text.js';
const LINKS_A_LINE = 10;
/** Every change, with the links that have the same one together. */
export function changeLines(calibration, units) {
  const { changes } = calibration;
  const lines = changeGroups(changes).flatMap(({ parameter, which, from, to, unit, atBound, links }) => {
    const shown = conversionOf(unit, units);
    const values = [from, to].map((value) => (shown.unit === unit ? value : number(shown.convert(value))));
    const change = `${parameter}${which ? `, ${restate(which, units)}` : ''}: ${values.join(' to ')} ${shown.unit}${atBound ? ' (at its bound)' : ''}`;
    if (links.length <= 4) return [`  ${change}, on ${links.join(' ')}`];
    const rows = Array.from({ length: Math.ceil(links.length / LINKS_A_LINE) }, (_, row) =>
      links.slice(row * LINKS_A_LINE, (row + 1) * LINKS_A_LINE),
    );
    return [`  ${change}, on ${links.length} links`, ...rows.map((row) => `      ${row.join(' ')}`)];
  });
  return paragraphs(
    changes.length > 0 ? [`${plural(changes.length, 'change')}:`, ...lines] : [],
    fitRemarks(calibration),
  );
}
