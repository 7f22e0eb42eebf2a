import { conversionOf, type Units } from '@corsim/outproc';
import { cellsOf, type Column, type StyledCell, type Table } from './table.js';

function cellIn(cell: StyledCell, column: Column | undefined, units: Units): StyledCell {
  const { value, margin, unit = column?.unit } = cell;
  if (unit === undefined) return cell;
  const shown = conversionOf(unit, units);
  if (typeof value === 'string')
    return cell.unit && value.endsWith(unit) ? { ...cell, value: value.slice(0, -unit.length) + shown.unit } : cell;
  if (shown.isReciprocal && (margin !== undefined || column?.signed))
    throw new RangeError(`A margin or a difference in ${unit} cannot be given in ${shown.unit}. Convert each run.`);
  return { ...cell, value: value && shown.convert(value), margin: margin && shown.convert(margin) };
}

/** The table as it is shown: each number converted by the unit of its cell, or else that of its column. */
export function tableIn(table: Table, units: Units = 'us'): Table {
  if (units === 'us') return table;
  const { columns, rows } = table;
  return {
    ...table,
    columns: columns.map((column) => ({ ...column, unit: column.unit && conversionOf(column.unit, units).unit })),
    rows: rows.map((row) => {
      const cells = cellsOf(row).map((cell, at) => cellIn(cell, columns[at], units));
      return 'total' in row ? { total: cells } : cells;
    }),
  };
}
