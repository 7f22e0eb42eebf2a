import * as twgl from 'twgl.js';
import { type Bounds, clamp } from '@corsim/geometry';
import type { Point } from '@corsim/scenario';
import type { Camera } from './camera.js';
import { damageBetween, widened, within } from './damage.js';
import { VERTEX_WORDS, type Mesh } from './mesh.js';
import type { Theme } from './palette.js';
import { ROAD_FRAGMENT, ROAD_VERTEX, SPRITE_FRAGMENT, SPRITE_VERTEX } from './shaders.js';
import { SPRITE_WORDS, type Sprites } from './sprites.js';

const TINTS_ACROSS = 256;
/** More than any stroke is widened by on screen. */
const SPILL_PIXELS = 12;

/**
 * Draws the roads in one call and everything that moves in another. Depth hides what is under an overpass. The canvas keeps
 * its picture, so that after an edit only the part that has changed is drawn.
 */
export class Renderer {
  private readonly roads: Pass;
  private readonly sprites: Pass;
  private readonly tints: WebGLTexture;
  /** Those of the scene and theme on show. */
  private readonly built = new Map<Mesh, ReturnType<Mesh['build']>>();
  private wanted: { mesh: Mesh; theme: Theme } | undefined;
  private uploaded: Mesh | undefined;
  /** What the canvas shows, if that is bare roads. */
  private shown: { mesh: Mesh; view: string } | undefined;
  private hasTints = false;
  private indexCount = 0;

  constructor(private readonly gl: WebGL2RenderingContext) {
    const corner = {
      buffer: twgl.createBufferFromTypedArray(gl, Float32Array.of(-1, -1, 1, -1, -1, 1, 1, 1)),
      numComponents: 2,
    };
    this.roads = createPass(
      gl,
      [ROAD_VERTEX, ROAD_FRAGMENT],
      VERTEX_WORDS,
      { place: 4, stroke: 4, link: 1, paint: 4 },
      0,
    );
    this.sprites = createPass(gl, [SPRITE_VERTEX, SPRITE_FRAGMENT], SPRITE_WORDS, { place: 4, form: 4, paint: 4 }, 1, {
      corner,
    });
    this.tints = twgl.createTexture(gl, { src: [0, 0, 0, 0], minMag: gl.NEAREST });
  }

  forgetMeshes(): void {
    this.built.clear();
    this.uploaded = undefined;
  }

  setMesh(mesh: Mesh, theme: Theme): void {
    this.wanted = { mesh, theme };
  }

  private upload(mesh: Mesh, theme: Theme): void {
    if (mesh === this.uploaded) return;
    this.uploaded = mesh;
    const { gl, roads } = this;
    const { vertices, indices } = this.built.get(mesh) ?? mesh.build(theme);
    this.built.set(mesh, { vertices, indices });
    gl.bindVertexArray(roads.array);
    gl.bindBuffer(gl.ARRAY_BUFFER, roads.buffer);
    gl.bufferData(gl.ARRAY_BUFFER, vertices, gl.STATIC_DRAW);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
    this.indexCount = indices.length;
  }

  /** A packed colour for each road, or 0 to leave it as asphalt. */
  setTints(colours: number[]): void {
    this.hasTints = colours.some(Boolean);
    const height = Math.max(1, Math.ceil(colours.length / TINTS_ACROSS));
    const words = new Uint32Array(TINTS_ACROSS * height);
    words.set(colours);
    twgl.setTextureFromArray(this.gl, this.tints, new Uint8Array(words.buffer), { width: TINTS_ACROSS, height });
  }

  /** Keeps drawing to some bounds, and gives what of the mesh may show there. */
  private confine(mesh: Mesh, damage: Bounds, camera: Camera): Mesh {
    const { gl } = this;
    const { min, max } = widened(damage, SPILL_PIXELS / camera.scale);
    const [low, high] = [min, max].map((corner) => camera.toScreen(corner));
    const [left, right] = [low.x, high.x].map((x) => Math.round(clamp(x / camera.width, 0, 1) * gl.canvas.width));
    const [bottom, top] = [low.y, high.y].map((y) => Math.round(clamp(1 - y / camera.height, 0, 1) * gl.canvas.height));
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(left, bottom, right - left, top - bottom);
    const cut = (point: Point): Point => ({
      x: clamp(point.x, camera.x - camera.width / camera.scale / 2, camera.x + camera.width / camera.scale / 2),
      y: clamp(point.y, camera.y - camera.height / camera.scale / 2, camera.y + camera.height / camera.scale / 2),
    });
    return within(mesh, widened({ min: cut(min), max: cut(max) }, SPILL_PIXELS / camera.scale));
  }

  draw(camera: Camera, origin: Point, sprites: Sprites): void {
    const { x, y, scale, width, height } = camera;
    const { gl, shown } = this;
    const { mesh, theme } = this.wanted!;
    twgl.resizeCanvasToDisplaySize(gl.canvas as HTMLCanvasElement, devicePixelRatio);
    gl.viewport(0, 0, gl.canvas.width, gl.canvas.height);
    const view = [x, y, scale, width, height, gl.canvas.width, gl.canvas.height, theme].join();
    this.shown = sprites.count === 0 && !this.hasTints ? { mesh, view } : undefined;
    gl.disable(gl.SCISSOR_TEST);
    if (this.shown && shown?.view === view && shown.mesh.origin === mesh.origin) {
      const damage = shown.mesh === mesh ? undefined : damageBetween(shown.mesh, mesh);
      if (!damage) return;
      this.upload(this.confine(mesh, damage, camera), theme);
    } else this.upload(mesh, theme);
    gl.depthMask(true);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(gl.LEQUAL);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    const use = ({ program, array }: Pass): void => {
      gl.useProgram(program.program);
      gl.bindVertexArray(array);
      twgl.setUniforms(program, {
        centre: [x - origin.x, y - origin.y],
        viewport: [width, height],
        scale,
        tints: this.tints,
      });
    };
    use(this.roads);
    gl.drawElements(gl.TRIANGLES, this.indexCount, gl.UNSIGNED_INT, 0);
    if (sprites.count === 0) return;
    use(this.sprites);
    gl.depthMask(false);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.sprites.buffer);
    gl.bufferData(gl.ARRAY_BUFFER, sprites.floats, gl.DYNAMIC_DRAW, 0, sprites.count * SPRITE_WORDS);
    gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, sprites.count);
  }
}

interface Pass {
  program: twgl.ProgramInfo;
  buffer: WebGLBuffer;
  array: WebGLVertexArrayObject;
}

/** `sizes` lists the attributes of one interleaved buffer. All are floats but `paint`, which is four bytes. */
function createPass(
  gl: WebGL2RenderingContext,
  shaders: string[],
  words: number,
  sizes: Record<string, number>,
  divisor: number,
  attribs: Record<string, twgl.AttribInfo> = {},
): Pass {
  const program = twgl.createProgramInfo(gl, shaders);
  const buffer = gl.createBuffer();
  let offset = 0;
  for (const [name, numComponents] of Object.entries(sizes)) {
    const format = name === 'paint' ? { type: gl.UNSIGNED_BYTE, normalize: true } : {};
    attribs[name] = { buffer, numComponents, stride: 4 * words, offset, divisor, ...format };
    offset += 4 * numComponents;
  }
  const array = twgl.createVAOAndSetAttributes(gl, program.attribSetters, attribs, gl.createBuffer())!;
  return { program, buffer, array };
}
