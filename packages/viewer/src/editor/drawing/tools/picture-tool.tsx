import { type Bounds, distance } from '@corsim/geometry';
import { batch, effect, signal } from '@preact/signals';
import type { Point } from '@corsim/scenario';
import { Image as ImageIcon } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { moveCamera, view } from '../../../map/live-map.js';
import { backgroundName, picturePlacer, showBackground } from '../../../state/background.js';
import { localFile } from '../../../state/local-file.js';
import { background, openCase, tell } from '../../../state/state.js';
import { chooseFiles } from '../../../ui/files.js';
import { NumberField } from '../../fields/number-input.js';
import { formatLength } from '../../fields/quantity.js';
import { units, working } from '../../state.js';
import { change } from '../../working/change.js';
import { type Background, fittedInto, placeEdit, removalEdit, scaled, shifted } from '../operations/picture.js';
import { clearWidth, focusMap, points, reach, toolName } from './state.js';
import type { Hold, Tool } from './tool.js';

/** Whether a drag moves the picture, and not the map. */
const isMoving = signal(false);

const placing = (): Background | undefined => working.value?.scenario.drawing.background;

/** Feet across, beyond which a picture is of no road network. */
const [NARROWEST, WIDEST] = [20, 500_000];

/** Lays a picture over the part of the map on show, unless it is the one that the case names or lacks. */
function placePicture(name: string, { naturalWidth, naturalHeight }: HTMLImageElement): string {
  const wanted = backgroundName(working.value?.scenario);
  if (wanted && (background.value?.name !== wanted || wanted.toLowerCase() === name.toLowerCase())) return wanted;
  const camera = view.value;
  const shown: Bounds = {
    min: camera.toMap({ x: 60, y: camera.height - 60 }),
    max: camera.toMap({ x: clearWidth() - 20, y: 90 }),
  };
  change(`Lay ${name} behind the network`, [placeEdit(fittedInto(shown, name, naturalHeight / naturalWidth))]);
  batch(() => {
    [toolName.value, points.value, isMoving.value] = ['picture', [], false];
  });
  return name;
}

/** Takes the pictures that are chosen or dropped, and shows an earlier one again when undo names it. It gives a way to stop. */
export function followPictures(): () => void {
  const seen = new Map<string, Blob>();
  picturePlacer.value = placePicture;
  const stop = effect(() => {
    const [name, shown] = [backgroundName(working.value?.scenario), background.value];
    if (shown?.blob) seen.set(shown.name, shown.blob);
    const blob = name && shown && shown.name !== name && seen.get(name);
    if (!blob) return;
    URL.revokeObjectURL(shown.address);
    background.value = { name, blob, address: URL.createObjectURL(blob) };
  });
  return (): void => {
    stop();
    picturePlacer.value = undefined;
  };
}

async function choosePicture([file]: FileList): Promise<void> {
  const open = openCase.value;
  if (file && open) tell([await showBackground(localFile(file), open, () => openCase.value?.id === open.id)]);
}

function setScale(feet: number): string | undefined {
  const [from, to] = points.value;
  const next = scaled(placing()!, from, to, feet);
  const width = next.max.x - next.min.x;
  if (width < NARROWEST || width > WIDEST)
    return `That would make the picture ${formatLength(width, units.value)} wide.`;
  if (!change('Set the picture’s scale', [placeEdit(next)])) return undefined;
  // The picture stays as it is on the screen, and the scale bar changes.
  moveCamera((camera) => camera.zoom(distance(from, to) / feet, camera.toScreen(from)));
  points.value = [];
  focusMap();
  return undefined;
}

function Distance(): JSX.Element {
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => holder.current!.querySelector('input')!.focus(), []);
  return (
    <span ref={holder} class="picture-distance">
      <NumberField label="Distance between them" unit="ft" min={0} excludesMin value={undefined} onChange={setScale} />
    </span>
  );
}

function toggleMoving(): void {
  [isMoving.value, points.value] = [!isMoving.value, []];
  focusMap();
}

function Options(): JSX.Element {
  if (placing() && points.value.length === 2) return <Distance />;
  return (
    <>
      <button
        type="button"
        onClick={() =>
          chooseFiles((files) => void choosePicture(files), 'image/png,image/jpeg,image/bmp,image/gif,image/webp')
        }
      >
        {placing() && background.value ? 'Another picture…' : 'Choose a picture…'}
      </button>
      {placing() && (
        <>
          <button type="button" aria-pressed={isMoving.value} onClick={toggleMoving}>
            Move
          </button>
          <button type="button" onClick={() => change('Remove the picture', [removalEdit])}>
            Remove
          </button>
        </>
      )}
    </>
  );
}

function holdPicture(from: Point, was: Background): Hold {
  return {
    isKeyed: true,
    paint(painter, { at }): void {
      const { min, max } = shifted(was, from, at);
      painter.picture(document.querySelector<HTMLImageElement>('.layers img')!, min, max);
    },
    letGo: ({ at }) => void change('Move the picture', [placeEdit(shifted(was, from, at))]),
  };
}

export const pictureTool: Tool = {
  label: 'Picture',
  icon: ImageIcon,
  Options,
  hint(): string {
    if (!placing()) return 'Choose an aerial photo or a plan, or drop one on the page.';
    if (!background.value) return `The case names ${placing()!.path}. Choose it, or drop it on the page.`;
    if (isMoving.value) return 'Drag the picture into place.';
    return [
      'To set its scale, click two points a known distance apart.',
      'Click the second point.',
      'Type the real distance, and press Enter.',
    ][points.value.length];
  },
  grab: ({ at }) => (isMoving.value && placing() ? holdPicture(at, placing()!) : undefined),
  click({ at }): void {
    const [first, second] = points.value;
    if (!placing() || isMoving.value) return;
    if (!first || second) points.value = [at];
    else if (distance(first, at) > reach(4)) points.value = [first, at];
  },
  paint(painter, pointer): void {
    const line = pointer && points.value.length === 1 ? [points.value[0], pointer.at] : points.value;
    painter.line(line);
    for (const at of line) painter.dot(at, 4, 'panel', 'accent');
    if (line.length === 2) painter.label(line[1], `now ${formatLength(distance(line[0], line[1]), units.value)}`);
  },
};
