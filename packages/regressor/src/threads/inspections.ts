import type { ThreadReport } from "../long-runs/thread-report";

/** A worker answers at its approach's next checkpoint. One that is stuck must not hold up the others' reports. */
const PATIENCE_MILLISECONDS = 500;

/** Keeps each worker's latest report, and waits for new ones. */
export class Inspections {
  readonly reports: ThreadReport[];
  /** For each thread, those who wait for it. A worker answers in the order in which it was asked. */
  private readonly waiting: (() => void)[][];

  constructor(threads: number) {
    this.reports = new Array(threads).fill({});
    this.waiting = this.reports.map(() => []);
  }

  expect(threads: readonly number[]): Promise<void> {
    const answers = threads.map((thread) => new Promise<void>((resolve) => this.waiting[thread].push(resolve)));
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, PATIENCE_MILLISECONDS);
      void Promise.all(answers).then(() => {
        clearTimeout(timer);
        resolve();
      });
    });
  }

  receive(thread: number, report: ThreadReport): void {
    this.reports[thread] = { ...this.reports[thread], ...report };
    this.waiting[thread].shift()?.();
  }

  /** For a thread that has ended. */
  excuse(thread: number): void {
    for (const resolve of this.waiting[thread].splice(0)) resolve();
  }
}
