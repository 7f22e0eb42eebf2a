import { Maximize, Minus, Plus } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { noticesOf } from '@corsim/scenario/internal';
import { shell } from '../editor/load.js';
import { RunTools } from '../editor/loop/run-tools.js';
import { isEditing } from '../editor/state.js';
import { fitNetwork, startMap } from '../map/live-map.js';
import { openCase, player, selection, showsExamples } from '../state/state.js';
import { Alerts, AnswerBar } from './alerts.js';
import { Display } from './display.js';
import { Drawer } from './drawer.js';
import { Header } from './header.js';
import { Inspector } from './inspector.js';
import { zoomBy } from './keys.js';
import { Transport } from './transport.js';
import { Welcome } from './welcome.js';
import { IconButton } from './widgets.js';

function MapLayers(): JSX.Element {
  const image = useRef<HTMLImageElement>(null);
  const [roads, overlay] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  useLayoutEffect(() => startMap(image.current!, roads.current!, overlay.current!), []);
  return (
    <div class="layers">
      <img ref={image} alt="" hidden />
      <canvas ref={roads} />
      <canvas ref={overlay} role="img" aria-label="Map" />
    </div>
  );
}

export function App(): JSX.Element {
  const open = showsExamples.value ? undefined : openCase.value;
  const Editor = open && isEditing.value ? shell.value?.Editor : undefined;
  return (
    <>
      <Header />
      {!Editor && <Alerts />}
      <main>
        <MapLayers />
        {open && <RunTools open={open} />}
        {!open ? <Welcome /> : Editor ? <Editor /> : <Display />}
        {Editor && <AnswerBar />}
        {open && !Editor && selection.value && <Inspector chosen={selection.value} network={open.scene.network} />}
        {open && (
          <div class="card zoom">
            <IconButton icon={Plus} label="Zoom in" shortcut="+" onClick={() => zoomBy(2)} />
            <IconButton icon={Minus} label="Zoom out" shortcut="-" onClick={() => zoomBy(0.5)} />
            <IconButton icon={Maximize} label="Fit the network" shortcut="F" onClick={fitNetwork} />
          </div>
        )}
      </main>
      {open?.scenario && noticesOf(open.scenario).length > 0 && (
        <p class="case-notices" role="note">
          {noticesOf(open.scenario).join(' ')}
        </p>
      )}
      {open && !Editor && player.value && <Transport player={player.value} />}
      {open && <Drawer open={open} />}
    </>
  );
}
