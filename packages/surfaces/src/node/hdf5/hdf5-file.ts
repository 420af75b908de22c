import { open, stat } from "node:fs/promises";
import { resolve } from "node:path";
import { InputError, isInputError, quote } from "@symreg/io";
import { explainMissing, groupDigits, messageOf, printable } from "@symreg/io/internal";
import { readBytes } from "@symreg/io/internal/node";
import type { File } from "h5wasm/node";
import { dependencies } from "../../../package.json";

type Library = typeof import("h5wasm/node");

const SIGNATURE = "\x89HDF\r\n\x1a\n";
/** As for a table. A file can declare far more than it stores. */
const MOST_VALUES = 50_000_000;
/** HDF5's classes of integers and of floats. */
const NUMBER_CLASSES = [0, 1];

/** A well-formed file holds something other than what was looked for. */
export class LayoutError extends InputError {}

/** By its signature, or else by its name: the signature may come after a block of the user's own. */
export async function isHdf5File(path: string): Promise<boolean> {
  return /\.(h5|hdf5?|he5)$/i.test(path) || (await headOf(path)).startsWith(SIGNATURE);
}

/** The groups and matrices of an HDF5 file, by their paths. */
export class Hdf5File {
  #valuesRead = 0;

  private constructor(
    private readonly library: Library,
    private readonly file: File,
    readonly source: string,
  ) {}

  static async reading<Result>(path: string, read: (file: Hdf5File) => Result): Promise<Result> {
    const head = await headOf(path);
    const source = printable(path);
    // This names the reason if the file is missing or cannot be read.
    if (head === "") await readBytes(path);
    if (head.startsWith("version https://git-lfs")) {
      throw new InputError(`${source} is a Git LFS pointer, not the file itself. Fetch it with git lfs pull.`);
    }
    const advice = `Reading HDF5 needs one more package beside symreg: npm install h5wasm@${dependencies.h5wasm}`;
    const library = await import("h5wasm/node").catch(explainMissing(["h5wasm"], advice));
    // Otherwise the library prints its errors, and goes on with whatever is in its memory.
    (await library.ready).activate_throwing_error_handler();
    let file: File | undefined;
    try {
      file = new library.File(resolve(path), "r");
      return read(new Hdf5File(library, file, source));
    } catch (cause) {
      if (isInputError(cause)) throw cause;
      if (!file && !head.startsWith(SIGNATURE)) throw new InputError(`${source} is not an HDF5 file.`, { cause });
      throw new InputError(`Cannot read the HDF5 file ${source}, which may be damaged: ${reasonOf(cause)}.`, { cause });
    } finally {
      try {
        file?.close();
      } catch {
        // After damage, whose own error says more.
      }
    }
  }

  /** The names in a group. Undefined for anything else. */
  list(path: string): string[] | undefined {
    const entry = path === "/" ? this.file : this.file.get(path);
    return entry instanceof this.library.Group ? entry.keys() : undefined;
  }

  placeOf(path: string): string {
    return `${this.source}, ${quote(path.slice(1))},`;
  }

  /** The columns of a matrix, whose width must be one of `widths`. */
  columns(path: string, widths: readonly number[]): Float64Array[] {
    const entry = this.file.get(path);
    const place = this.placeOf(path);
    if (!(entry instanceof this.library.Dataset) || !NUMBER_CLASSES.includes(entry.metadata.type)) {
      throw new LayoutError(`${place} is not an array of numbers.`);
    }
    const shape = entry.shape ?? [];
    const [rows, width] = shape;
    if (rows === 0) return Array.from({ length: widths[0] }, () => new Float64Array(0));
    if (shape.length !== 2 || !widths.includes(width)) {
      throw new LayoutError(
        `${place} has the shape (${shape.join(", ")}), and not rows of ${widths.join(" or ")} numbers.`,
      );
    }
    this.#valuesRead += rows * width;
    if (this.#valuesRead > MOST_VALUES) {
      throw new InputError(`${place} takes the problems past the limit of ${groupDigits(MOST_VALUES)} numbers.`);
    }
    const values = entry.value as ArrayLike<number | bigint>;
    return Array.from({ length: width }, (_, column) =>
      new Float64Array(rows).map((_, row) => Number(values[row * width + column])),
    );
  }
}

/** Empty unless it is a file that can be read. Nothing is taken from a pipe. */
async function headOf(path: string): Promise<string> {
  try {
    if (!(await stat(path)).isFile()) return "";
    const file = await open(path);
    const { buffer, bytesRead } = await file.read(Buffer.alloc(32), 0, 32, 0).finally(() => file.close());
    return buffer.toString("latin1", 0, bytesRead);
  } catch {
    return "";
  }
}

/** The library reports a whole stack of calls, whose innermost tells most. */
function reasonOf(error: unknown): string {
  const message = messageOf(error);
  return printable([...message.matchAll(/#\d+: .* in \w+\(\): (.*)/g)].at(-1)?.[1] ?? message.split("\n")[0]);
}
