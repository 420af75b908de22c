import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export interface Suite {
  readonly name: string;
  /** A list of laws, or a folder of tables. */
  readonly path: string;
  readonly flags: readonly string[];
  readonly seeds: readonly number[];
  /** The share of its laws that symreg should recover. */
  readonly target?: number;
}

export const TABLES = "tables";

export function suitesIn(shared: string): Suite[] {
  const laws = (name: string): string => join(shared, "data", "laws", `${name}.json`);
  // Relative to bench/dist, where the bundle runs.
  const unseen = fileURLToPath(new URL("../laws/unseen.json", import.meta.url));
  const [noise, seeds] = [
    ["--noise", "0.01"],
    [0, 1],
  ] as const;
  return [
    { name: "feynman", path: laws("feynman"), flags: [], seeds, target: 0.92 },
    { name: "feynman-0.01", path: laws("feynman"), flags: noise, seeds, target: 0.7 },
    { name: "feynman-0.1", path: laws("feynman"), flags: ["--noise", "0.1", "--rows", "10000"], seeds, target: 0.55 },
    { name: "textbook", path: laws("textbook"), flags: [], seeds, target: 0.85 },
    { name: "textbook-0.01", path: laws("textbook"), flags: noise, seeds, target: 0.55 },
    { name: "strogatz", path: laws("strogatz"), flags: [], seeds, target: 13 / 14 },
    { name: "unseen", path: unseen, flags: [], seeds },
    { name: "unseen-0.01", path: unseen, flags: noise, seeds },
    { name: TABLES, path: join(shared, "data", "measured"), flags: [], seeds: [0, 1, 2] },
  ];
}

export function problemsOf({ name, path }: Suite): string[] {
  if (name !== TABLES) return JSON.parse(readFileSync(path, "utf8")).map((law: { name: string }) => law.name);
  return readdirSync(path).flatMap((file) => (file.endsWith(".csv") ? file.slice(0, -".csv".length) : []));
}
