// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- Packages that read this one's source need it too.
/// <reference path="./saxen.d.ts" />
import { Parser } from 'saxen';
import { Unreadable, type SourceFile } from './account.js';
import { textPieces } from './text-pieces.js';

export interface XmlLimits {
  bytes: number;
  /** Elements within elements. */
  depth: number;
  /** Of one tag, comment or run of text. */
  tokenCharacters: number;
}

export const XML_LIMITS: Readonly<XmlLimits> = { bytes: 2 ** 30, depth: 64, tokenCharacters: 2 ** 20 };

/** Any of these may throw `Unreadable`. A `line` counts from 1. */
export interface XmlHandlers {
  open?(name: string, attributes: Readonly<Record<string, string | undefined>>, line: number): void;
  /** An element's text may come in several parts. */
  text?(text: string): void;
  /** Also for an empty element. */
  close?(name: string): void;
}

const PREDEFINED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** XML's five names and characters by number. Any other entity stays as it is written. */
function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(\d{1,7}|x[\da-fA-F]{1,6}));/g,
    (whole, name?: string, code?: string) => {
      if (name) return PREDEFINED[name];
      const point = Number(`0${code}`);
      return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
    },
  );
}

function linesIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** The name of the first element in the start of a file, if that is XML. */
export function rootOf(head: string | Uint8Array): string | undefined {
  const [text = ''] = textPieces(head.slice(0, 8192));
  const bare = text.replace(/<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>[]*(\[.*?\])?\s*>/gs, '');
  return /^\s*<([A-Za-z_][\w.:-]*)/.exec(bare)?.[1];
}

/** Reads a file from start to end, keeping nothing of it. It throws `Unreadable` for one that is not well formed. */
export function readXml(file: SourceFile, handlers: XmlHandlers, given: Partial<XmlLimits> = {}): void {
  const limits = { ...XML_LIMITS, ...given };
  if (file.content.length > limits.bytes)
    throw new Unreadable(`The file is larger than the limit of ${limits.bytes / 2 ** 20} MB.`, { file: file.name });

  const open: string[] = [];
  let line = 1;
  /** Characters that the parser holds, since it last came to the end of something. */
  let held = 0;
  let isAtEnd = false;
  const refuse = (message: string): never => {
    const where = open.length > 0 ? `<${open.at(-1)?.slice(0, 60)}>` : undefined;
    throw new Unreadable(message, { file: file.name, line, where });
  };
  const malformed = ({ message }: Error): never =>
    refuse(
      isAtEnd && open.length > 0
        ? 'The XML ends before its elements are closed: the file has been cut short.'
        : `The XML is not well formed: ${message.slice(0, 100)}.`,
    );

  const parser = new Parser()
    .on('error', malformed)
    .on('warn', malformed)
    .on('comment', () => (held = 0))
    .on('question', () => (held = 0))
    .on('attention', (text) => {
      held = 0;
      if (/<!ENTITY/i.test(text)) refuse('The XML declares entities, which are never expanded. Save it without them.');
    })
    .on('cdata', (text) => {
      held = 0;
      handlers.text?.(text);
    })
    .on('openTag', (name, attributesOf) => {
      held = 0;
      if (open.push(name) > limits.depth) refuse(`Elements are nested more than ${limits.depth} deep.`);
      const attributes = attributesOf();
      for (const key in attributes) attributes[key] = unescaped(attributes[key]);
      handlers.open?.(name, attributes, line);
    })
    .on('closeTag', (name) => {
      held = 0;
      open.pop();
      handlers.close?.(name);
    });
  if (handlers.text) parser.on('text', (text) => handlers.text?.(unescaped(text)));

  const checkLength = (length: number): void => {
    if (length > limits.tokenCharacters)
      refuse(`A tag, a comment or a text is longer than the limit of ${limits.tokenCharacters} characters.`);
  };
  const feed = (text: string): void => {
    checkLength((held += text.length));
    parser.write(text);
    line += linesIn(text);
  };

  // The parser counts no lines, so it is given one tag at a time. It reads what it holds again with each, so while it
  // holds something, such as a comment full of tags, it is given at least as much again.
  let rest = '';
  for (const piece of textPieces(file.content)) {
    rest += piece;
    let start = 0;
    for (let end; (end = rest.indexOf('<', start + 1 + held)) >= 0; start = end) feed(rest.slice(start, end));
    rest = rest.slice(start);
    checkLength(rest.length);
  }
  feed(rest);
  isAtEnd = true;
  parser.end();
}
