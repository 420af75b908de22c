import { readAnyFormat } from "./formats/any-format";
import { webPlatform } from "./formats/web-platform";
import { type ReadOptions, startReading } from "./read-options";
import type { Table } from "./table";

/** Reads the bytes or the text of a table, in any of the formats of docs/input.md. */
export async function parseTable(
  content: Uint8Array | ArrayBuffer | string,
  options: ReadOptions = {},
): Promise<Table> {
  const bytesOrText = content instanceof ArrayBuffer ? new Uint8Array(content) : content;
  return readAnyFormat(bytesOrText, startReading(options, "The table"), webPlatform);
}
