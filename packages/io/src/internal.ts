// For symreg's own packages. No release promises these names.

export { alignColumns } from "./align-columns";
export { counted, groupDigits } from "./counted";
export { csvCell } from "./csv-cell";
export { messageOf, printable, unicodeEscape, withPlace } from "./input-error";
export { jsonObjectOf } from "./json-object";
export { toCamelCase, toSnakeCase } from "./key-case";
export { bytesText, tooLarge } from "./limits";
export { listed } from "./listed";
export { explainMissing } from "./missing-package";
export { type RoundedMeasurement, roundedMeasurement } from "./rounded-measurement";
export {
  callbackOf,
  finiteNumber,
  isMapping,
  nonNegativeNumber,
  numberBetween,
  positiveNumber,
  wholeFrom,
  wholeNumber,
} from "./schemas";
export { jsonText, parseJson } from "./stored-json";
export { levenshtein } from "./suggestion";
export { NON_FINITE, taggedNumber, tagIfNonFinite } from "./tagged-number";
