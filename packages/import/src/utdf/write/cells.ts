// Changes single cells of a UTDF file, and keeps every other byte.
import { decodeText, encodeText } from '@corsim/scenario/internal';
import type { SourceFile } from '../../account.js';
import type { Section } from '../file.js';
import { separatorOf } from '../parse.js';
import { toTenth } from '../signals/controller.js';

interface Line {
  text: string;
  ending: string;
  /** New rows that follow it, by their names. */
  added: Map<string, string[]>;
}

export class Cells {
  private readonly lines: Line[];
  private readonly separator: string;
  private readonly decimalMark: string;
  private readonly encoding: Parameters<typeof encodeText>[1];

  constructor({ content }: SourceFile) {
    const { text, encoding } = decodeText(content);
    this.encoding = encoding;
    this.separator = separatorOf(text);
    this.decimalMark = this.separator !== ',' && /^"?(Yellow|AllRed|MaxGreen)\b.*\d,\d/im.test(text) ? ',' : '.';
    this.lines = [...text.matchAll(/([^\r\n]*)(\r*\n|\r|$)/g)].map(([, own, ending]) => ({
      ...{ text: own, ending },
      added: new Map(),
    }));
  }

  /** A row that the node lacks is added after its last. A cell that has the value already stays as it was typed. */
  set(section: Section, name: string, node: number, column: string, value: number): void {
    const row = section.row(name, node);
    const anchor = row ?? section.rowsOf(node).at(-1);
    const index = anchor?.indexOf(column);
    if (!anchor || index === undefined || row?.number(column) === toTenth(value)) return;
    const line = this.lines[anchor.line - 1];
    const cells = row ? line.text.split(this.separator) : (line.added.get(name) ?? [name, String(node)]);
    const digits = /[.,]\d/.test(cells[index] ?? '') ? value.toFixed(1) : String(toTenth(value));
    cells[index] = digits.replace('.', this.decimalMark);
    if (row) line.text = cells.join(this.separator);
    else line.added.set(name, cells);
  }

  bytes(): Uint8Array {
    const usual = this.lines[0].ending;
    const texts = this.lines.map(
      ({ text, ending, added }) =>
        [text, ...[...added.values()].map((cells) => cells.join(this.separator))].join(usual) + ending,
    );
    return encodeText(texts.join(''), this.encoding);
  }
}
