import { afterEach, expect, it, vi } from "vitest";
import { fit } from "../index";
import { firstThreadSeed, noisy, using } from "../test-support/examples";
import { inProcessPlatform } from "../test-support/in-process-platform";
import { holdLockForLife } from "./life-lock";

afterEach(() => vi.unstubAllGlobals());

/** A browser that does `end` to its first worker once that has sent a formula. */
function stubBrowser(end) {
  const held = new Map();
  const request = async (name, use) => {
    await held.get(name)?.freed;
    const lock = {};
    lock.freed = new Promise((resolve) => Object.assign(lock, { free: resolve }));
    held.set(name, lock);
    return use();
  };
  const workers = [];
  class Worker {
    constructor() {
      const isFirst = workers.push(this) === 1;
      void holdLockForLife((data) => {
        this.lock = held.get(data.name);
        this.onmessage({ data });
      });
      this.thread = inProcessPlatform(0).startWorker({
        onMessage: (data) => {
          this.onmessage({ data });
          if (isFirst && data.type === "model" && data.model.tree.left) end(this);
        },
      });
    }
    postMessage(message) {
      this.thread.post(message);
    }
    terminate() {
      this.lock.free();
    }
  }
  vi.stubGlobal("navigator", { locks: { request } });
  vi.stubGlobal("Worker", Worker);
}

it.each([
  ["throws", (worker) => worker.onerror({ message: "out of memory", preventDefault() {} }), "out of memory"],
  ["sends what cannot be read", (worker) => worker.onmessageerror(), "could not be read"],
  ["is ended without an event", (worker) => worker.lock.free(), "the browser ended it"],
])("keeps the models of a Web Worker that %s, and tells of it", async (_, end, cause) => {
  stubBrowser(end);
  const config = { formulas: ["X_0*X_1"], fault: "sleep", faultySeed: firstThreadSeed, last: "X_0" };
  const model = await fit(noisy, using("script", config, { threads: 2, maxEvaluations: 600 }));
  const death = expect.stringMatching(`^Thread 1 of 2 died.*${cause}`);
  expect([model.stopReason, model.best.formula, ...model.warnings]).toEqual(["max_evaluations", "a*b", death]);
});
