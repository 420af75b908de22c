import { InputError, isInputError, quote } from "@symreg/io";

/** A fault in one option that shows only beside the data or the other options. */
export class OptionError extends InputError {
  constructor(
    /** Such as `["stopping", "condition"]`. */
    readonly option: readonly string[],
    readonly reason: string,
    options?: ErrorOptions,
  ) {
    super(`fit options: ${quote(option.join("."))}: ${reason}`, options);
  }
}

/** Lays whatever bad input `read` meets at the door of one option. */
export function blame<T>(option: readonly string[], read: () => T): T {
  try {
    return read();
  } catch (cause) {
    if (!isInputError(cause) || cause instanceof OptionError) throw cause;
    throw new OptionError(option, cause.message, { cause });
  }
}
