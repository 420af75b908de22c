import { MAX_CHUNK_VALUES, type Machine, padded, sharedMachine } from "./machine";
import { type Program, variablesOf } from "./program";

/** A program's values in f64. It copies the columns that it reads, so use a `Sample` for many programs on the same data. */
export function evaluate(
  program: Program,
  columns: readonly ArrayLike<number>[],
  parameters: ArrayLike<number>,
  rows: number = columns[0]?.length ?? 1,
): Float64Array {
  const out = new Float64Array(rows);
  inChunks(program, columns, rows, 1, (machine, start, count) => {
    const values = machine.exports.evaluate(false, machine.load(program, parameters));
    out.set(machine.view(false, values, count), start);
  });
  return out;
}

/** The values for each list of parameters, one column after another. */
export function evaluateMany(
  program: Program,
  columns: readonly ArrayLike<number>[],
  lists: readonly ArrayLike<number>[],
  rows: number = columns[0]?.length ?? 1,
): Float64Array {
  const { parameterCount } = program;
  const out = new Float64Array(rows * lists.length);
  if (lists.some((list) => list.length < parameterCount)) {
    throw new RangeError(`The program needs ${parameterCount} parameters in each list.`);
  }
  if (lists.length === 0) return out;
  inChunks(program, columns, rows, lists.length, (machine, start, count) => {
    const stride = padded(8 * count) / 8;
    const parameters = machine.allocate(8 * parameterCount * lists.length);
    const values = machine.allocate(8 * stride * lists.length);
    const memory = machine.f64;
    let cell = parameters >> 3;
    for (const list of lists) for (let i = 0; i < parameterCount; i++) memory[cell++] = list[i];
    machine.load(program, lists[0]);
    machine.exports.evaluateMany(parameters, lists.length, values);
    machine.copyColumns(values, count, lists.length, out, start, rows);
  });
  return out;
}

/** Binds one run of rows after another, leaving room for `outputs` columns of results. */
function inChunks(
  program: Program,
  columns: readonly ArrayLike<number>[],
  rows: number,
  outputs: number,
  run: (machine: Machine, start: number, count: number) => void,
): void {
  const used = variablesOf(program);
  for (const index of used) {
    if (!(columns[index]?.length >= rows)) throw new RangeError(`The program needs ${rows} rows in column ${index}.`);
  }
  const machine = sharedMachine();
  const chunkRows = Math.ceil(MAX_CHUNK_VALUES / (program.variableCount + outputs));
  for (let start = 0; start < rows; start += chunkRows) {
    const count = Math.min(chunkRows, rows - start);
    const columnBytes = padded(8 * count);
    machine.clear();
    const address = machine.allocate(program.variableCount * columnBytes);
    const memory = machine.f64;
    for (const index of used) {
      const column = columns[index];
      const first = (address + index * columnBytes) >> 3;
      if (column instanceof Float64Array) memory.set(column.subarray(start, start + count), first);
      else for (let row = 0; row < count; row++) memory[first + row] = column[start + row];
    }
    machine.exports.bindData(false, columnBytes, address, 0, 0);
    run(machine, start, count);
  }
}
