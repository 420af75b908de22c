/** `b` is read from `offset` on. Four sums run at once, since a single one waits for each addition. */
export function dot(a: Float64Array, b: Float64Array, length = a.length, offset = 0): number {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let i = 0;
  for (; i + 3 < length; i += 4) {
    first += a[i] * b[offset + i];
    second += a[i + 1] * b[offset + i + 1];
    third += a[i + 2] * b[offset + i + 2];
    fourth += a[i + 3] * b[offset + i + 3];
  }
  for (; i < length; i++) first += a[i] * b[offset + i];
  return first + second + third + fourth;
}

/** The factor L of a positive definite matrix A = L·Lᵀ. It grows by rows, so it is of use wherever the work stops. */
export class Cholesky {
  readonly rows: Float64Array[] = [];

  /** Takes over the next row of A, up to its diagonal. What rounding leaves of the diagonal is raised to `floor`. */
  append(row: Float64Array, floor: number): void {
    const last = this.rows.length;
    this.forward(row);
    row[last] = Math.sqrt(Math.max(row[last] - dot(row, row, last), floor));
    this.rows.push(row);
  }

  /** L⁻¹·vector, in place. */
  forward(vector: Float64Array): Float64Array {
    const { rows } = this;
    for (let i = 0; i < rows.length; i++) vector[i] = (vector[i] - dot(rows[i], vector, i)) / rows[i][i];
    return vector;
  }

  /** L⁻ᵀ·vector, in place. */
  backward(vector: Float64Array): Float64Array {
    for (let i = this.rows.length - 1; i >= 0; i--) {
      const row = this.rows[i];
      const solved = vector[i] / row[i];
      vector[i] = solved;
      for (let j = 0; j < i; j++) vector[j] -= solved * row[j];
    }
    return vector;
  }

  /** A⁻¹·vector, in place. */
  solve(vector: Float64Array): Float64Array {
    return this.backward(this.forward(vector));
  }

  logDeterminant(): number {
    return 2 * this.rows.reduce((sum, row, i) => sum + Math.log(row[i]), 0);
  }

  /** The rows of A⁻¹, each up to its diagonal. */
  inverse(): Float64Array[] {
    const size = this.rows.length;
    // The columns of L⁻¹ are held from the bottom up, which leaves their zeros out of every product.
    const columns = this.rows.map((_, j) => {
      const column = new Float64Array(size - j);
      for (let i = j; i < size; i++) {
        const row = this.rows[i];
        column[i - j] = ((i === j ? 1 : 0) - dot(column, row, i - j, j)) / row[i];
      }
      return column.reverse();
    });
    return columns.map((column, i) => {
      const row = new Float64Array(i + 1);
      for (let j = 0; j <= i; j++) row[j] = dot(column, columns[j]);
      return row;
    });
  }
}
