import { fileURLToPath } from "node:url";

/** The built `symreg`, relative to bench/dist, where the bundle runs. */
export const COMMAND = fileURLToPath(new URL("../../packages/cli/dist/bin.js", import.meta.url));
