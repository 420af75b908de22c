/** An individual that is nothing but its objectives: the error, and then the complexity. */
export function individual(objectives, cases?) {
  return {
    genome: [],
    model: [],
    fitness: [objectives[0]],
    error: objectives[0],
    complexity: objectives[1],
    objectives,
    cases,
  };
}

/** The share of `draws` calls that give each of the options. */
export function shares(draw, options, draws = 20_000) {
  const drawn = Array.from({ length: draws }, draw);
  return options.map((option) => drawn.filter((one) => one === option).length / draws);
}
