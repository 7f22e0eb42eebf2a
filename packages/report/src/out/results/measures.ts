import type { ClassName, ValuesOf } from '@corsim/txd';
import { column, type Column } from '../../text/table.js';

/** Columns of measures, for rows that carry their `values`. */
export function measures<Class extends ClassName>(
  ...columns: [heading: string, name: keyof ValuesOf<Class>, decimals?: number][]
): Column<{ values: ValuesOf<Class> }>[] {
  return columns.map(([heading, name, decimals]) => column(heading, ({ values }) => values[name], decimals));
}
