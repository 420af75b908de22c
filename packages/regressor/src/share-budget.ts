import type { Allowance, TargetFit, TurnOptions } from "./target-fit";

/** Less than this for a further turn would go on starting threads and building populations. */
const LEAST_FURTHER_TURN: Allowance = { seconds: 0.5, evaluations: 100 };

/**
 * Gives each fit in turn an equal share of what is left. If that leaves some over, because one ended early, those that
 * were cut short get a further turn.
 */
export async function shareBudget(
  fits: readonly TargetFit[],
  left: () => Allowance,
  options: TurnOptions & { readonly afterTurn?: (fit: TargetFit) => Promise<void> },
): Promise<void> {
  const shareOf = (count: number): Allowance => {
    const { seconds, evaluations } = left();
    return { seconds: seconds / count, evaluations: Math.ceil(evaluations / count) };
  };
  for (let waiting = fits; waiting.length > 0; ) {
    for (const [index, fit] of waiting.entries()) {
      const hasResults = fits.some((other) => other.hasResults);
      await fit.takeTurn(shareOf(waiting.length - index), { ...options, hasResults });
      await options.afterTurn?.(fit);
    }
    const cutShort = waiting.filter(({ stopReason }) => stopReason === "deadline" || stopReason === "max_evaluations");
    const { seconds, evaluations } = shareOf(cutShort.length);
    const isWorthIt = seconds >= LEAST_FURTHER_TURN.seconds && evaluations >= LEAST_FURTHER_TURN.evaluations;
    waiting = isWorthIt && cutShort.length < waiting.length ? cutShort : [];
  }
}
