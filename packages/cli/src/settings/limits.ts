import { InputError } from "@symreg/io";

/** It also bounds the text that a file's aliases stand for. */
export const MAX_SETTINGS_BYTES = 2 ** 20;
export const MAX_LEVELS = 100;
/** The YAML library looks for each one's anchor from the start of the file. */
export const MAX_ALIASES = 5000;
/** Words, signs and spaces. The library takes up to a kilobyte for each. */
export const MAX_YAML_TOKENS = 300_000;

export function tooDeep(place: string): InputError {
  return new InputError(`${place} is nested too deeply: the limit is ${MAX_LEVELS} levels.`);
}
