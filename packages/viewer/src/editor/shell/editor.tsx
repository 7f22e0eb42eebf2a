import type { JSX } from 'preact';
import { DrawingTools } from '../drawing/tools.js';
import { SidePanel } from './side-panel.js';
import './editor.css';

/** What lies over the map while a case is edited. */
export function Editor(): JSX.Element {
  return (
    <>
      <DrawingTools />
      <SidePanel />
    </>
  );
}
