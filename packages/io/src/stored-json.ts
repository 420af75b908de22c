import { InputError, messageOf, printable } from "./input-error";

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

export const MAX_STORED_BYTES = 256 * 2 ** 20;

export function parseJson(text: string, place: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new InputError(`${place} is not valid JSON: ${printable(messageOf(error))}.`, { cause: error });
  }
}

/** Returns the `format_version` of a stored object, and refuses one that is newer than `newestKnown`. */
export function checkFormatVersion(stored: unknown, newestKnown: number, place: string): number {
  const version = typeof stored === "object" && stored !== null && "format_version" in stored && stored.format_version;
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1) {
    throw new InputError(`${place} has no valid "format_version", so it was not saved by symreg or is damaged.`);
  }
  if (version > newestKnown) {
    throw new InputError(
      `${place} has format version ${version}, and this symreg reads up to ${newestKnown}. Update symreg to open it.`,
    );
  }
  return version;
}
