import { defineSymbol, toTree } from "@symreg/expr";
import { generateNExpressions } from "@symreg/grammar";
import { Random } from "@symreg/kernel";
import { SymbolLibrary } from "@symreg/symbols";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { TreeAutoencoder } from "./index";

const libraryOf = (symbols = ["+", "*", "sin"], variables = 2) => SymbolLibrary.fromSymbolList(symbols, variables);
const symbolLibrary = libraryOf();
const corpus = new Random(0).shuffle(generateNExpressions(symbolLibrary, 420, { maxExpressionLength: 8, seed: 0 }));
const unseen = corpus.splice(384).map((tokens) => toTree(tokens));
const small = (library = symbolLibrary) => new TreeAutoencoder(library, { latentSize: 4, seed: 0 });

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe("a trained autoencoder", () => {
  const autoencoder = new TreeAutoencoder(symbolLibrary, { latentSize: 16, seed: 0 });
  const reports = [];
  beforeAll(() => autoencoder.train(corpus, { epochs: 40, onProgress: (progress) => reports.push(progress) }));

  test("gives back trees that it has not seen", () => {
    const copies = autoencoder.decode(autoencoder.encode(unseen).map(({ mean }) => mean));
    const exact = copies.filter((copy, index) => JSON.stringify(copy) === JSON.stringify(unseen[index]));
    expect(exact.length).toBeGreaterThanOrEqual(0.8 * unseen.length);
  });

  test("reported every epoch, with a falling loss and a rising β", () => {
    expect(new Set(reports.map(({ epoch }) => epoch)).size).toBe(40);
    expect(reports.at(-1)).toMatchObject({ fraction: 1, beta: expect.closeTo(0.035, 3) });
    expect(reports[0].beta).toBeLessThan(0.001);
    expect(reports.at(-1).crossEntropy).toBeLessThan(reports[0].crossEntropy / 10);
  });

  test("interpolates from one expression to another", () => {
    const path = autoencoder.interpolate("X_0 + X_1*X_0", "sin(X_1)*X_0", 7);
    expect([path.length, path[0], path[6]]).toEqual([7, toTree("X_0 + X_1*X_0"), toTree("sin(X_1)*X_0")]);
  });

  test("comes back from JSON bit for bit", () => {
    const loaded = TreeAutoencoder.fromJSON(JSON.parse(JSON.stringify(autoencoder)), { symbolLibrary });
    expect(loaded.encode(corpus)).toEqual(autoencoder.encode(corpus));
    expect(loaded.toJSON()).toEqual(autoencoder.toJSON());
  });
});

describe("training", () => {
  test("repeats bit for bit with the same seed", async () => {
    const twins = [small(), small()];
    await Promise.all(twins.map((twin) => twin.train(corpus, { epochs: 2 })));
    expect(twins[0].toJSON()).toEqual(twins[1].toJSON());
    expect(twins[0].toJSON()).not.toEqual(small().toJSON());
  });

  test.each(["Node", "a browser"])("lets a timer stop it, in %s", async (place) => {
    if (place === "a browser") vi.stubGlobal("setImmediate", undefined);
    const signal = AbortSignal.timeout(1);
    const { fraction } = await small().train(corpus, { epochs: 2000, shouldStop: () => signal.aborted });
    expect(fraction).toBeLessThan(1);
  });

  test("runs its whole schedule before a deadline", async () => {
    let now = 0;
    vi.spyOn(Date, "now").mockImplementation(() => now++);
    const last = await small().train(corpus, { epochs: 1000, deadline: 50 });
    expect(last).toMatchObject({ epoch: 5, fraction: 1, beta: expect.closeTo(0.035, 2) });
  });
});

describe("stored state", () => {
  const withBell = (definition) => {
    const library = libraryOf();
    defineSymbol(library, definition);
    return library;
  };
  const stored = small(withBell("bell(x) = exp(-x^2)")).toJSON();

  test.each([
    [libraryOf(["+", "*", "cos"], 3), 'lacks "sin", "bell" and adds "cos", "X_2"'],
    [withBell("bell(x) = 1/(1 + x^2)"), 'redefines "bell"'],
  ])("refuses another library, and names the difference", (library, message) => {
    expect(() => TreeAutoencoder.fromJSON(stored, { symbolLibrary: library })).toThrow(message);
  });

  test("does not depend on the order of its keys", () => {
    const shuffled = structuredClone(stored);
    shuffled.symbol_library.symbols = Object.fromEntries(Object.entries(stored.symbol_library.symbols).reverse());
    const [first, second] = [stored, shuffled].map((state) => TreeAutoencoder.fromJSON(state).encode(unseen));
    expect(second).toEqual(first);
  });

  test.each([
    [{ format_version: 2 }, "format version 2"],
    [{ format_version: undefined }, 'no valid "format_version"'],
    [{ symbols: ["+"] }, '"symbols" does not list'],
    [{ hidden_size: 1024, weights: {} }, "0 weights are too few"],
    [{ hidden_size: 5 }, "weights, and has"],
    [{ weights: { ...stored.weights, "decoder.root.bias": [0, null, 0, 0] } }, "decoder.root.bias.1"],
  ])("refuses damage: %#", (change, message) => {
    expect(() => TreeAutoencoder.fromJSON({ ...stored, ...change })).toThrow(message);
  });
});

test("bad input is named", async () => {
  expect(() => small().encode(["X_0", "2*X_0"])).toThrow('index 1: "2" is not in the symbol library');
  expect(() => small().encode("X_0")).toThrow("a list of expressions");
  expect(() =>
    small().decode([
      [0, 0, 0, 0],
      [0, NaN, 0, 0],
    ]),
  ).toThrow("index 1 must be 4 finite numbers");
  expect(() => small().decode([0, 0, 0, 0])).toThrow("index 0 must be 4 finite numbers");
  expect(() => small().interpolate("X_0", "X_1", 1)).toThrow("at least 2");
  expect(() => small(libraryOf(["+"], 0))).toThrow("needs a variable");
  await expect(small().train([])).rejects.toThrow("at least one expression");
  await expect(small().train(corpus, { epoch: 1 })).rejects.toThrow('"epochs"');
  expect([small().encode([]), small().decode([])]).toEqual([[], []]);
});
