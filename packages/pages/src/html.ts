/** Markup that is safe to put in a page. Only `html` makes it, so text cannot be taken for markup by mistake. */
class Html {
  constructor(readonly markup: string) {}
}

export type { Html };

/** What may stand in a template. `undefined` and `false` give nothing. */
export type Content = Html | string | number | undefined | false | readonly Content[];

export const isHtml = (value: unknown): value is Html => value instanceof Html;

function markupOf(content: Content): string {
  if (content === undefined || content === false) return '';
  if (isHtml(content)) return content.markup;
  // A number is a coordinate, for which a hundredth of a pixel is enough. Those for readers come formatted, as text.
  if (typeof content === 'number') return String(Math.round(content * 100) / 100);
  if (typeof content !== 'string') return content.map(markupOf).join('');
  return content.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`).replace(/(?![\t\n\r])\p{Cc}/gu, '\ufffd');
}

/** A template for HTML or SVG that escapes all the text put into it. An attribute's value must be in quotes. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(parts.map((part, place) => part.replace(/\n\s*/g, '\n') + markupOf(values[place])).join(''));
}
