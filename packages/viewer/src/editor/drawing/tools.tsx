import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { hand, view } from '../../map/live-map.js';
import { scaleBar } from '../../map/scale-bar.js';
import { openCase } from '../../state/state.js';
import { units, working } from '../state.js';
import { handleKey } from './tools/keys.js';
import { paintLayer } from './tools/layer.js';
import { followPictures } from './tools/picture-tool.js';
import { focusMap, layout, pointer, toolName, type ToolName } from './tools/state.js';
import { chooseTool, MOUSE, tool, TOOLS } from './tools/toolbox.js';
import './drawing.css';

/** Squares as long as the scale bar, under the roads. */
function Grid(): JSX.Element {
  const camera = view.value;
  const pixels = scaleBar(camera.scale, units.value === 'metric').feet * camera.scale;
  const { x, y } = camera.toScreen({ x: 0, y: 0 });
  const style = { backgroundSize: `${pixels}px ${pixels}px`, backgroundPosition: `${x % pixels}px ${y % pixels}px` };
  return <div class="drawing-grid" style={style} />;
}

function Options(): JSX.Element {
  const { label, hint, Options: Own } = tool.value;
  return (
    <section class="card tool-options" aria-label={`${label} tool`}>
      {Own && (
        <div class="tool-fields">
          <Own />
        </div>
      )}
      <p role="status">{hint()}</p>
    </section>
  );
}

export function DrawingTools(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    // The document hears of a key after its controls, and before the viewer's own keys.
    document.addEventListener('keydown', handleKey);
    hand.value = MOUSE;
    const stop = effect(() => void (working.value && openCase.value && paintLayer(canvas.current!)));
    return (): void => {
      document.removeEventListener('keydown', handleKey);
      stop();
      hand.value = pointer.value = undefined;
    };
  }, []);
  const id = openCase.value?.id;
  useLayoutEffect(() => chooseTool(layout.value.links.length === 0 ? 'street' : 'select'), [id]);
  useLayoutEffect(followPictures, [id]);

  return (
    <>
      <Grid />
      <div class="card tool-strip" role="toolbar" aria-label="Drawing tools" aria-orientation="vertical">
        {Object.entries(TOOLS).map(([name, { label, icon: Icon }], place) => (
          <button
            key={name}
            type="button"
            class="icon"
            aria-label={label}
            aria-pressed={name === toolName.value}
            aria-keyshortcuts={String(place + 1)}
            title={`${label} (${place + 1})`}
            onClick={() => {
              chooseTool(name as ToolName);
              focusMap();
            }}
          >
            <Icon />
          </button>
        ))}
      </div>
      <Options />
      <canvas
        ref={canvas}
        class="drawing-layer"
        data-tool={toolName.value}
        tabIndex={0}
        role="application"
        aria-label="Drawing. The arrow keys move a cursor, and Enter clicks."
      />
    </>
  );
}
