import type { Drawing, LinkShape } from '@corsim/scenario';
import { ByLink, linkRef } from '@corsim/scenario/internal';
import type { TrfRecord } from '../records/record.js';
import type { TrfFile } from '../records/trf-file.js';
import { type Builder, type PeriodRecords, used } from './builder.js';

export const XML_ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** The editor's background image, from the XML after the last record. */
function readBackground(file: TrfFile): Drawing['background'] {
  const trailer = file.lines
    .slice(file.records.at(-1)?.line)
    .map(({ text }) => text)
    .join('\n');
  const element = (name: string): string | undefined => new RegExp(`<${name}>([^<]*)</${name}>`).exec(trailer)?.[1];
  const path = element('BitmapBackgroundPath');
  const [minX, minY, maxX, maxY] = ['MinX', 'MinY', 'MaxX', 'MaxY'].map((name) => Number(element(name)));
  if (!path || ![minX, minY, maxX, maxY].every(Number.isFinite)) return undefined;
  const unescaped = Object.entries(XML_ESCAPES).reduceRight(
    (text, [plain, escaped]) => text.replaceAll(escaped, plain),
    path,
  );
  return { path: unescaped, min: { x: minX, y: minY }, max: { x: maxX, y: maxY } };
}

export function buildDrawing(builder: Builder, records: PeriodRecords, file: TrfFile): Drawing {
  const shapes = new ByLink<LinkShape>();
  const shapeOf = (record: TrfRecord<196 | 197>): LinkShape => {
    const shape = shapes.get(record.values) ?? { ...linkRef(record.values), over: [] };
    shapes.set(shape, shape);
    return builder.from(record, shape);
  };
  for (const record of records.of(196)) {
    const { curve, minRadius, underUpNode, underDownNode } = record.values;
    const shape = shapeOf(record);
    if (curve !== 'none') shape.curve = curve;
    if (minRadius > 0) shape.minRadius = minRadius;
    for (const index of used(underUpNode)) {
      if (underDownNode[index] > 0) shape.over.push({ upNode: underUpNode[index], downNode: underDownNode[index] });
    }
  }
  for (const record of records.of(197)) {
    const { x, y } = record.values;
    if (record.text.slice(12, 38).trim() !== '')
      shapeOf(record).controlPoints = [0, 1].map((index) => ({ x: x[index], y: y[index] }));
    else
      builder.report(
        'notSimulated',
        record,
        undefined,
        'This record 197 is not simulated: it is an ETFOMM extension for a roundabout.',
      );
  }
  const nodes = builder.latest(records.of(195), ({ values }) => values.id).map(({ values }) => ({ ...values }));
  const background = readBackground(file);
  return { nodes, shapes: shapes.values(), ...(background && { background }) };
}
