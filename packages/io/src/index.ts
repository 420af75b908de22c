export { csvCell } from "./csv-cell";
export { InputError, isInputError, messageOf, printable, quote } from "./input-error";
export { jsonObjectOf } from "./json-object";
export { checkFormatVersion, type Json, jsonText, parseJson } from "./stored-json";
export { levenshtein, suggest } from "./suggestion";
export { validate } from "./validate";
