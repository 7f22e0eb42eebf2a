import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

const ROW_PIXELS = 20;
const ROWS_SHOWN = 80;

/** A long list of equal rows, of which only those near the view are in the page. */
export function Rows({
  count,
  centre,
  row,
}: {
  count: number;
  centre?: number;
  row(index: number): JSX.Element;
}): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const first = useSignal(0);
  useEffect(() => {
    if (centre !== undefined) box.current!.scrollTop = centre * ROW_PIXELS - box.current!.clientHeight / 2;
  }, [centre]);
  const from = Math.min(first.value, count);
  return (
    <div
      ref={box}
      class="scroll"
      tabIndex={0}
      onScroll={({ currentTarget }) => (first.value = Math.floor(currentTarget.scrollTop / ROW_PIXELS))}
    >
      <div style={{ height: `${count * ROW_PIXELS}px`, paddingTop: `${from * ROW_PIXELS}px` }}>
        {Array.from({ length: Math.min(ROWS_SHOWN, count - from) }, (_, i) => row(from + i))}
      </div>
    </div>
  );
}
