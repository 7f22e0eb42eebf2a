import { Unreadable, type SourceFile, type SourcePlace } from '../../account.js';
import { columnLetters, type Cell } from '../../sheets/cells.js';
import { sheetsOf } from '../read/read-counts.js';
import { approachIn, wordsOf, type Direction } from '../read/words.js';

/** One row of a mapping file. */
export interface MappedSite {
  site: string;
  /** Absent for a site that is to be left out. */
  node?: number;
  upNodes: Map<Direction, number>;
  place: SourcePlace;
}

const SITE = /^(site|intersection|location|count|int ?id)( (id|name|code))?$|^(name|file)$/;
const NODE = /^(model )?node( (id|number))?$/;

const isHeading = (row: readonly Cell[]): boolean =>
  [SITE, NODE].every((pattern) => row.some((cell) => pattern.test(wordsOf(cell))));

/** @throws Unreadable */
export async function readSiteMap(source: SourceFile): Promise<MappedSite[]> {
  const file = source.name;
  const sheets = await sheetsOf(source, (rows) => Number(rows.some(isHeading)));
  const { rows = [] } = sheets.find((sheet) => sheet.rows.some(isHeading)) ?? {};
  const top = rows.findIndex(isHeading);
  if (top < 0) throw new Unreadable('A mapping file needs the headings site and node.', { file });
  const headings = rows[top].map(wordsOf);
  const [siteColumn, nodeColumn] = [SITE, NODE].map((pattern) => headings.findIndex((each) => pattern.test(each)));
  const seen = new Set<string>();
  return rows.flatMap((cells, at): MappedSite[] => {
    const site = String(cells[siteColumn] ?? '');
    if (at <= top || site === '' || isHeading(cells)) return [];
    const place = { file, line: at + 1 };
    if (seen.size === seen.add(wordsOf(site)).size) throw new Unreadable(`Site "${site}" is given twice.`, place);
    const nodeIn = (column: number): number | undefined => {
      const text = String(cells[column] ?? '');
      if (/^\d+(\.0+)?$/.test(text)) return Number(text);
      if (/^(-|none|skip)?$/i.test(text)) return undefined;
      throw new Unreadable(`"${text}" is not a node's number.`, { ...place, where: `column ${columnLetters(column)}` });
    };
    const upNodes = new Map<Direction, number>();
    headings.forEach((heading, column) => {
      const approach = approachIn(heading);
      const upNode = approach && !approach.isBare ? nodeIn(column) : undefined;
      if (approach && upNode !== undefined) upNodes.set(approach.direction, upNode);
    });
    return [{ site, node: nodeIn(nodeColumn), upNodes, place }];
  });
}
