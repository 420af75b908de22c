import { conformanceChecks } from "@symreg/evaluation/testing";
import { describe, it } from "vitest";
import { plugin } from "./plugin";

describe.each([null, "pysr", "brush", "stackgp"])("the preset %s", (preset) => {
  // Small enough that the suite's budget reaches some generations.
  const config = { name: "gp", approach_class: "gp", preset, population: { islands: 2, size: 10 } };
  for (const { name, run } of conformanceChecks(plugin, config)) it(name, run);
});
