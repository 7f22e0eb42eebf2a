import type { StreetLink, TurnName } from '@corsim/scenario';
import { turnDegrees } from '@corsim/scenario/internal';
import type { JSX } from 'preact';

type Sided = Pick<StreetLink, 'diagonalSide'>;

/** A lane's arrow, upright in a square of 20 about the origin. */
export function arrowsPath(link: Sided, turns: readonly TurnName[]): string {
  const all = turns.map((turn) => turnDegrees(link, turn));
  // An arrow that only goes one way is moved over, so that it lies in the middle.
  const stem =
    all.some((each) => each > 0) === all.some((each) => each < 0) ? 0 : all.some((each) => each > 0) ? 3 : -3;
  const head = (x: number, y: number, degrees: number): string => {
    const barb = (by: number): string => {
      const angle = ((degrees + by) * Math.PI) / 180;
      return `${x + 3.6 * Math.sin(angle)} ${y + 3.6 * Math.cos(angle)}`;
    };
    return `M${barb(42)}L${x} ${y}L${barb(-42)}`;
  };
  const arrows = all.map((degrees) => {
    if (degrees === 180) return `M${stem} 9V-3a3.5 3.5 0 0 0 -7 0V5${head(stem - 7, 5, 180)}`;
    const [angle, fork] = [(degrees * Math.PI) / 180, Math.abs(degrees) < 90 ? 1 : all.length > 1 ? 1 : -3];
    const reach = degrees === 0 ? 10 : stem === 0 ? 7.5 : 9.5;
    const [x, y] = [stem - reach * Math.sin(angle), fork - reach * Math.cos(angle)];
    return `M${stem} 9V${fork + 4}Q${stem} ${fork} ${(2 * stem + x) / 3} ${(2 * fork + y) / 3}L${x} ${y}${head(x, y, degrees)}`;
  });
  return arrows.join('');
}

export function Arrows({ link, turns }: { link: Sided; turns: readonly TurnName[] }): JSX.Element {
  return (
    <svg class="arrows" viewBox="-11 -11 22 22" aria-hidden="true">
      <path d={arrowsPath(link, turns)} />
    </svg>
  );
}
