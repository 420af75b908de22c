import type { Data } from "@symreg/evaluation";
import { fitGaussianProcess } from "@symreg/gaussian-process";

/** Of the time to the deadline. The rest is for working out the mean. */
const FITTING_SHARE = 0.7;
const ROWS_BETWEEN_CLOCK_READINGS = 1024;

/** Replaces the target by the mean of a Gaussian process. Rows not reached by the deadline keep their values. */
export function denoise(data: Data, { seed, deadline }: { seed: number; deadline: number }): Data {
  const now = Date.now();
  if (now >= deadline) return data;
  const process = fitGaussianProcess(data, { seed, deadline: now + FITTING_SHARE * (deadline - now) });
  const target = data.target.slice();
  for (let start = 0; start < target.length; start += ROWS_BETWEEN_CLOCK_READINGS) {
    const columns = data.columns.map((column) => column.subarray(start, start + ROWS_BETWEEN_CLOCK_READINGS));
    target.set(process.mean(columns), start);
    if (Date.now() >= deadline) break;
  }
  return { ...data, target };
}
