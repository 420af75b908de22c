import { expect, test } from "vitest";
import { csvCell } from "./csv-cell";

test.each([
  ["=A1", "'=A1"],
  [" @x", "' @x"],
  ["＝A1", "'＝A1"],
  ["\t=A1", "\\u0009=A1"],
  ['-a,"b"', `"'-a,""b"""`],
  ["colour=red", "colour=red"],
])("%j is the cell %s", (text, cell) => {
  expect(csvCell(text)).toBe(cell);
});
