// The variations that know what "*", "+" and ">" mean.
import type { Random } from "@symreg/kernel";
import {
  argumentsAt,
  endOf,
  type Gene,
  type Genome,
  geneOf,
  type Primitive,
  randomSite,
  replaceSubtree,
  subtreeAt,
} from "../engine/genome";
import { randomSubtree, type Variation, type WeightedVariation, type Workshop } from "../engine/variation";
import { LineFitter } from "./line";
import type { Settings } from "./settings";
import type { Table } from "./table";
import { type Cut, Thresholds } from "./thresholds";
import type { Vocabulary } from "./vocabulary";

/** A function of an input like 1e23 is of no use unless a weight brings the input near 1. */
const SHARE_OF_WILD_LEAVES_WEIGHTED = 0.4;
const LARGEST_NEW_TERM = 5;
const INPUTS_TRIED_FOR_A_SPLIT = 5;
const SHARE_OF_SPLITS_ON_INPUTS = 0.8;

/** A node's weight is an ordinary factor, so the rules count it like any other. `scales` are the inputs' wild scales. */
export function leafWeights(vocabulary: Vocabulary, { node_weights }: Settings, scales: readonly number[]) {
  const times = vocabulary.gene("*");
  return ({ id }: Primitive, random: Random): Genome | undefined => {
    const { kind, index } = vocabulary.meanings[id];
    if (kind !== "variable" || !times || !vocabulary.constant || node_weights.on_leaves === 0) return undefined;
    const share = Math.max(node_weights.on_leaves, scales[index] === 1 ? 0 : SHARE_OF_WILD_LEAVES_WEIGHTED);
    return random.next() < share ? [times, vocabulary.leafOf((2 * random.normal()) / scales[index])] : undefined;
  };
}

export function regressionVariations(table: Table, settings: Settings): WeightedVariation[] {
  const { vocabulary } = table;
  const { node_weights, splits, constants } = settings;
  const [times, plus] = [vocabulary.gene("*"), vocabulary.gene("+")];
  if (!times || !vocabulary.constant) return [];
  const isWeighted = (genome: Genome, at: number): boolean =>
    genome[at] === times &&
    (vocabulary.isConstant(genome[at + 1]) || vocabulary.isConstant(genome[endOf(genome, at + 1)]));

  const toggleOn: Variation = (parent, { random }) => {
    const site = random.integer(parent.length);
    if (vocabulary.isConstant(parent[site]) || isWeighted(parent, site)) return undefined;
    return parent.toSpliced(site, 0, times, vocabulary.leafOf(1));
  };

  const toggleOff: Variation = (parent, { random }) => {
    const site = randomSite(parent, random, (_, at) => isWeighted(parent, at));
    if (site < 0) return undefined;
    const [left, right] = argumentsAt(parent, site);
    return replaceSubtree(parent, site, vocabulary.isConstant(left[0]) ? right : left);
  };

  const withTerm = (parent: Genome, term: Genome, random: Random): Genome => {
    const site = random.next() < 0.6 ? 0 : random.integer(parent.length);
    // From the weight 0, a child that is fitted cannot be worse than its parent.
    const weight = vocabulary.leafOf(constants.fit_probability === 1 ? 0 : random.normal());
    return replaceSubtree(parent, site, [plus as Gene, ...subtreeAt(parent, site), times, weight, ...term]);
  };

  const addTerm: Variation = (parent, workshop) => {
    const term = someTree(workshop);
    return term && withTerm(parent, term, workshop.random);
  };

  const variations = [
    { vary: toggleOn, weight: node_weights.toggle_on },
    { vary: toggleOff, weight: node_weights.toggle_off },
    { vary: addTerm, weight: plus ? node_weights.add_term : 0 },
  ];
  const [gate, split] = [vocabulary.gene("(gate)"), vocabulary.gene("(split)")];
  if (!gate || !split) return variations;
  const chooseCut = cutChooser(table);

  const addSplit: Variation = (parent, workshop) => {
    const { random } = workshop;
    const cut = chooseCut(parent, workshop);
    const other = someTree(workshop);
    if (!cut || !other) return undefined;
    const test = ({ primitive }: Gene): Genome => [geneOf(primitive, cut.threshold), ...cut.condition];
    const form = random.next();
    // One branch alone is the shorter way to write a jump or a change of slope.
    if (form < 0.15) return withTerm(parent, test(gate), random);
    if (form < 0.4) return withTerm(parent, [times, ...test(gate), ...other], random);
    const site = random.next() < 0.7 ? 0 : random.integer(parent.length);
    const kept = subtreeAt(parent, site);
    const added = random.next() < 0.5 ? other : [times, vocabulary.leafOf(1), ...other];
    return replaceSubtree(parent, site, test(split).concat(...random.shuffle([kept, added])));
  };
  return [...variations, { vary: addSplit, weight: splits.weight }];
}

/** A small new tree, or a part of a second parent. */
function someTree(workshop: Workshop): Genome | undefined {
  const { random, trees } = workshop;
  if (random.next() < 0.3) return randomSubtree(workshop.mate(), 0, random);
  return trees.build(0, random.next() < 0.4 ? 1 : 1 + random.integer(LARGEST_NEW_TERM));
}

/** The purest cut of a few inputs or of one subtree, in the target or in what the parent leaves of it. */
function cutChooser(table: Table): (parent: Genome, workshop: Workshop) => (Cut & { condition: Genome }) | undefined {
  const { vocabulary } = table;
  const thresholds = new Thresholds(table);
  const lines = new LineFitter(table.loss, table.rows, 0);
  const inputs = vocabulary.primitives.genes.filter((gene) => vocabulary.kindOf(gene) === "variable");

  function residualsOf(parent: Genome): Float64Array {
    const { rows, loss } = table;
    const values = table.valuesOf(parent);
    lines.setRows(rows);
    const { slope, offset } = lines.fit(values, { slope: true, offset: true });
    const link = (value: number): number => (loss.kind === "log" ? 1 / (1 + Math.exp(-value)) : value);
    return values.map((value, row) => rows.target[row] - link(slope * value + offset));
  }

  return (parent, workshop) => {
    const { random } = workshop;
    const responses = random.next() < 0.5 ? table.rows.target : residualsOf(parent);
    const conditions =
      random.next() < SHARE_OF_SPLITS_ON_INPUTS
        ? random
            .shuffle([...inputs])
            .slice(0, 1 + random.integer(INPUTS_TRIED_FOR_A_SPLIT))
            .map((input) => [input])
        : [someTree(workshop) ?? parent];
    let best: (Cut & { condition: Genome }) | undefined;
    for (const condition of conditions) {
      const cut = thresholds.byImpurity(condition, responses);
      if (cut && cut.gain > (best?.gain ?? 0)) best = { ...cut, condition };
    }
    return best;
  };
}
