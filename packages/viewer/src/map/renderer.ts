import * as twgl from 'twgl.js';
import type { Point } from '@corsim/scenario';
import type { Camera } from './camera.js';
import { VERTEX_WORDS, type Mesh } from './mesh.js';
import type { Theme } from './palette.js';
import { ROAD_FRAGMENT, ROAD_VERTEX, SPRITE_FRAGMENT, SPRITE_VERTEX } from './shaders.js';
import { SPRITE_WORDS, type Sprites } from './sprites.js';

const TINTS_ACROSS = 256;

/** Draws the roads in one call and everything that moves in another. Depth hides what is under an overpass. */
export class Renderer {
  private readonly roads: Pass;
  private readonly sprites: Pass;
  private readonly tints: WebGLTexture;
  /** Those of the scene and theme on show. */
  private readonly built = new Map<Mesh, ReturnType<Mesh['build']>>();
  private mesh: Mesh | undefined;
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
    this.mesh = undefined;
  }

  setMesh(mesh: Mesh, theme: Theme): void {
    if (mesh === this.mesh) return;
    this.mesh = mesh;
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
    const height = Math.max(1, Math.ceil(colours.length / TINTS_ACROSS));
    const words = new Uint32Array(TINTS_ACROSS * height);
    words.set(colours);
    twgl.setTextureFromArray(this.gl, this.tints, new Uint8Array(words.buffer), { width: TINTS_ACROSS, height });
  }

  draw({ x, y, scale, width, height }: Camera, origin: Point, sprites: Sprites): void {
    const { gl } = this;
    twgl.resizeCanvasToDisplaySize(gl.canvas as HTMLCanvasElement, devicePixelRatio);
    gl.viewport(0, 0, gl.canvas.width, gl.canvas.height);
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
