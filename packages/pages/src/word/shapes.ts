import { SKETCH_SIZE, type Sketch } from '../figures/sketches.js';
import { html as xml, type Html as Xml } from '../html.js';

// The library draws only pictures, so a sketch is written as DrawingML: a group of Word's own shapes, whose text can be edited.

const NAMESPACES = xml`xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"`;
const GROUP = 'http://schemas.microsoft.com/office/word/2010/wordprocessingGroup';

/** English Metric Units, DrawingML's unit of length. */
const EMU_PER_POINT = 12_700;
/** Its angles are clockwise, in 60,000ths of a degree. */
const FULL_TURN = 21_600_000;

const fill = (colour: string): Xml => xml`<a:solidFill><a:srgbClr val="${colour.slice(1)}" /></a:solidFill>`;

function layerXml({ colour, width, paths }: Sketch['layers'][number], emu: (units: number) => number): Xml {
  const side = emu(SKETCH_SIZE);
  const ways = paths.map((points) => {
    const steps = points.map(([x, y], place) => {
      const point = xml`<a:pt x="${emu(x)}" y="${emu(y)}" />`;
      return place ? xml`<a:lnTo>${point}</a:lnTo>` : xml`<a:moveTo>${point}</a:moveTo>`;
    });
    return xml`<a:path w="${side}" h="${side}">${steps}${!width && xml`<a:close />`}</a:path>`;
  });
  const look = width
    ? xml`<a:noFill /><a:ln w="${emu(width)}">${fill(colour)}</a:ln>`
    : xml`${fill(colour)}<a:ln><a:noFill /></a:ln>`;
  return xml`<wps:cNvSpPr /><wps:spPr><a:xfrm><a:off x="0" y="0" /><a:ext cx="${side}" cy="${side}" /></a:xfrm><a:custGeom><a:avLst /><a:gdLst /><a:ahLst /><a:cxnLst /><a:rect l="0" t="0" r="r" b="b" /><a:pathLst>${ways}</a:pathLst></a:custGeom>${look}</wps:spPr><wps:bodyPr />`;
}

function textXml(
  { at, text, size, colour, angle, anchor }: Sketch['texts'][number],
  emu: (units: number) => number,
): Xml {
  const [length, depth] = [Math.max(42, 0.62 * size * text.length), 1.3 * size];
  const reach = anchor === 'start' ? length / 2 : -length / 2;
  const [x, y] = [at[0] + reach * Math.cos(angle), at[1] - reach * Math.sin(angle)];
  // LibreOffice turns a box and not its text, so upright text is asked for as such.
  const isUpright = Math.abs(Math.cos(angle)) < 0.01;
  const [wide, high] = isUpright ? [depth, length] : [length, depth];
  const turn = isUpright ? 0 : Math.round(FULL_TURN * (1 - angle / (2 * Math.PI))) % FULL_TURN;
  const halfPoints = Math.round((2 * emu(size)) / EMU_PER_POINT);
  const words = xml`<w:p><w:pPr><w:spacing w:before="0" w:after="0" /><w:jc w:val="${anchor === 'start' ? 'left' : 'right'}" /></w:pPr><w:r><w:rPr><w:color w:val="${colour.slice(1)}" /><w:sz w:val="${halfPoints}" /></w:rPr><w:t>${text}</w:t></w:r></w:p>`;
  return xml`<wps:cNvSpPr txBox="1" /><wps:spPr><a:xfrm rot="${turn}"><a:off x="${emu(x - wide / 2)}" y="${emu(y - high / 2)}" /><a:ext cx="${emu(wide)}" cy="${emu(high)}" /></a:xfrm><a:prstGeom prst="rect"><a:avLst /></a:prstGeom><a:noFill /><a:ln><a:noFill /></a:ln></wps:spPr><wps:txbx><w:txbxContent>${words}</w:txbxContent></wps:txbx><wps:bodyPr vert="${isUpright ? 'vert270' : 'horz'}" wrap="square" lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"><a:noAutofit /></wps:bodyPr>`;
}

/**
 * A `w:drawing` that stands in a line of text.
 *
 * @param points The length of its side.
 * @param nextId Gives numbers that no other shape of the document has.
 */
export function drawingXml(sketch: Sketch, points: number, nextId: () => number): string {
  const emu = (units: number): number => Math.round((units * points * EMU_PER_POINT) / SKETCH_SIZE);
  const side = emu(SKETCH_SIZE);
  const named = (): Xml => {
    const id = nextId();
    return xml`id="${id}" name="Shape ${id}"`;
  };
  const shapes = [
    ...sketch.layers.map((each) => layerXml(each, emu)),
    ...sketch.texts.map((each) => textXml(each, emu)),
  ].map((shape) => xml`<wps:wsp><wps:cNvPr ${named()} />${shape}</wps:wsp>`);
  const group = xml`<wpg:wgp><wpg:cNvGrpSpPr /><wpg:grpSpPr><a:xfrm><a:off x="0" y="0" /><a:ext cx="${side}" cy="${side}" /><a:chOff x="0" y="0" /><a:chExt cx="${side}" cy="${side}" /></a:xfrm></wpg:grpSpPr>${shapes}</wpg:wgp>`;
  return xml`<w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent cx="${side}" cy="${side}" /><wp:docPr ${named()} descr="${sketch.caption}" /><a:graphic ${NAMESPACES}><a:graphicData uri="${GROUP}">${group}</a:graphicData></a:graphic></wp:inline></w:drawing>`
    .markup;
}
