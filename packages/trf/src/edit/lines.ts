import { cardOf, withoutFiller } from '../records/card.js';
import { blankCard, updateRecord } from '../records/encode.js';
import { layoutOf, type TrfLine, type TrfRecord } from '../records/record.js';
import { parseText, type TrfFile, writeTrf } from '../records/trf-file.js';
import { type Group, outlineOf, type Section } from './outline.js';

interface NewLine {
  type: number;
  text: string;
}

/** Changes to the lines of a file, which is itself left alone. */
export class LineChanges {
  private readonly sections: Section[];
  private readonly texts = new Map<TrfLine, string | undefined>();
  private readonly before = new Map<TrfLine, NewLine[]>();
  private readonly after = new Map<TrfLine, NewLine[]>();
  /** By period and model, for a period that has no such section. */
  private readonly newSections = new Map<string, { period: number; lines: NewLine[] }>();

  constructor(private readonly file: TrfFile) {
    this.sections = outlineOf(file);
  }

  /** Writes text over a record from a column on. */
  overwrite(record: TrfRecord, column: number, text: string): void {
    const card = cardOf(this.texts.get(record) ?? record.text);
    this.texts.set(record, withoutFiller(card.slice(0, column - 1) + text + card.slice(column - 1 + text.length)));
  }

  remove(record: TrfRecord): void {
    this.texts.set(record, undefined);
  }

  /** Puts a group's new records after one of the file's, or else where the order of types has them. */
  insert({ section, period }: Group, records: readonly TrfRecord[], last?: TrfRecord): void {
    if (records.length === 0) return;
    const own = this.sections.find((each) => each.name === section && each.period === period)?.records;
    const previous = last ?? own?.findLast(({ type }) => type <= records[0].type);
    if (previous) append(this.after, previous, records);
    else if (own) append(this.before, own[0], records);
    else {
      const added = this.newSections.get(`${period} ${section}`) ?? { period, lines: [] };
      this.newSections.set(`${period} ${section}`, added);
      added.lines.push(...records);
    }
  }

  /** The file as it is after them. */
  result(): TrfFile {
    const openings = new Map<TrfLine, string[]>();
    for (const { period, lines } of this.newSections.values()) {
      const [first] = this.sections.find((each) => each.name === 'global' && each.period === period)!.records;
      openings.set(first, [...(openings.get(first) ?? []), ...inOrder(lines), blankCard(170)]);
    }
    const edited = withLines(this.file, (line) => {
      const text = this.texts.has(line) ? this.texts.get(line) : line.text;
      const [before, after] = [this.before, this.after].map((added) => inOrder(added.get(line) ?? []));
      return [...(openings.get(line) ?? []), ...before, ...(text === undefined ? [] : [text]), ...after];
    });
    if (openings.size > 0) announceSections(edited);
    return edited;
  }
}

const inOrder = (lines: readonly NewLine[]): string[] =>
  lines.toSorted((a, b) => a.type - b.type).map(({ text }) => text);

function append(added: Map<TrfLine, NewLine[]>, line: TrfLine, lines: readonly NewLine[]): void {
  added.set(line, [...(added.get(line) ?? []), ...lines]);
}

/** A file with any number of lines in the place of each. New ones end as its records do. */
export function withLines(file: TrfFile, replace: (line: TrfLine) => string[]): TrfFile {
  const { ending } = file.records[0];
  const lines = file.lines.flatMap((line) =>
    replace(line).map((text, place, all) => ({
      text,
      ending: place < all.length - 1 ? line.ending || ending : line.ending,
    })),
  );
  return parseText(writeTrf({ ...file, lines }), file.encoding);
}

/** Makes each record that announces a subnetwork name the one that follows it. */
function announceSections(file: TrfFile): void {
  const sections = outlineOf(file);
  sections.forEach(({ records }, place) => {
    const announcer = records.findLast((record) => record.kind === 2 || record.kind === 170 || record.kind === 210);
    const name = sections[place + 1]?.name;
    const next = name === 'streets' || name === 'freeways' ? name : 'none';
    if (announcer && announcer.values.next !== next) updateRecord(announcer as TrfRecord<170>, { next });
  });
}

/** The file with empty periods added at its end, or its last ones taken out, and with the last record 210 of `like`. */
export function withPeriodsOf(file: TrfFile, like: TrfFile): TrfFile {
  const endsOf = ({ records }: TrfFile): TrfRecord<210>[] => records.filter((record) => record.kind === 210);
  const [ends, wanted] = [endsOf(file), endsOf(like)];
  const [last, { omit }] = [ends[ends.length - 1], wanted[wanted.length - 1].values];
  if (ends.length === wanted.length && last.values.omit === omit) return file;
  const kept = ends[Math.min(ends.length, wanted.length) - 1];
  const dropped = new Set<TrfLine>(
    file.records.filter(({ line, kind }) => line > kept.line && layoutOf(kind).section !== 'run'),
  );
  const added = wanted.slice(ends.length).map(() => blankCard(210));
  const resized = withLines(file, (line) =>
    line === kept
      ? [cardOf(line.text).replace(/^(.{3})./, (_, start: string) => `${start}0`), ...added]
      : dropped.has(line)
        ? []
        : [line.text],
  );
  updateRecord(endsOf(resized)[wanted.length - 1], { last: true, next: 'none', omit });
  return withLines(resized, ({ text }) => [text]);
}
