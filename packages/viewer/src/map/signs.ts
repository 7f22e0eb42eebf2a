import { beside, type Pose, sample } from '@corsim/geometry';
import type { Mesh } from './mesh.js';
import type { Paint } from './palette.js';
import { Layer } from './pavement.js';

function polygon(
  mesh: Mesh,
  at: Pose,
  sides: number,
  radius: number,
  paint: Paint,
  level: number,
  layer: number,
): void {
  const corners = sample(sides, (t) => {
    const angle = 2 * Math.PI * t + Math.PI / sides;
    return beside(at, radius * Math.sin(angle), radius * Math.cos(angle));
  });
  mesh.fill(corners.slice(1), { paint, level, layer });
}

/** `curb` is where its line meets the curb on its side. */
export function paintSign(mesh: Mesh, curb: Pose, kind: 'stop' | 'yield', level: number, isOnLeft = false): void {
  const at = beside(curb, isOnLeft ? -8 : 8, -5);
  const [sides, outer, inner]: [number, Paint, Paint] = kind === 'stop' ? [8, 'auto', 'red'] : [3, 'red', 'auto'];
  polygon(mesh, at, sides, kind === 'stop' ? 5.5 : 7, outer, level, Layer.sign);
  polygon(mesh, at, sides, kind === 'stop' ? 4.6 : 3.4, inner, level, Layer.sign + 1);
}
