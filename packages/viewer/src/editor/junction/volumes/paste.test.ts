import { describe, expect, it } from 'vitest';
import { approachName } from '../../fields/names.js';
import { checked } from '../../working/edited.js';
import { arterial, at } from '../testing/cases.js';
import { columnsOf } from './columns.js';
import { readPaste } from './paste.js';

const columns = columnsOf(at(arterial({ count: 1 }), 1));

function pasted(text, { periods = 1, period = 0, column = 0 } = {}) {
  const cells = readPaste(text.replaceAll('|', '\t'), { columns, periods }, { period, column });
  const labelOf = ({ link, turn }) => columns.find((each) => each.link === link && each.turn === turn).label;
  return cells.map((cell) => `${labelOf(cell)}${periods > 1 ? `@${cell.period}` : ''}=${cell.volume}`).join(' ');
}

describe('a paste', () => {
  it.each([
    ['a row', '1|2|1,300\r\n', { column: 3 }, 'SBL=1 SBT=2 SBR=1300'],
    ['a row with commas', '10,20,30', {}, 'NBL=10 NBT=20 NBR=30'],
    ['a column of movements', '1\n2\n3\n4\n', {}, 'NBL=1 NBT=2 NBR=3 SBL=4'],
    ['a column of periods', '5\n6\n', { periods: 3, period: 1, column: 1 }, 'NBT@1=5 NBT@2=6'],
    ['a block with times', '7:00|1|2\n7:15||4', { periods: 2 }, 'NBL@0=1 NBT@0=2 NBL@1=0 NBT@1=4'],
    ['a row for each approach', '1|2|3\n4|5|6', { column: 6 }, 'EBL=1 EBT=2 EBR=3 WBL=4 WBT=5 WBR=6'],
    ['headings in any order', 'INTID|WBT|NBU|EBL|Total\n12|700|0|90|790', { column: 4 }, 'WBT=700 EBL=90'],
    ['headings beside a column', 'SBR|35\nEBT|560', {}, 'SBR=35 EBT=560'],
    [
      'approaches over turns',
      'Time|From North||Eastbound\n|Right|Thru|Left\n17:00|1|2|3\nTotal|1|2|3',
      {},
      'SBR=1 SBT=2 EBL=3',
    ],
    ['approaches beside turns', '|Right|Left\nNB|1|2\nWestbound|3|4', {}, 'NBR=1 NBL=2 WBR=3 WBL=4'],
    ['a whole table, in a later period', 'NBL\n1\n2', { periods: 2, period: 1 }, 'NBL@0=1 NBL@1=2'],
  ])('of %s is read', (_, text, where, cells) => expect(pasted(text, where)).toBe(cells));

  it.each([
    ['10|x|-5', /NBT is “x”\. Type a number.*NBR is “-5”\. It must be at least 0/],
    ['NBU|NBL\n15|20', /NBU is 15, but this junction has no such movement/],
    ['NEL\n15', /NEL is 15, but this junction has no such movement/],
    ['NBL|NBL\n1|2', /NBL is given twice/],
    ['1|2|3|4|5|6|7|8|9|10|11|12|13', /13 volumes in a row, and 12 columns from NBL on/],
    ['NBL|NBT\n1|2\n3|4', /2 rows of volumes, and the case has 1 period/],
  ])('of %j is refused whole, with the cells at fault', (text, message) => expect(() => pasted(text)).toThrow(message));
});

describe('a skewed junction', () => {
  /** The two streets head so many degrees to the left of east. */
  function skewed(main, side) {
    const { input } = arterial({ count: 1 });
    const legs = { 101: main, 100: main + 180, 11: side, 21: side + 180 };
    const nodes = Object.entries(legs).map(([id, degrees]) => {
      const [x, y] = [Math.cos, Math.sin].map((part) => Math.round(2000 + 1000 * part((degrees * Math.PI) / 180)));
      return { id: Number(id), x, y };
    });
    return at(checked({ ...input, drawing: { nodes: [{ id: 1, x: 2000, y: 2000 }, ...nodes] } }), 1);
  }
  const namesAt = ({ scenario, approaches }) =>
    approaches.map(({ link, bound }) => `${bound} ${approachName(scenario, link)}`);
  const landed = (junction, text) =>
    readPaste(text, { columns: columnsOf(junction), periods: 1 }, { period: 0, column: 0 }).map(
      ({ link }) => link.upNode,
    );

  it('has the points of the compass where it can, and one name for each approach', () => {
    expect(namesAt(skewed(-23, 38))).toEqual([
      'NB Ave 1 northbound',
      'SB Ave 1 southbound',
      'EB Main St eastbound',
      'WB Main St westbound',
    ]);
    expect(namesAt(skewed(-26, 29))).toContain('NEB Ave 1 northeastbound');
  });

  it('takes a paste on its nearest approaches', () => {
    expect(landed(skewed(-26, 29), 'EBL,WBT,NBT,SBR\n1,2,3,4')).toEqual([100, 101, 21, 11]);
    expect(landed(skewed(-23, 38), 'SEL,NWT,NET,SWR\n1,2,3,4')).toEqual([100, 101, 21, 11]);
  });
});
