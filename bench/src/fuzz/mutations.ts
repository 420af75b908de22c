import type { Random } from "@symreg/kernel";

const ODD_TEXTS = [
  ...["", " ", "\0", "\n", "\r", "\u2028", "\ud800", "\uFEFF", "\u202e", "温度", "😀", "`", "\\", "'", '"', "{}", "$&"],
  ...["__proto__", "constructor", "toString", "NaN", "-Infinity", "1e999", "1e-999", "-0", "X_999999", "C_999999"],
];
const ODD_VALUES: unknown[] = [
  ...[null, true, 0, -1, 0.5, 2, 1000, 2 ** 31, 2 ** 53, 1e308, -1e308, 5e-324, ...ODD_TEXTS],
  ...[[], {}, [[]], [null], [{}], ["C"], [0], { length: 3 }, { __float__: "NaN" }, { toString: 1 }, { toJSON: 1 }],
];

export function pick<T>(random: Random, items: readonly T[]): T {
  return items[random.integer(items.length)];
}

/** One to three cuts, insertions, replacements, repetitions or truncations. */
export function mutateList<T>(random: Random, sample: readonly T[], pieces: readonly T[]): T[] {
  let items = [...sample];
  for (let edits = pick(random, [1, 1, 1, 2, 3]); edits > 0; edits--) {
    const start = random.integer(items.length + 1);
    const end = start + 1 + random.integer(1 + random.integer(8));
    const [before, span, after] = [items.slice(0, start), items.slice(start, end), items.slice(end)];
    const repeated = (): T[] =>
      Array<T[]>(span.length > 0 ? pick(random, [2, 3, 40, 600]) : 0)
        .fill(span)
        .flat();
    const edit = pick(random, [
      () => [before, after],
      () => [before, [pick(random, pieces)], span, after],
      () => [before, [pick(random, pieces)], span.slice(1), after],
      () => [before, [pick(random, sample)], span.slice(1), after],
      () => [before, repeated(), after],
      () => [before],
    ]);
    items = ([] as T[]).concat(...edit());
  }
  return items;
}

/** Works on words, so that many of the results are still valid. */
export function mutateText(random: Random, sample: string, pieces: readonly string[] = []): string {
  const words = sample.match(random.next() < 0.8 ? /[\w.]+|./gsu : /./gs) ?? [""];
  return mutateList(random, words, random.next() < 0.7 && pieces.length > 0 ? pieces : ODD_TEXTS).join("");
}

export function mutateBytes(random: Random, sample: Uint8Array): Uint8Array {
  return Uint8Array.from(mutateList(random, [...sample], [0, 1, 10, 34, 127, 128, 254, 255, random.integer(256)]));
}

/** Changes a value or two at any depth. The result has passed through JSON, as a file's has. */
export function mutateJson(random: Random, sample: unknown): unknown {
  const root = { value: JSON.parse(JSON.stringify(sample)) };
  for (let edits = pick(random, [1, 1, 1, 2]); edits > 0; edits--) {
    const [parent, key] = pickSlot(random, root);
    const old = parent[key];
    const choice = random.integer(6);
    if (choice === 0 && parent !== root) delete parent[key];
    else if (choice === 1) parent[key] = structuredClone(Reflect.get(...pickSlot(random, root)));
    else if (choice < 4 && typeof old === "string") parent[key] = mutateText(random, old);
    else if (choice < 4 && typeof old === "number") parent[key] = pick(random, [old + 1, old - 1, -old, old * 1e3]);
    else if (choice < 4 && Array.isArray(old)) parent[key] = mutateList(random, old, ODD_VALUES);
    else parent[key] = pick(random, ODD_VALUES);
    root.value = JSON.parse(JSON.stringify(root.value ?? null));
  }
  return root.value;
}

/** By a walk down from the root, so that a long list of numbers does not draw all the changes. */
function pickSlot(random: Random, root: object): [Record<string, unknown>, string] {
  let [parent, key] = [root as Record<string, unknown>, "value"];
  for (;;) {
    const child = parent[key];
    const keys = typeof child === "object" && child !== null ? Object.keys(child) : [];
    if (keys.length === 0 || random.next() < (parent === root ? 0.01 : 0.2)) return [parent, key];
    [parent, key] = [child as Record<string, unknown>, pick(random, keys)];
  }
}

/** Mostly valid JSON of a wrong shape, which gets furthest. */
export function damaged(random: Random, sample: unknown): string | Uint8Array {
  if (random.next() < 0.85) return JSON.stringify(mutateJson(random, sample));
  return mutateBytes(random, Buffer.from(JSON.stringify(sample)));
}

/** The damaged text from shortly before its first difference. */
export function change(valid: string, text: string): string {
  let same = 0;
  while (same < text.length && text[same] === valid[same]) same++;
  return text.slice(Math.max(0, same - 60), same + 200);
}
