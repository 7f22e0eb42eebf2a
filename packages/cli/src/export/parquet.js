import { ByteWriter, ParquetWriter } from 'hyparquet-writer';
import { CommandError } from '../errors.js';
import { wordFor } from './writer.js';
/** A row group is held in memory until it is written. */
const CELLS_PER_GROUP = 1 << 21;
function schemaOf({ name, type }) {
  const element = { name, repetition_type: 'REQUIRED' };
  if (typeof type === 'object') return { ...element, type: 'BYTE_ARRAY', converted_type: 'UTF8' };
  return { ...element, type: type === 'real' ? 'FLOAT' : 'INT32' };
}
function typed({ name, type }, cells) {
  if (type === 'real') return new Float32Array(cells);
  if (type !== 'integer') return Array.from(cells, (code) => wordFor(type, code));
  // Signed, although the files' counts are not, because a difference of unsigned columns wraps round in pandas.
  const integers = new Int32Array(cells);
  for (let i = 0; i < cells.length; i++) {
    if (integers[i] !== cells[i]) throw new CommandError(`${name} has the value ${cells[i]}, which only CSV can hold.`);
  }
  return integers;
}
export function parquetWriter(columns, sink) {
  const bytes = new ByteWriter();
  const schema = [{ name: 'root', num_children: columns.length }, ...columns.map(schemaOf)];
  const parquet = new ParquetWriter({ writer: bytes, schema });
  const rowGroupSize = Math.floor(CELLS_PER_GROUP / columns.length);
  const cells = columns.map(() => new Float64Array(rowGroupSize));
  let rows = 0;
  function drain() {
    sink.write(bytes.getBytes());
    bytes.index = 0;
  }
  function writeGroup() {
    const columnData = columns.map((column, i) => ({
      name: column.name,
      data: typed(column, cells[i].subarray(0, rows)),
    }));
    parquet.write({ columnData, rowGroupSize });
    drain();
    rows = 0;
  }
  return {
    add(row) {
      for (let i = 0; i < cells.length; i++) cells[i][rows] = row[i];
      if (++rows === rowGroupSize) writeGroup();
    },
    finish() {
      if (rows > 0) writeGroup();
      parquet.finish();
      drain();
    },
  };
}
