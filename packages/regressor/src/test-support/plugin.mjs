// Plain JavaScript without imports, so that real workers can load it.
const FAULTS = {
  throw() {
    throw new Error("out of ideas");
  },
  refuse() {
    throw Object.assign(new Error("This approach needs more rows."), { name: "InputError" });
  },
  exit: () => process.exit(7),
  crash: () => new Promise(() => setTimeout(FAULTS.throw)),
  hoard() {
    for (const kept = []; ; ) kept.push(new Array(10_000).fill(0.5));
  },
  spin() {
    for (;;);
  },
  sleep: () => new Promise(() => {}),
};

function approach(search) {
  return { fromConfig: (config) => ({ config, adaptationScope: "never", prepare() {}, search: search(config) }) };
}

/** Extends models of the front at random, so that its results depend on which migrants came when. */
const mutate = () => async (evaluator, seed) => {
  let state = (seed % 2147483646) + 1;
  function pick(list) {
    state = (state * 48271) % 2147483647;
    return list[state % list.length];
  }
  const of = (type) => evaluator.symbolLibrary.getSymbolsOfType(type);
  const leaf = () => ({ symbol: pick(["C", ...of("var")]) });
  function grow(depth) {
    const symbol = pick([...of("op"), ...of("fn")]);
    if (depth === 0) return leaf();
    return { symbol, left: grow(depth - 1), ...(of("op").includes(symbol) && { right: grow(depth - 1) }) };
  }
  while (!evaluator.shouldStop) {
    const left = pick([true, false]) ? pick(evaluator.front).tree : grow(1);
    evaluator.evaluateExpr({ symbol: pick(of("op")), left, right: grow(pick([0, 1, 2])) });
    await evaluator.checkpoint();
  }
};

/** Tries `formulas`, then the thread with `faultySeed` (or every one) has its `fault`, and the others go on to `last`. */
const script = (config) => async (evaluator, seed) => {
  const isFaulty = config.fault !== undefined && (config.faultySeed ?? seed) === seed;
  if (isFaulty || config.fault === undefined)
    for (const formula of config.formulas ?? []) evaluator.evaluateExpr(formula);
  if (isFaulty) await FAULTS[config.fault]();
  while (config.last && !evaluator.shouldStop) {
    evaluator.evaluateExpr(config.last);
    await evaluator.checkpoint();
  }
};

/** The thread with `leadingSeed` finds `hint`. Another can finish only by adding a constant to it. */
const relay = (config) => async (evaluator, seed) => {
  while (!evaluator.shouldStop) {
    evaluator.evaluateExpr(seed === config.leadingSeed ? config.hint : "C");
    await evaluator.checkpoint();
    for (const { tree } of evaluator.takeMigrants())
      evaluator.evaluateExpr({ symbol: "+", left: tree, right: { symbol: "C" } });
  }
};

/** Counts its evaluations across checkpoints, and tells of its starts. Before that it tries `formulas`. */
const tally = {
  fromConfig(config) {
    let [steps, starts] = [0, 0];
    return {
      config,
      adaptationScope: "never",
      honours: ["starts"],
      prepare() {},
      async search(evaluator) {
        starts = evaluator.starts.length;
        for (const formula of config.formulas ?? []) evaluator.evaluateExpr(formula);
        while (!evaluator.shouldStop) {
          evaluator.evaluateExpr("C");
          steps++;
          await evaluator.checkpoint();
        }
      },
      saveProgress: () => ({ steps }),
      loadProgress(state) {
        if (!Number.isInteger(state?.steps)) throw Object.assign(new Error("It has no steps."), { name: "InputError" });
        steps = state.steps;
      },
      statistics: () => ({ steps, starts }),
    };
  },
};

export default { approaches: { tally, mutate: approach(mutate), script: approach(script), relay: approach(relay) } };
