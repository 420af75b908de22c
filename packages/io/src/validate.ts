import { type BaseIssue, type GenericSchema, type InferOutput, safeParse } from "valibot";
import { InputError, printable, quote } from "./input-error";
import { suggest } from "./suggestion";

/** Checks options or a stored file against a Valibot schema. `place` starts the message: "fit options", a file's name. */
export function validate<Schema extends GenericSchema>(
  schema: Schema,
  value: unknown,
  place: string,
): InferOutput<Schema> {
  // A list of all faults would take a kilobyte for each item of a long list of the wrong kind.
  const result = safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  throw new InputError(`${place}: ${describe(result.issues[0], schema)}`);
}

function describe(issue: BaseIssue<unknown>, schema: GenericSchema): string {
  const keys = (issue.path ?? []).map((step) => String(step.key));
  const name = keys.length > 0 ? quote(keys.join(".")) : "the value";
  const step = issue.path?.at(-1);
  if (issue.type === "strict_object" && step?.origin === "key") {
    const known = keysAt(schema, keys.slice(0, -1));
    // A misspelt key also shows as a missing one, and the misspelling is the cause.
    const misspelt = known.length > 0 ? Object.keys(Object(step.input)).find((key) => !known.includes(key)) : undefined;
    const unknown = issue.expected === "never" ? String(step.key) : misspelt;
    if (unknown !== undefined)
      return `unknown option ${quote(keys.with(-1, unknown).join("."))}. ${suggest(unknown, known)}`;
  }
  if (step?.origin === "key" && issue.input === undefined) return `${name} is missing.`;
  const received = typeof issue.input === "string" ? quote(issue.input) : printable(issue.received);
  if (!issue.message.startsWith("Invalid ")) return `${name} ${issue.message}.`;
  return `${name} must be ${expectation(issue)}, not ${received}.`;
}

const TYPE_NAMES = new Map([
  ["number", "a number"],
  ["string", "text"],
  ["boolean", "true or false"],
  ["Array", "a list"],
  ["Object", "an object"],
  ["Function", "a function"],
]);

function expectation({ type, expected, requirement }: BaseIssue<unknown>): string {
  if (type === "integer" || type === "safe_integer") return "a whole number";
  if (type === "finite") return "finite";
  if (type === "min_value") return `at least ${requirement}`;
  if (type === "max_value") return `at most ${requirement}`;
  if (type === "gt_value") return `above ${requirement}`;
  if (type.endsWith("length")) return `of length ${expected}`;
  return TYPE_NAMES.get(expected ?? "") ?? expected?.replace(/^\((.*)\)$/, "$1").replaceAll(" | ", " or ") ?? "valid";
}

interface Nested {
  readonly entries?: Record<string, Nested>;
  readonly wrapped?: Nested;
  readonly item?: Nested;
  readonly value?: Nested;
}

function keysAt(schema: object | undefined, path: readonly string[]): string[] {
  const { entries, wrapped, item, value }: Nested = schema ?? {};
  if (wrapped) return keysAt(wrapped, path);
  if (path.length === 0) return Object.keys(entries ?? {});
  return keysAt(entries?.[path[0]] ?? item ?? value, path.slice(1));
}
