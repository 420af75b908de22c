import { exprToText, toTree } from "@symreg/expr";
import { Random } from "@symreg/kernel";

/** A table for `symreg fit`. Its inputs come first. */
export interface Trial {
  readonly name: string;
  readonly inputs: readonly string[];
  readonly X: number[][];
  readonly targets: readonly string[];
  /** A column for each target. */
  readonly Y: readonly (readonly (number | string)[])[];
  readonly weights?: readonly number[];
  readonly flags: readonly string[];
}

const ROWS = 120;
const SEARCH = ["--max-evals", "3000"];
const NAMES = [
  ...`N n E e C I pi π lambda exp __proto__ constructor toString X_0 X_1 C_0 x0 np Math double model out Symbol 1 1e3
    温度 colour=red km/h */ ??/ $x$ 5% =A1 @b -c it's </script> \u00e9 e\u0301 \u00b5 \u03bc`.split(/\s+/),
  ...[
    "yield %",
    "T (°C)",
    'say "hi"',
    "back\\",
    "a`b",
    "a,b",
    "two\u2028lines",
    "\u001b[2Jclear",
    "\u202eright",
    "}\\input{x}",
  ],
];

type Law = (row: number[]) => number;
type Range = readonly [number, number];

export function createTrials(): Trial[] {
  const random = new Random(0);
  const draw = (ranges: readonly Range[]): number[][] =>
    Array.from({ length: ROWS }, () => ranges.map(([low, high]) => random.uniform(low, high)));
  const usual = (count: number): Range[] => new Array(count).fill([1, 3]);
  const noisy = (X: number[][], law: Law, noise = 0.01): number[] =>
    X.map((row) => law(row) * (1 + noise * random.normal()));
  function single(name: string, header: string[], ranges: Range[], law: Law, more: Partial<Trial> = {}): Trial {
    const X = draw(ranges);
    return {
      name,
      inputs: header.slice(0, -1),
      targets: header.slice(-1),
      X,
      Y: [noisy(X, law)],
      flags: SEARCH,
      ...more,
    };
  }

  const wave: Law = ([a, b, c]) => 2.3 * a * Math.sin(b) + Math.exp(-c) * Math.PI;
  const everyInput = exprToText(toTree(NAMES.map((_, column) => `C*X_${column}`).join(" + ")), { variables: NAMES });
  const weights = Array.from({ length: ROWS }, (_, row) => (row % 7 === 0 ? 0 : Math.exp(2 * random.normal())));
  const X = draw(usual(3));
  const group = { inputs: ["lambda", "__proto__", "T (°C)"], X };
  const labels = ["</script>", '=a "b"', "constructor"];
  const classOf = ([a, b]: number[]): string => labels[a + 0.2 * random.normal() < 1.7 ? 0 : b < 2 ? 1 : 2];
  return [
    single(
      "every name as an input",
      [...NAMES, "y"],
      usual(NAMES.length),
      (row) => row.reduce((sum, x, at) => sum + x * at),
      {
        flags: ["--formula", `${everyInput} + pi()*exp(-1)`],
      },
    ),
    {
      ...{ name: "every name as a target", inputs: ["u", "v", "w"], X, targets: NAMES },
      ...{ Y: NAMES.map((_, at) => noisy(X, ([u]) => u + at)), flags: ["--formula", "a*u + b", "--max-evals", "200"] },
    },
    single("noise", ["N", "E", "C", "yield %"], usual(3), wave),
    single("no noise", ["pi", "exp", "温度", "__proto__"], usual(3), wave, { X, Y: [X.map(wave)] }),
    single("weights", ["1", "X_0", "np", "=y"], usual(3), wave, { weights }),
    single("absolute loss", ["a", "b", "c", "y"], usual(3), wave, {
      weights,
      flags: [...SEARCH, "--loss", "absolute"],
    }),
    single(
      "huge values",
      ["N", "T", "E"],
      [
        [1e23, 9e23],
        [200, 900],
      ],
      ([n, t]) => 4.2 * n * t ** 1.5,
    ),
    single(
      "tiny values",
      ["m", "r", "F"],
      [
        [1e-30, 9e-30],
        [1e-11, 9e-11],
      ],
      ([m, r]) => (6.7e-11 * m * m) / r ** 2,
    ),
    single("years", ["year", "y"], [[2000, 2020]], ([year]) => 5 * Math.exp(-0.4 * (year - 2000)), {
      flags: ["--formula", "a*exp(-k*(year - 2000))"],
    }),
    single("timestamps", ["t", "y"], [[1.7e9, 1.7e9 + 1000]], ([t]) => 3 + ((t - 1.7e9) / 400) ** 2),
    {
      name: "several targets",
      ...group,
      targets: ["double", "*/"],
      Y: [noisy(X, wave), noisy(X, ([a, , c]) => a / c)],
      weights,
      flags: SEARCH,
    },
    { name: "classes", ...group, targets: ["Math"], Y: [X.map(classOf)], weights, flags: [...SEARCH, "--classify"] },
  ];
}
