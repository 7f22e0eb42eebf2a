import { expect, test } from 'vitest';
import { Unreadable } from './account.js';
import { readXml, rootOf, type XmlLimits } from './xml.js';

function events(content: string | Uint8Array, limits?: Partial<XmlLimits>): string[] {
  const seen: string[] = [];
  readXml(
    { name: 'a.xml', content },
    {
      open: (name, attributes, line) => seen.push([`${line}:${name}`, ...Object.values(attributes)].join(' ')),
      text: (text) => text.trim() && seen.push(text),
      close: (name) => seen.push(`/${name}`),
    },
    limits,
  );
  return seen;
}

function refusal(content: string, limits?: Partial<XmlLimits>): string {
  try {
    return events(content, limits).join();
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return `${error.place.line} ${error.place.where}: ${error.message}`;
  }
}

test('elements come with their attributes, text and lines', () => {
  const text =
    '<?xml version="1.0"?>\r\n<a>\n<!-- <x/>\n<y/> -->\n\n<b k="1 &lt; 2 > 0" v=\'&#x1F6A6;\'/>\n<c>&amp;lt; &own;</c></a>';
  expect(events(text)).toEqual(['2:a', '6:b 1 < 2 > 0 🚦', '/b', '7:c', '&lt; &own;', '/c', '/a']);
});

test('UTF-8, UTF-16 and a Windows code page read alike, across the pieces of a long file', () => {
  const text = `<a>${'<b n="Peña > é"/>\n'.repeat(9000)}</a>`;
  const wanted = ['1:a', ...Array.from({ length: 9000 }, (_, at) => [`${at + 1}:b Peña > é`, '/b']).flat(), '/a'];
  for (const bytes of [Buffer.from(`\uFEFF${text}`), Buffer.from(text, 'utf16le'), Buffer.from(text, 'latin1')])
    expect(events(bytes)).toEqual(wanted);
});

test('a file that is damaged or beyond a limit is refused with its place', () => {
  expect(refusal('<a>\n<b>\n</c></a>')).toMatch(/^3 <b>: The XML is not well formed/);
  expect(refusal('<a>\n<b k=1/></a>')).toMatch(/^2 <b>: The XML is not well formed/);
  expect(refusal('<a>\n<b>1</b><c')).toMatch(/^2 <a>: .* cut short/);
  expect(refusal('<!DOCTYPE a [<!ENTITY x "y">]><a>&x;</a>')).toMatch(/declares entities/);
  expect(refusal('<a>'.repeat(65))).toMatch(/nested more than 64 deep/);
  expect(refusal(`<a><!-- ${'<b/>'.repeat(100)} --></a>`, { tokenCharacters: 200 })).toMatch(/limit of 200/);
  expect(refusal(`<a>${' '.repeat(2 ** 20)}</a>`, { bytes: 2 ** 20 })).toMatch(/limit of 1 MB/);
});

test('the root is found behind a declaration and comments, and only in XML', () => {
  expect(rootOf(Buffer.from('\uFEFF<?xml version="1.0"?>\n<!-- <b> -->\n<osm version='))).toBe('osm');
  expect(rootOf('A title <osm>')).toBeUndefined();
});
