import { capitalised } from '@corsim/scenario/internal';
import { MESSAGES } from '@corsim/scenario/internal/formats';
import { columnsOf, type Field, type Layout } from '../src/records/field.js';
import { RECORD_TABLE } from '../src/records/record.js';

const GENERATED = '<!-- Written by `npm run regenerate`. Edit packages/trf/scripts/manual.ts or its sources. -->';

const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const SECTIONS: Record<Layout['section'], string> = {
  run: 'run control',
  streets: 'streets',
  freeways: 'freeways',
  either: 'streets or freeways',
  global: 'global',
  delimiter: 'delimiter',
};

const STATUSES = { guessed: 'layout unverified', extension: 'ETFOMM, not simulated', unknown: 'not simulated' };

function columnsCell(field: Field): string {
  const spans = field.starts.map((_, index) => [...new Set(columnsOf(field, index))].join('-'));
  return spans.length > 6 ? `${spans[0]}, ${spans[1]}, … ${spans.at(-1)} (${spans.length} times)` : spans.join(', ');
}

function valuesCell({ kind, choices, alphabet, min, max, unit, scale }: Field): string {
  if (kind === 'choice')
    return Object.entries(choices)
      .map(([code, value]) => `${code} \`${value}\``)
      .join(', ');
  if (kind === 'text') return alphabet ? `characters \`${alphabet}\`` : 'text';
  if (kind === 'decimal') return 'a number, with or without a point';
  return `${min} to ${max}${unit && ` ${unit}`}${scale === 1 ? '' : `, coded in steps of ${1 / scale}`}`;
}

function defaultCell({ kind, required, fallback, zeroIsValue }: Field): string {
  if (required) return 'required';
  const value = kind === 'choice' ? '' : fallback ? String(fallback) : '';
  return zeroIsValue ? `${value || 'none'}; a typed 0 is 0` : value;
}

function fieldRow([name, field]: [string, Field]): string[] {
  const note = field.inert ? ` (${field.inert === 'extension' ? 'ETFOMM, ' : ''}not simulated)` : '';
  return [columnsCell(field), `\`${name}\``, capitalised(field.label) + note, valuesCell(field), defaultCell(field)];
}

const RECORDS_INTRODUCTION = `# Records of a .trf file

Every record that \`@corsim/trf\` reads and writes, from the table that it uses to do so. For a model without the limits
of 80 columns, see [scenario JSON](../model/scenario.md); for what is said of a mistake, see [messages](messages.md).

## The file

    00 01 02 03 04 05              run control; only 02 and 03 must be there
    for each period:
        street records, 170        either subnetwork may come first, or be absent
        freeway records, 170
        global records, 210

- A record's type ends in column 80. A line with columns 78-80 blank is a comment. Anything after column 80, and after
  the record 210 that is marked as the last, is kept but not read, apart from the editor's background image.
  A comment of nothing but numbers that ends in a record type draws warning 9004, as it may be a record that has lost its
  blanks. Column rulers, and the labels of a sketch that leave columns 1-8 blank, do not.
- Numbers are whole and right-justified, and a blank counts as a zero, so \`2 \` is 20. One that runs on into the next field,
  such as a flow of 10500, draws warning 9114, unless it fills that field too. A blank or zero field takes its
  default. Ranges and defaults below are in whole units: a default of 1.8 s in steps of 0.1 is coded \`18\`.
- A code, node or lane outside its range is an error. A measurement outside its range draws a warning and is used, as
  long as it can be simulated.
- A value holds until a later period gives another for the same link, node, phase, station or route. Times of records
  23, 26, 51 and 53 are minutes from the start of the first period.
- Nodes 1-6999 are internal, 7000-7999 join streets to freeways, and 8000-8999 are entries and exits.
- Lines may end in CRLF, LF or CR. The text may be UTF-8 or UTF-16, with or without a byte order mark, or a one-byte
  code page, which is read as Latin-1. A name with accents may be aligned by characters or by UTF-8 bytes.
  [Files and limits](../run/files.md) lists what else is accepted, and what is refused.

## Readings that have not been checked against CORSIM

Real files were available for records 00-05, 10, 11, 14, 19-21, 25, 28, 29, 32, 35-38, 42, 43, 45-47, 50, 53, 170,
195-197 and 210. The others follow published descriptions, except for those marked **layout unverified**, whose columns
are an assumption. Such a record is used, with warning 9108, only if every field is in range and its values make sense
in the network. Otherwise it is skipped with warning 9109, or refused with error 9110 if the run would take wrong routes
without it (95 and 96, and 176 and 177 when assignment is asked for).

| Record | Reading |
| --- | --- |
| 11 | Two unmarked lanes on a link that only turns right both turn right, with a warning. Three are error 2083, as in CORSIM. |
| 11 | The diagonal belongs to the outermost unmarked lane on its side, unless a lane is marked for it. |
| 21 | The prohibitions are a 1 in column 28, 32, 36 or 40, or four touching digits, for left, through, right and diagonal. |
| 24 | The vehicle type has its freeway number on a street link too. |
| 32 | Two drops, or two adds, may be at one point. Lanes are renumbered between them, in the order given. |
| 44 | The permissive phases are used only if they are all 0, 1 or blank and give every phase a period. |
| 53 | Without a record 50 in its period, the entry keeps its earlier shares of trucks and carpools. |
| 66 | The first parameter is the gain of the section estimates. |
| 71 | A blank fleet share keeps the type's share, unless the fleet adds up to 100 without it. |
| 90, 95 | The nodes are pairs if every pair is a link, and otherwise a chain. The links must be joined. |
| 96 | Each destination is the last link within the interchange, the movement that leaves it, and a percentage. |

## Read, but without effect

Each of these draws a warning. So do ETFOMM's extensions.

| Input | Why it has no effect |
| --- | --- |
| The grade of a street link | CORSIM corrects acceleration for grade on freeways only. |
| A fuel option on record 02 other than 0 and 10 | Their meanings are not known. It is taken as 0, or from 11 up as 10. |
| The micro-node flag of records 36 and 43 | CORSIM's rules inside an intersection are not published. |
| Record 151 | No description or sample of it is known. |
| Copying another index's row on record 172 | CORSIM's rows are not published, and the built-in rates are formulas. Give the twelve rates. |

## Street lanes

Full lanes count from 1 at the right curb. Pocket lanes count down from 7, the left pocket first.

| Code on record 11 | The lane serves |
| --- | --- |
| 0 or blank | Through traffic. An outermost lane also serves the turn on its side, unless that turn has a pocket. |
| 1, 4, T, D | Only left turns, right turns, through traffic or the diagonal |
| 7, 8 | Right (7) or left (8) turns, with the diagonal on that side if there is one and with through traffic if not |
| 9 | Every movement that crosses the path of no other lane |
| 2, 5, 6 | Buses, carpools, or both |
| 3 | Nothing: it is closed |

Freeway through lanes count from 1 on the right. Auxiliary lanes count outwards, from 9 on the right and 6 on the left.`;

export function recordsPage(): string {
  const records = Object.entries<Layout>(RECORD_TABLE)
    .map(([kind, layout]) => ({ number: kind.padStart(2, '0'), ...layout }))
    .sort((a, b) => parseInt(a.number) - parseInt(b.number));
  const index = records.map(({ number, title, section, periods, status }) => [
    `[${number}](#record-${number.toLowerCase()})`,
    title,
    SECTIONS[section],
    periods,
    status ? STATUSES[status] : '',
  ]);
  const details = records.map(({ number, title, status, fields }) => {
    const rows = Object.entries(fields)
      .sort(([, a], [, b]) => a.starts[0] - b.starts[0])
      .map(fieldRow);
    return `### Record ${number}\n\n${title}${status ? ` (${STATUSES[status]})` : ''}.\n\n${table(['Columns', 'Name', 'Field', 'Values', 'Default'], rows)}`;
  });
  const parts = [
    RECORDS_INTRODUCTION,
    '## Index',
    table(['Record', 'Holds', 'Section', 'Periods', 'Note'], index),
    '## Fields',
    ...details,
  ];
  return `${[GENERATED, ...parts].join('\n\n')}\n`;
}

const MESSAGES_INTRODUCTION = `# Messages about the input

\`corsim check CASE\` prints these, and every other command does before it starts. Each gives the place, the cause and,
on a second line, a remedy:

    main.trf:212:31  error 2083  Lane 2 of link (206,211) serves no movement.
      The link only turns right. Code the lane 4 (right turn only) in column 31, or give the link a through receiver.
    main.json:14:9 streets.links[1].lenght  error 9009  "lenght" is not a member of this object.
      Did you mean "length"?

An error stops the run, and a warning does not. A .trf file and [scenario JSON](../model/scenario.md) get the same checks: first
single fields, then records, then links, then whatever rests on links. All independent errors are reported in one pass.
Once a link or node has an error, later checks say no more about it, so mending it may uncover another. Where one
change of a node number would remove several errors, or one that lies elsewhere, error 9211 names that number in their
place. The search for it is bounded, so a file with many such mistakes gets the errors themselves. In JSON, the
network is checked only once every member has the right name and type, and node numbers, lanes and shares are in range.

Where it is not known that CORSIM refuses something that can be simulated, it draws a warning and runs. A file that
passes here is therefore not certain to pass in CORSIM.

## Signals and junctions

Once the input has no errors, each node's control is held against its traffic in every period. A movement has traffic if
vehicles can reach it from an entry or a source, by turn shares, conditional turns, exit shares, interchange trips or a bus
route. Where assignment routes the traffic, every movement that a plan serves is taken to have some. A signal that is marked
for external control is not judged.

| Warning | Is given for |
| --- | --- |
| 9307 | A movement that no interval or phase serves. Its drivers go another way if the link has one, and count as missed turns. |
| 9307 | A movement whose phases never run: nothing can call them, or under coordination their minimum green never fits before the force-off, even when only the recalled phases come before. Its drivers give up after a long wait. |
| 9210 | A right turn with no green, which can still turn on red. |
| 9308 | Through or left movements of cross streets that are green together, or a left arrow against an oncoming green. |
| 9309 | A left turn or left diagonal that goes with the oncoming traffic, and whose link names no opposing node, or names the cross street. |
| 9305 | Through or left movements of cross streets, neither of which has a sign or a signal. |

Which approach is oncoming, and which paths cross, follows from the junction's
[table of conflicts](../model/streets.md#conflicts). Movements that join the same link take turns there, and draw no warning.

## CORSIM's numbers

The wording is this project's. Warnings 259, 402, 702 and 713 match those in three real CORSIM 6.0 reports, and 2083
those in a fourth; the conditions of the others have not been compared with a report. CORSIM's limit for 259 is not
known: it is given here for a street entry above 6,000 veh/h. Error 6500 is given for the first link of a lost stretch,
where CORSIM gives it for every one. A mainline link on an off-ramp draws 6189 as well, at the node where the ramp leaves.`;

const MESSAGE_GROUPS: [below: number, heading: string][] = [
  [9000, ''],
  [
    9100,
    '## The file (90xx)\n\nNumbers from 9000 up belong to this project. A number keeps its meaning from release to release.',
  ],
  [9200, '## Fields and records (91xx)'],
  [9300, '## Groups of records (92xx)'],
  [9400, '## The whole network (93xx)'],
  [9500, '## Writing a .trf file (94xx)'],
  [9700, '## What CORSIM has no model of (95xx and 96xx)'],
];

export function messagesPage(): string {
  const groups = MESSAGE_GROUPS.flatMap(([below, heading], index) => {
    const messages = Object.values(MESSAGES).filter(
      ({ code }) => code < below && code >= (MESSAGE_GROUPS[index - 1]?.[0] ?? 0),
    );
    const rows = messages.map(({ code, severity, meaning }) => [String(code), severity, meaning]);
    return [heading, table(['Number', 'Kind', 'Meaning'], rows)];
  });
  return `${[GENERATED, MESSAGES_INTRODUCTION, ...groups.filter(Boolean)].join('\n\n')}\n`;
}
