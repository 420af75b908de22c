import type { AdaptOptions, Approach, ApproachConfig, Evaluator } from "@symreg/evaluation";
import { type Pcfg, parsePcfg } from "@symreg/grammar";
import { InputError, type Json, validate } from "@symreg/io";
import { Random, randomSeed } from "@symreg/kernel";
import type { SymbolLibrary } from "@symreg/symbols";
import { drawCorpus } from "./corpus";
import { LatentSearch } from "./latent-search";
import { Model } from "./model";
import { type Config, configSchema } from "./options";
import { restoreModel, storeModel } from "./stored-model";
import { type TrainingProgress, train } from "./training";
import { Vocabulary } from "./vocabulary";

export interface EdhieAdaptOptions extends AdaptOptions {
  readonly onProgress?: (progress: TrainingProgress) => void;
}

/** The shares of the time before a deadline by which the corpus, and then the training, are complete. */
const CORPUS_SHARE = 0.1;
const TRAINING_SHARE = 0.5;

/** EDHiE: trains a tree autoencoder on samples from a grammar, and searches its latent space. */
export class Edhie implements Approach {
  readonly config: ApproachConfig;
  readonly adaptationScope = "once";
  readonly suitsAnyColumns: boolean;
  readonly #settings: Config;
  readonly #grammar: Pcfg | undefined;
  #model: Model | undefined;
  /** How far the last training came, if it was stopped. */
  #unfinished: { readonly fraction: number; readonly seconds: number } | undefined;

  constructor(config: Partial<ApproachConfig> = {}) {
    const given = { name: "edhie", approach_class: "edhie", ...config };
    this.#settings = validate(configSchema, given, 'The approach "edhie"');
    this.#grammar = this.#settings.grammar === null ? undefined : parsePcfg(this.#settings.grammar);
    this.suitsAnyColumns = !this.#grammar;
    this.config = { ...this.#settings };
  }

  prepare(): void {}

  /** A training that is stopped leaves no model, so that half of one is never stored as the whole. */
  async adapt(
    _: readonly Float64Array[],
    symbolLibrary: SymbolLibrary,
    options: EdhieAdaptOptions = {},
  ): Promise<void> {
    const { seed = randomSeed(), shouldStop = () => false, deadline = Infinity, onProgress } = options;
    const settings = this.#settings;
    const start = Date.now();
    const timeAt = (share: number): number => start + share * (deadline - start);
    const random = new Random(seed);
    const sizes = { latentSize: settings.latent_size, hiddenSize: settings.hidden_size ?? settings.latent_size };
    const model = new Model(new Vocabulary(symbolLibrary), sizes, random);
    const hasEnough = (count: number): boolean => shouldStop() || (count > 0 && Date.now() > timeAt(CORPUS_SHARE));
    const corpus = await drawCorpus(this.#grammar ?? symbolLibrary, symbolLibrary, settings, random, hasEnough);
    if (this.#grammar) model.restrictToSymbolsOf(corpus);
    const schedule = {
      epochs: settings.epochs,
      batchSize: settings.batch_size,
      maxBeta: settings.max_beta,
      learningRate: settings.learning_rate,
      deadline: timeAt(TRAINING_SHARE),
    };
    const { fraction } = await train(model, corpus, { ...schedule, shouldStop, onProgress }, random);
    this.#model = fraction === 1 ? model : undefined;
    this.#unfinished = fraction === 1 ? undefined : { fraction, seconds: (Date.now() - start) / 1000 };
  }

  async search(evaluator: Evaluator, seed: number = evaluator.seed): Promise<void> {
    this.#model?.vocabulary.checkSame(evaluator.symbolLibrary);
    if (evaluator.shouldStop) return;
    await new LatentSearch(this.#trained(), evaluator, this.#settings.population_size, new Random(seed)).run();
  }

  saveAdaptedState(): Json {
    return storeModel(this.#trained());
  }

  /** The sizes are those of the state. Its symbol library is checked by `search`. */
  loadAdaptedState(state: Json): void {
    this.#model = restoreModel(state);
    this.#unfinished = undefined;
  }

  #trained(): Model {
    if (this.#model) return this.#model;
    if (!this.#unfinished) throw new InputError("EDHiE has not been trained. Call adapt or loadAdaptedState first.");
    const { fraction, seconds } = this.#unfinished;
    const need = fraction > 0 ? `, and needs about ${Math.ceil(seconds / fraction)} s before it can search` : "";
    throw new InputError(
      `EDHiE's training was stopped at ${Math.floor(100 * fraction)}%${need}. Give it more time, or fewer "epochs".`,
    );
  }
}
