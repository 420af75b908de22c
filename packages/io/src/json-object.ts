import { custom, type GenericSchema } from "valibot";
import type { Json } from "./stored-json";

/** It also stops a value that contains itself. */
const MAX_LEVELS = 100;

/** For metadata and the like. Not Valibot's record, which drops keys such as "constructor". */
export function jsonObjectOf(numbers: "finite" | "any"): GenericSchema<Readonly<Record<string, Json>>> {
  function isJson(value: unknown, level: number): boolean {
    if (typeof value === "number") return numbers === "any" || Number.isFinite(value);
    if (value === null || typeof value === "string" || typeof value === "boolean") return true;
    const isPlain = Array.isArray(value) || Object.prototype.toString.call(value) === "[object Object]";
    return isPlain && level < MAX_LEVELS && Object.values(value as object).every((child) => isJson(child, level + 1));
  }
  return custom(
    (value) => Object(value) === value && !Array.isArray(value) && isJson(value, 0),
    `must be an object of plain JSON values, at most ${MAX_LEVELS} levels deep`,
  );
}
