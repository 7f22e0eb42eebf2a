// From the text of a combined UTDF file to its sections.
import { plainText } from '@corsim/scenario/internal';
import Papa from 'papaparse';
import { type Account, type SourceFile, Unreadable } from '../account.js';
import { type Header, keyOf, Row, Section, SECTION_NAMES, type SectionName, type UtdfFile } from './file.js';

/** Fifty times the largest city known. */
export const UTDF_LIMITS = { bytes: 128_000_000, rows: 2_000_000, columns: 256 } as const;

const FEET_PER_METRE = 1 / 0.3048;
const MPH_PER_KPH = 1 / 1.609344;

const HOW_TO_EXPORT =
  'In Synchro, choose Transfer, then Write UTDF (in older versions Transfer, Data Access, Read/Write), and save the combined .csv file.';

const SECTION_LINE = new RegExp(`^[ \\t"]*\\[(${SECTION_NAMES.join('|')})\\][ "]*([,;\\t]|\\r|$)`, 'im');

/** Whether a file's first bytes are those of a combined UTDF file. */
export const isUtdf = (head: string | Uint8Array): boolean => SECTION_LINE.test(plainText(head));

/** A spreadsheet saves with the separator of its user's country, or with tabs. */
export function separatorOf(text: string): string {
  return /^[ "]*(?:RECORDNAME|INTID)[ "]*([,;\t])/im.exec(text)?.[1] ?? ',';
}

function headerOf(cells: readonly string[], first: number): Header {
  const indexes = new Map<string, number>();
  const names: string[] = [];
  cells.forEach((cell, index) => {
    const name = cell.trim().toUpperCase();
    if (index < first || !name || indexes.has(name)) return;
    names.push(name);
    indexes.set(name, index).set(keyOf(name), index);
  });
  return { names, indexes };
}

/** Sorts lines into their sections. */
class Sorter {
  readonly sections: Record<SectionName, Section>;
  private section?: Section;
  private header?: Header;
  private width = 0;
  private isSkipping = false;
  private titles = 0;

  constructor(
    private readonly file: string,
    private readonly account: Account,
    decimalComma: boolean,
  ) {
    const entries = SECTION_NAMES.map((name) => [name, new Section(name, file, account, decimalComma)]);
    this.sections = Object.fromEntries(entries) as Record<SectionName, Section>;
  }

  take(cells: string[], line: number): void {
    while (cells.length > 0 && cells[cells.length - 1].trim() === '') cells.pop();
    if (cells.length === 0) return;
    if (cells.length > UTDF_LIMITS.columns)
      throw new Unreadable(`A row may have at most ${UTDF_LIMITS.columns} columns.`, { file: this.file, line });
    const first = cells[0].trim();
    if (first.startsWith('[') && first.endsWith(']')) this.open(first, line);
    else if (!this.section) this.skip('This comes before the first section, and is not read.', line);
    else if (/^(RECORDNAME|INTID)$/i.test(first)) this.head(this.section, cells);
    else if (this.header) this.addRow(this.section, this.header, cells, line);
    else if (++this.titles > 1)
      throw new Unreadable('The section has no header row, which begins with RECORDNAME or INTID.', {
        file: this.file,
        line,
        where: `[${this.section.name}]`,
      });
  }

  private open(title: string, line: number): void {
    const name = SECTION_NAMES.find((each) => keyOf(`[${each}]`) === keyOf(title));
    this.section = name && this.sections[name];
    [this.header, this.isSkipping, this.titles] = [undefined, false, 0];
    if (this.section) this.section.line ??= line;
    else this.skip(`${title.slice(0, 40)} is not a section of UTDF, and is not read.`, line);
  }

  private skip(message: string, line: number): void {
    if (!this.isSkipping) this.account.add('leftOut', 'text that is not UTDF', message, { file: this.file, line });
    this.isSkipping = true;
  }

  private head({ name }: Section, cells: string[]): void {
    this.header = headerOf(cells, name === 'Network' || name === 'Nodes' ? 1 : 2);
    this.width = cells.length;
  }

  private addRow(section: Section, header: Header, cells: string[], line: number): void {
    const name = section.name === 'Nodes' ? '' : cells[0].trim();
    const id = section.name === 'Network' ? '0' : (cells[section.name === 'Nodes' ? 0 : 1]?.trim() ?? '');
    const node = Number(id);
    if (section.name !== 'Network' && !(/^\d{1,9}(\.0*)?$/.test(id) && node > 0)) {
      const place = { file: this.file, line, where: `[${section.name}] ${name ? `${name.slice(0, 40)}, ` : ''}INTID` };
      const message = `"${id.slice(0, 40)}" is not a node's number, so the row is not read.`;
      return this.account.add('leftOut', 'rows that cannot be read', message, place);
    }
    const row = new Row(section, name, node, line, header, cells);
    if (!section.add(row)) {
      const message = `The row repeats that of line ${section.row(name, node)!.line}, which is the one that is read.`;
      this.account.add('leftOut', 'repeated rows', message, row.place());
    } else if (cells.length > this.width) {
      const message = 'The row has more cells than its header. Those at its end are not read.';
      this.account.add('leftOut', 'cells without a column', message, row.place());
    }
  }
}

function refuseOthers({ name }: SourceFile, text: string): void {
  if (SECTION_LINE.test(text)) return;
  const place = { file: name };
  if (/\.sy[n67]$/i.test(name))
    throw new Unreadable(`A .syn file is Synchro's own, and only Synchro can read it. ${HOW_TO_EXPORT}`, place);
  throw new Unreadable(`This is not a combined UTDF file: it has no [Links] or [Lanes] line. ${HOW_TO_EXPORT}`, place);
}

export function parseUtdf(source: SourceFile, account: Account): UtdfFile {
  const { name, content } = source;
  if (content.length > UTDF_LIMITS.bytes)
    throw new Unreadable(`A UTDF file may have at most ${UTDF_LIMITS.bytes / 1e6} MB.`, { file: name });
  const text = plainText(content);
  refuseOthers(source, text);
  const delimiter = separatorOf(text);
  const sorter = new Sorter(name, account, delimiter !== ',');
  // Line by line, so that a stray quotation mark, which Synchro does not escape, spoils one row and no more.
  let line = 0;
  for (const [, row] of text.matchAll(/([^\r\n]*)(?:\r*\n|\r|$)/g)) {
    if (++line > UTDF_LIMITS.rows)
      throw new Unreadable(`A UTDF file may have at most ${UTDF_LIMITS.rows} lines.`, { file: name, line });
    const quoted = row.includes('"') ? Papa.parse<string[]>(row, { delimiter }) : undefined;
    sorter.take(quoted?.errors.length === 0 ? quoted.data[0] : row.split(delimiter, 100 * UTDF_LIMITS.columns), line);
  }
  const { Network, Nodes, Links, Lanes, Timeplans, Phases } = sorter.sections;
  const isMetric = Network.within('Metric', 0, 'DATA', 0, 1) === 1;
  return {
    name,
    feet: isMetric ? FEET_PER_METRE : 1,
    mph: isMetric ? MPH_PER_KPH : 1,
    network: Network,
    nodes: Nodes,
    links: Links,
    lanes: Lanes,
    timeplans: Timeplans,
    phases: Phases,
  };
}
