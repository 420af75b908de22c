import { printable } from "./input-error";

/** Text as a CSV cell that neither a spreadsheet nor a terminal will run. */
export function csvCell(text: string): string {
  // In Japanese settings, the full-width signs start a formula too.
  const inert = printable(text).replace(/^(?=\s*[-=+@－＝＋＠])/, "'");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
