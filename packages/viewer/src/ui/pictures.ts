import { noticesOf } from '@corsim/scenario/internal';
import { colourOf } from '../map/palette.js';
import { stemOf } from '../state/companions.js';
import { openCase, shownDriving, theme } from '../state/state.js';
import { save } from './files.js';

/** A picture is saved at one size, whatever that of the window. */
export const PICTURE_SIZE = { width: 960, height: 480, density: 2 };

const [MARGIN, LINE] = [12, 19];

function wrap(pen: CanvasRenderingContext2D, text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && pen.measureText(longer).width <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Saves a chart under its title, further captions, and the name of the case. */
export function savePicture(name: string, [title, ...captions]: string[], chart: HTMLCanvasElement): void {
  const { name: caseName, scenario } = openCase.value!;
  const { width, density } = PICTURE_SIZE;
  const canvas = document.createElement('canvas');
  const pen = canvas.getContext('2d')!;
  const source = [
    caseName + (shownDriving.value ? `, ${shownDriving.value} driving` : ', as recorded'),
    scenario?.about.title[0]?.trim(),
  ];
  pen.font = '13px system-ui, sans-serif';
  const notices = scenario ? noticesOf(scenario) : [];
  const lines = [...captions, source.filter(Boolean).join(': '), ...notices].flatMap((text) =>
    wrap(pen, text, width - 2 * MARGIN),
  );
  const top = MARGIN + LINE * (lines.length + 1.3);
  const height = (chart.height * width) / chart.width;
  [canvas.width, canvas.height] = [width * density, (top + height) * density];
  pen.scale(density, density);
  pen.fillStyle = colourOf('panel', theme.value);
  pen.fillRect(0, 0, width, top + height);
  pen.drawImage(chart, 0, top, width, height);
  Object.assign(pen, { fillStyle: colourOf('ink', theme.value), textBaseline: 'top' });
  for (const [i, line] of [title, ...lines].entries()) {
    pen.font = `${i === 0 ? '600 15px' : '13px'} system-ui, sans-serif`;
    pen.fillText(line, MARGIN, MARGIN + i * LINE, width - 2 * MARGIN);
  }
  canvas.toBlob((blob) => blob && save(`${stemOf(caseName)} ${name}.png`, blob));
}
