const VIEW = `#version 300 es
uniform vec2 centre;
uniform vec2 viewport;
uniform float scale;
vec4 project(vec2 point, float level) {
  return vec4((point - centre) * scale * 2.0 / viewport, 0.9 - level / 20.0, 1.0);
}`;

export const ROAD_VERTEX = `${VIEW}
uniform sampler2D tints;
in vec4 place;
in vec4 stroke;
in float link;
in vec4 paint;
out vec4 colour;
out float phase;
void main() {
  float half_ = stroke.x, least = stroke.y;
  colour = paint;
  if (link >= 0.0) {
    vec4 tint = texelFetch(tints, ivec2(int(link) % 256, int(link) / 256), 0);
    if (tint.a > 0.0) colour = tint;
  }
  if (least == 0.0) {
    // A marking thinner than a pixel is drawn a pixel wide and paler.
    colour.a = smoothstep(0.05, 0.45, 0.3 * scale);
    least = half_ > 0.0 ? 0.5 : 0.0;
  }
  phase = stroke.z;
  gl_Position = project(place.xy + place.zw * max(half_, least / scale), stroke.w);
  if (colour.a == 0.0) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
}`;

export const ROAD_FRAGMENT = `#version 300 es
precision highp float;
in vec4 colour;
in float phase;
out vec4 result;
void main() {
  float alpha = fract(phase) < 0.36 ? colour.a : 0.0;
  result = vec4(colour.rgb * alpha, alpha);
}`;

export const SPRITE_VERTEX = `${VIEW}
in vec2 corner;
in vec4 place;
in vec4 form;
in vec4 paint;
out vec2 local;
flat out vec4 colour;
flat out vec4 body;
void main() {
  vec2 size = max(form.xy, (form.w < 2.5 ? vec2(1.3, 0.85) : vec2(1.1)) / scale);
  vec2 ahead = normalize(place.zw);
  local = corner * (size + 1.0 / scale);
  colour = paint;
  body = vec4(size, form.w, scale);
  gl_Position = project(place.xy + ahead * local.x + vec2(-ahead.y, ahead.x) * local.y, form.z + 0.5);
}`;

/** The shapes are numbered as in `Shape`. Each is a signed distance, in feet. */
export const SPRITE_FRAGMENT = `#version 300 es
precision highp float;
in vec2 local;
flat in vec4 colour;
flat in vec4 body;
out vec4 result;
float box(vec2 point, vec2 size, float radius) {
  vec2 q = abs(point) - size + radius;
  return length(max(q, 0.0)) + min(max(q.x, q.y), 0.0) - radius;
}
float inside(float edge) { return clamp(0.5 - edge * body.w, 0.0, 1.0); }
float band(float middle, float half_) { return inside(box(local - vec2(middle, 0.0), vec2(half_, body.y - 0.8), 0.5)); }
void main() {
  vec2 size = body.xy;
  int shape = int(body.z);
  float edge = box(local, size, min(size.x, size.y) * (shape == 0 ? 0.65 : shape == 4 ? 1.0 : shape == 6 ? 0.0 : 0.3));
  float detail = smoothstep(0.6, 1.6, body.w);
  float glass = 0.0;
  if (shape == 0) glass = band(size.x * 0.34, size.x * 0.15) + 0.8 * band(-size.x * 0.56, size.x * 0.1);
  if (shape == 1) glass = band(size.x - 2.6, 0.8) + inside(abs(local.x - size.x + 7.5) - 0.5);
  if (shape == 2) glass = band(size.x - 1.8, 0.9) + 0.3 * band(-size.x * 0.3, 4.0);
  if (shape == 5) {
    vec2 p = vec2(local.x, abs(local.y));
    edge = min(max((p.x + p.y - size.x) * 0.707, -p.x), box(local + vec2(size.x * 0.4, 0.0), size * vec2(0.55, 0.33), 0.0));
  }
  vec3 paint = mix(colour.rgb, vec3(0.1, 0.14, 0.2), min(glass, 1.0) * detail * 0.85);
  if (shape == 7) {
    // A white hull that narrows to its bow, round a deck with a cabin.
    float along = local.x / size.x + 0.2;
    float beam = size.y * (1.0 - along * along / (along > 0.0 ? 1.44 : 2.6));
    edge = max((abs(local.y) - beam) * 0.85, -local.x - size.x);
    float deck = inside(edge + size.y * 0.2) - inside(box(local + vec2(size.x * 0.25, 0.0), size * vec2(0.28, 0.45), size.y * 0.2));
    paint = mix(vec3(1.0), paint, max(deck, 0.0));
  }
  if (shape < 3) paint *= 1.0 - 0.6 * smoothstep(0.4, 0.9, body.w) * (1.0 - inside(edge + 0.6 / body.w));
  if (shape == 6) paint = mix(paint, vec3(1.0), step(0.6, fract((local.x + local.y) / 8.0)) * smoothstep(0.3, 0.8, body.w));
  float alpha = colour.a * inside(edge);
  result = vec4(paint * alpha, alpha);
}`;
