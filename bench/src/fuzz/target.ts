import type { Random } from "@symreg/kernel";

/** It may work, or throw an InputError. Anything else is a fault. */
export interface Case {
  /** Shown with a fault. */
  readonly input: unknown;
  readonly run: () => unknown;
  readonly must?: "work" | "refuse";
  /** What a refusal's message has to say. */
  readonly refusal?: RegExp;
}

export interface Target {
  readonly name: string;
  readonly cases: number;
  /** Its cases are a list, and not drawn. */
  readonly isFixed?: boolean;
  make(random: Random, index: number): Case | Promise<Case>;
}

export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
