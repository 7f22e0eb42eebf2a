// The workbook reader knows the XML that Excel writes. Other programs write other forms that the standard allows, and
// the reader gives a blank for whatever has no value. This rewrites those forms before it sees them.

import { strFromU8, strToU8 } from 'fflate';
import { columnLetters, type Sheet } from './cells.js';

type Parts = Record<string, Uint8Array>;

/** An attribute's value, whatever its prefix and its quotation marks. */
function attribute(tag: string, name: string): string | undefined {
  for (const [, key, double, single] of tag.matchAll(/\s(?:[\w.-]+:)?([\w.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g))
    if (key === name) return double ?? single;
  return undefined;
}

const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';

const tagsOf = (xml: string, name: string): string[] =>
  xml.match(new RegExp(`<${name}\\s(?:[^<>"']|"[^"<]*"|'[^'<]*')*>`, 'g')) ?? [];

const withoutPrefixes = (part: Uint8Array): string => strFromU8(part).replace(/<(\/?)[\w.-]+:/g, '<$1');

const columnIndex = (place: string): number =>
  [...place.replace(/\d/g, '')].reduce((index, letter) => 26 * index + parseInt(letter, 36) - 9, 0) - 1;

/** A cell at its place. An error, or a formula that was never worked out, becomes text so that it is seen. */
function mendCell(tag: string, content: string, place: string): string {
  const [type, style] = [attribute(tag, 't'), attribute(tag, 's')];
  const hasValue = /<v(\s[^<>]*)?>\s*[^<\s]|<is[\s>]/.test(content);
  // A formula whose result is an empty text has an empty value, and is a blank.
  const isEmptyText = type === 'str' && /<v[\s/>]/.test(content);
  if (!hasValue && (type === 'e' || (/<f[\s/>]/.test(content) && !isEmptyText))) {
    return `<c r="${place}" t="str"><v>${type === 'e' ? '#ERROR!' : 'a formula with no saved result'}</v></c>`;
  }
  const kept = [type && ` t="${type === 'e' ? 'str' : type}"`, style && ` s="${style}"`];
  return `<c r="${place}"${kept.join('')}>${content}</c>`;
}

const ROW_OR_CELL = /<row(\s[^<>]*?)?\/?>|<c(\s[^<>]*?)?(?:\/>|>((?:[^<]|<(?!\/c\s*>|c[\s/>]))*)<\/c\s*>)/g;

/** A row or a cell that does not say where it is follows the one before. It adds to `hiddenRows`. */
function mendSheet(xml: string, hiddenRows: Set<number>): string {
  let [row, column] = [0, -1];
  return xml.replace(ROW_OR_CELL, (whole, rowTag = '', cellTag = '', content = '') => {
    if (whole.startsWith('<row')) {
      [row, column] = [Number(attribute(rowTag, 'r') ?? row + 1), -1];
      if (isTrue(attribute(rowTag, 'hidden'))) hiddenRows.add(row - 1);
      return whole;
    }
    const place = attribute(cellTag, 'r');
    column = place ? columnIndex(place) : column + 1;
    row = Number(place?.replace(/\D/g, '') ?? row);
    return mendCell(cellTag, content, place ?? `${columnLetters(column)}${row}`);
  });
}

/** The reader takes a format for a date or time only if its parts are apart, as in `hh:mm` and not `hhmm`. */
const JOINED_FORMAT = /(?<![a-z])(h{1,2}mm(ss)?|mmss|y{2,4}mmdd|(mmdd|ddmm)y{2,4})(?![a-z])/gi;

const mendFormats = (xml: string): string =>
  xml.replace(/formatCode\s*=\s*("[^"]*"|'[^']*')/g, (format) => format.replace(JOINED_FORMAT, 'h:mm'));

/** Mends the parts in place, and gives what is hidden of each sheet, in the order in which the reader gives them. */
export function mendWorkbook(parts: Parts): Pick<Sheet, 'isHidden' | 'hiddenRows'>[] {
  const rewrite = (name: string, mend: (xml: string) => string): string => {
    const xml = name in parts ? mend(withoutPrefixes(parts[name])) : '';
    if (xml !== '') parts[name] = strToU8(xml);
    return xml;
  };
  const book = rewrite('xl/workbook.xml', (xml) => xml.replace(/(\sdate1904\s*=\s*)["']true["']/, '$1"1"'));
  const relations = tagsOf(
    rewrite('xl/_rels/workbook.xml.rels', (xml) => xml),
    'Relationship',
  ).map((tag) => ({
    id: attribute(tag, 'Id'),
    type: attribute(tag, 'Type')?.split('/').pop(),
    path: `xl/${attribute(tag, 'Target')}`.replace(/^xl\/\//, ''),
  }));
  for (const { type, path } of relations) if (type === 'styles') rewrite(path, mendFormats);
  return tagsOf(book, 'sheet').map((tag) => {
    const relation = relations.find(({ id }) => id === attribute(tag, 'id'));
    const hiddenRows = new Set<number>();
    if (relation?.type === 'worksheet') rewrite(relation.path, (xml) => mendSheet(xml, hiddenRows));
    return { isHidden: /hidden/i.test(attribute(tag, 'state') ?? ''), hiddenRows };
  });
}
