import { explainMissing } from "@symreg/io/internal";

/** For a package that the command is installed without, since it brings a large library which few need. */
export function installAdvice(feature: string, name: string): string {
  return `${feature} needs one more package beside @symreg/cli: npm install ${name}`;
}

/** Handles a failed import of such a package. */
export function explainOptional(feature: string, name: string): (cause: Error) => never {
  return explainMissing([name], installAdvice(feature, name));
}
