export type Theme = 'light' | 'dark';

/** Light, then dark. Vehicles and lights take Okabe and Ito's colours, which colour-blind readers can tell apart. */
const PAINTS = {
  verge: ['#c9cfc6', '#1b212b'],
  shoulder: ['#858c97', '#2c333f'],
  asphalt: ['#626a76', '#3a4250'],
  median: ['#a9b2a6', '#252d37'],
  white: ['#f4f6f8', '#c3cad5'],
  yellow: ['#f7cf4f', '#c9a63f'],
  guide: ['#79818d', '#4a5362'],
  detector: ['#6cc3ee', '#4e9cc4'],
  station: ['#2f7fd0', '#2f7fd0'],
  ballast: ['#b9b2a4', '#33312f'],
  tie: ['#8a7d6b', '#4a443d'],
  rail: ['#2b3038', '#98a1af'],
  wagon: ['#9a5238', '#9a5238'],
  water: ['#4f8fb8', '#4f8fb8'],
  hov: ['#6f6a92', '#48466a'],
  red: ['#f5402c', '#ff4d3a'],
  amber: ['#ffc21a', '#ffc21a'],
  green: ['#19dfae', '#19dfae'],
  housing: ['#14181f', '#0a0d12'],
  auto: ['#ffffff', '#eef2f7'],
  orange: ['#f2a516', '#f2a516'],
  sky: ['#56b4e9', '#56b4e9'],
  pink: ['#e58fc0', '#e58fc0'],
  lime: ['#9dff3c', '#9dff3c'],
  emergency: ['#e0162b', '#ff4d5e'],
  beacon: ['#1f4fff', '#1f4fff'],
  accent: ['#2563eb', '#7aa7ff'],
  ink: ['#1c2430', '#e6eaf0'],
  ground: ['#eef0ea', '#11151c'],
  panel: ['#ffffff', '#181d26'],
  grid: ['#e2e5ea', '#2a313d'],
} as const;

export type Paint = keyof typeof PAINTS;

export const colourOf = (paint: Paint, theme: Theme): string => PAINTS[paint][theme === 'dark' ? 1 : 0];

/** The bytes of a `#rrggbb` colour as a little-endian word: red first, and opaque. */
export function packColour(hex: string): number {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  return (0xff000000 | (blue << 16) | (green << 8) | red) >>> 0;
}

/** From low to high, through orange to blue. No step relies on telling red from green. */
export const SCALE = ['#d7301f', '#f4793b', '#fdbf6f', '#f6f0c4', '#a6d8ea', '#5ea5d6', '#3a72c4'];

export const scaleStep = (fraction: number): number =>
  Math.max(0, Math.min(SCALE.length - 1, Math.floor(fraction * SCALE.length)));

export const TOP_MPH = 70;

export type Colouring = 'fleet' | 'speed' | 'turn';

/** In the order of the codes in a snapshot. */
export const FLEETS: [string, Paint][] = [
  ['Auto', 'auto'],
  ['Truck', 'orange'],
  ['Carpool', 'sky'],
  ['Bus', 'pink'],
  ['Automated', 'lime'],
  ['Emergency', 'emergency'],
];

/** `FLEETS` for a legend. Trains count as buses, and have their colour. */
export const fleetKeys = (hasTrains = false): [string, Paint][] =>
  FLEETS.map(([name, paint]) => [hasTrains && name === 'Bus' ? 'Bus or train' : name, paint]);

/** The place in `FLEETS` of every fleet that has `automation`. */
export const AUTOMATED = 4;
/** That of every fleet that preempts a signal. */
export const EMERGENCY = 5;

/** By a frame's code for a turn. A hard turn has the colour of the turn to its side. */
export const TURNS: [string, Paint][] = [
  ['Left', 'orange'],
  ['Through', 'auto'],
  ['Right', 'sky'],
  ['Diagonal', 'pink'],
  ['Diagonal', 'pink'],
  ['From a source', 'auto'],
  ['U-turn', 'green'],
  ['Hard left', 'orange'],
  ['Hard right', 'sky'],
];
