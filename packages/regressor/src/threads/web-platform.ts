import { onLockFreed } from "./life-lock";
import type { Platform } from "./protocol";

export const webPlatform: Platform = {
  defaultThreads: () => (typeof Worker === "undefined" ? 1 : navigator.hardwareConcurrency || 1),

  startWorker({ onMessage, onDeath }) {
    // Bundlers find the worker by exactly this form.
    const worker = new Worker(new URL("./web-search-worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => {
      if (data.type === "lock") onLockFreed(data, () => onDeath("it closed itself, or the browser ended it"));
      else onMessage(data);
    };
    worker.onmessageerror = () => onDeath("one of its messages could not be read");
    worker.onerror = (event) => {
      event.preventDefault();
      onDeath(event.message || "its script could not be loaded");
    };
    return { post: (message) => worker.postMessage(message), terminate: () => worker.terminate() };
  },
};
