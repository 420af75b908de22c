import type { Tree } from "@symreg/expr";
import { InputError, quote } from "@symreg/io";
import { listed } from "@symreg/io/internal";
import { arityOf, type SymbolEntry, type SymbolLibrary, type SymbolType } from "@symreg/symbols";

const MOST_NAMED = 8;

/** The symbols of a library, numbered as the network's inputs and outputs are. */
export class Vocabulary {
  readonly symbolLibrary: SymbolLibrary;
  readonly symbols: readonly string[];
  readonly arities: readonly number[];
  private readonly indices: ReadonlyMap<string, number>;

  constructor(symbolLibrary: SymbolLibrary, order: Iterable<string> = symbolLibrary.symbols.keys()) {
    this.symbolLibrary = symbolLibrary.copy();
    this.symbols = [...order];
    this.indices = new Map(this.symbols.map((symbol, index) => [symbol, index]));
    this.arities = this.symbols.map((symbol) => arityOf(symbolLibrary.getType(symbol) as SymbolType));
    if (!this.arities.includes(0)) {
      throw new InputError("EDHiE needs a variable, a constant or a literal in the symbol library.");
    }
  }

  get size(): number {
    return this.symbols.length;
  }

  indexOf(symbol: string): number {
    const index = this.indices.get(symbol);
    if (index === undefined) throw unknownSymbol(symbol);
    return index;
  }

  /** The first symbol of the tree that is not in the vocabulary, such as a number. */
  findUnknown(tree: Tree | undefined): string | undefined {
    if (!tree) return undefined;
    return this.indices.has(tree.symbol) ? (this.findUnknown(tree.left) ?? this.findUnknown(tree.right)) : tree.symbol;
  }

  checkKnows(tree: Tree): void {
    const unknown = this.findUnknown(tree);
    if (unknown !== undefined) throw unknownSymbol(unknown);
  }

  /** Refuses a library with other symbols or meanings. Order, precedence and LaTeX do not matter to a tree. */
  checkSame(given: SymbolLibrary): void {
    const own = this.symbolLibrary.symbols;
    const changed = [...given.symbols.values()].filter((entry) => {
      const trained = own.get(entry.symbol);
      return trained && meaningOf(trained) !== meaningOf(entry);
    });
    const differences = [
      clause(
        "lacks",
        this.symbols.filter((symbol) => !given.has(symbol)),
      ),
      clause(
        "adds",
        [...given.symbols.keys()].filter((symbol) => !own.has(symbol)),
      ),
      clause(
        "redefines",
        changed.map(({ symbol }) => symbol),
      ),
    ].flat();
    if (differences.length === 0) return;
    throw new InputError(
      `EDHiE was trained with another symbol library: this one ${differences.join(" and ")}. Train it again for this one.`,
    );
  }
}

function unknownSymbol(symbol: string): InputError {
  return new InputError(
    `${quote(symbol)} is not in the symbol library. EDHiE encodes only its symbols, and no numbers.`,
  );
}

function meaningOf({ type, column, definition }: SymbolEntry): string {
  return JSON.stringify([type, column, definition?.parameters, definition?.formula.replaceAll(" ", "")]);
}

function clause(verb: string, symbols: readonly string[]): string[] {
  return symbols.length === 0 ? [] : [`${verb} ${listed(symbols, quote, { most: MOST_NAMED })}`];
}
