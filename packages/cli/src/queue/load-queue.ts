import type { RedisOptions } from "@symreg/queue";
import type { QueueFlags } from "../commands/queue";
import { explainOptional } from "../optional-package";

export function loadQueue(): Promise<typeof import("@symreg/queue")> {
  return import("@symreg/queue").catch(explainOptional("The queue", "@symreg/queue"));
}

/** Takes the credentials out of the environment, so that no job inherits them. */
export function takeRedisOptions({ redis }: QueueFlags): RedisOptions {
  const password = process.env.SYMREG_REDIS_PASSWORD;
  delete process.env.SYMREG_REDIS_PASSWORD;
  delete process.env.SYMREG_REDIS_URL;
  return { url: redis, password };
}
