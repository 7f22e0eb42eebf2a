import { Unreadable, type ImportNote, type SourcePlace } from '../../account.js';
import { columnLetters, type Cell } from '../../sheets/cells.js';
import { COUNT_LIMITS } from '../limits.js';
import { figure } from '../site.js';
import type { Header, Role } from './header.js';
import { ALL_VEHICLES, approachIn, classNamed, DIRECTIONS, isCrossing, movementNamed, opposite } from './words.js';
import {
  turnNamed,
  wordsOf,
  type CountedTurn,
  type Direction,
  type NamedMovement,
  type VehicleClass,
} from './words.js';

/** What a table needs of the sheet that it is on. */
export interface Source {
  file: string;
  sheet?: string;
  aliases: string[];
  isDayFirst: boolean;
  /** Notes with the same words are given once for each file, with how often they came. */
  remark(kind: ImportNote['kind'], topic: string, message: string, place: SourcePlace): void;
}

export interface Line {
  cells: readonly Cell[];
  /** From 1. */
  line: number;
}

const NO_DATA = /^(\*+|[-–—−]+|n\/?a|#n\/a|null|nan|none|x|\?)$/i;

export const BARE_LEGS = 'An approach called "North" is taken as the north leg, whose traffic is southbound.';

/** By the eighths of a circle, clockwise, from the direction of travel to the leg by which it leaves. */
const TURN_BY_EXIT: CountedTurn[] = [
  'through',
  'rightDiagonal',
  'right',
  'hardRight',
  'uTurn',
  'hardLeft',
  'left',
  'leftDiagonal',
];

/** Reads the cells of one table, and says where each fault is. */
export class CellReader {
  /** A sheet may give these only on the first row that has them. */
  private readonly carried: Partial<Record<Role, Cell>> = {};

  constructor(
    private readonly header: Header,
    private readonly source: Source,
    private readonly ofTable: VehicleClass = ALL_VEHICLES,
  ) {}

  leaveOutPeople(line: number): void {
    this.remark('leftOut', 'pedestrians and bicycles', 'Counts of pedestrians and bicycles are not used.', line);
  }

  countIn({ cells, line }: Line, index: number): number | undefined {
    const text = String(cells[index] ?? '');
    if (NO_DATA.test(text)) return undefined;
    const isGrouped = typeof cells[index] === 'string' && /^[1-9]\d?[,. '’]\d{3}$/.test(text);
    const plain = isGrouped ? text.replace(/\D/, '') : text.replace(',', '.');
    const count = /^\+?\d*\.?\d*(e\+?\d+)?$/i.test(plain) ? Number(plain) : NaN;
    if (count <= COUNT_LIMITS.vehicles) return count;
    const wanted = `Give the vehicles in the interval, from 0 to ${figure(COUNT_LIMITS.vehicles)}, or * for no data.`;
    this.refuse(`"${text.slice(0, 40)}" is not a count. ${wanted}`, line, index);
  }

  /** Lanes are added up, as classes are. */
  classOf(row: Line): VehicleClass {
    const { kind, name } = this.classIn(row);
    const lane = wordsOf(row.cells[this.header.roles.lane ?? -1]);
    return { kind, name: lane === '' ? name : `${name} in ${lane}` };
  }

  private classIn({ cells }: Line): VehicleClass {
    const words = wordsOf(String(cells[this.header.roles.class ?? -1] ?? '').replace(/(?<=[a-z])(?=[A-Z][a-z])/g, ' '));
    if (words === '') return this.ofTable;
    // FHWA's classes from 4 are buses and trucks.
    const number = Number(/^(?:class )?(\d\d?)$/.exec(words)?.[1]);
    return classNamed(words) ?? { kind: number >= 4 && number <= 13 ? 'heavy' : 'light', name: words };
  }

  /** Undefined for a row that is a total, or belongs to no approach. */
  approachOf({ cells, line }: Line): Direction | undefined {
    const { roles } = this.header;
    const [travel, leg] = (['direction', 'leg'] as const).map((role) => approachIn(wordsOf(this.carry(cells, role))));
    if (travel) return travel.direction;
    const isLeg = leg && (leg.isBare || (roles.exit !== undefined && !leg.direction.endsWith('B')));
    if (isLeg) this.remark('assumed', 'legs', BARE_LEGS, line, roles.leg);
    if (leg) return isLeg ? opposite(leg.direction) : leg.direction;
    const column = roles.direction ?? roles.leg;
    const text = String(cells[column ?? -1] ?? '').slice(0, 40);
    if (!/^(unassigned|unknown|all|totals?)$/i.test(text))
      this.refuse(
        `"${text}" is not an approach. Write it as NB, Northbound or From South.`,
        line,
        column ?? roles.turn,
      );
    this.remark('leftOut', 'no approach', `The rows of "${text}" belong to no approach.`, line, column);
    return undefined;
  }

  /** Of a row of a long table. */
  movementOf(row: Line): (Omit<NamedMovement, 'direction'> & { direction?: Direction }) | undefined {
    const { roles } = this.header;
    const { cells, line } = row;
    const column = roles.turn ?? roles.exit;
    const words = wordsOf(cells[column ?? -1]);
    const named = roles.turn === undefined ? undefined : (turnNamed(words) ?? movementNamed(words));
    if (named) return named;
    const exit = roles.turn === undefined ? approachIn(words.replace(/ (leg|arm)$/, '')) : undefined;
    const direction = exit && this.approachOf(row);
    if (exit && direction)
      return {
        direction,
        turn: TURN_BY_EXIT[(DIRECTIONS.indexOf(exit.direction) - DIRECTIONS.indexOf(direction) + 8) % 8],
      };
    if (isCrossing(words) || this.classOf(row).kind === 'other') this.leaveOutPeople(line);
    else if (!exit && !/^(all|totals?)$/.test(words))
      this.refuse(
        `"${String(cells[column ?? -1] ?? '').slice(0, 40)}" is not a turn. Write it as left, through, right or U-turn.`,
        line,
        column,
      );
    return undefined;
  }

  carry(cells: readonly Cell[], role: Role): Cell | undefined {
    const cell = cells[this.header.roles[role] ?? -1] ?? '';
    return cell === '' ? this.carried[role] : (this.carried[role] = cell);
  }

  placeOf(line: number, column?: number): SourcePlace {
    const { file, sheet } = this.source;
    const parts = [sheet && `sheet "${sheet}"`, column !== undefined && `column ${columnLetters(column)}`];
    return { file, line, where: parts.filter(Boolean).join(', ') || undefined };
  }

  remark(kind: ImportNote['kind'], topic: string, message: string, line: number, column?: number): void {
    this.source.remark(kind, topic, message, this.placeOf(line, column));
  }

  refuse(message: string, line: number, column?: number): never {
    throw new Unreadable(message, this.placeOf(line, column));
  }
}
