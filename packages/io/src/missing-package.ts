import { InputError } from "./input-error";

/** Handles a failed import of packages that are installed only on request. Any other failure passes through. */
export function explainMissing(names: readonly string[], advice: string): (cause: Error & { code?: string }) => never {
  return (cause) => {
    const isMissing =
      cause.code === "ERR_MODULE_NOT_FOUND" && names.some((name) => cause.message.includes(`'${name}'`));
    throw isMissing ? new InputError(advice, { cause }) : cause;
  };
}
