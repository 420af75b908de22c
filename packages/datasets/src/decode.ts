import { InputError, printable } from "@symreg/io";

/** A large file as one string would double the memory that it takes. */
const PIECE_BYTES = 1 << 22;

/**
 * The text in pieces that end at line ends, with "\n" for each of those and no byte-order mark. A guessed encoding is
 * added to `warnings`.
 */
export function* decodeText(content: Uint8Array | string, source: string, warnings: string[]): Generator<string> {
  const pieces = typeof content === "string" ? [content] : decodeAs(encodingOf(content, source, warnings), content);
  let held: string | undefined;
  for (const piece of pieces) {
    if (piece.includes("\0")) {
      throw new InputError(`${printable(source)} is not a text file that symreg can read. Save it as CSV, in UTF-8.`);
    }
    const text = held === undefined ? piece.replace(/^\uFEFF+/, "") : held + piece;
    const end = text.lastIndexOf("\n") + 1;
    held = text.slice(end);
    if (end > 0) yield withPlainLineEnds(text.slice(0, end));
  }
  if (held) yield withPlainLineEnds(held);
}

/** "\r\r\n" is what Python's csv module writes to a file in text mode on Windows. */
function withPlainLineEnds(text: string): string {
  return text.replace(/\r\r\n|\r\n?/g, "\n");
}

function encodingOf(bytes: Uint8Array, source: string, warnings: string[]): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  try {
    const trial = decodeAs("utf-8", bytes);
    while (!trial.next().done);
    return "utf-8";
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    warnings.push(`${printable(source)} is not UTF-8, so it is read as Windows-1252. Check the column names.`);
    return "windows-1252";
  }
}

function* decodeAs(encoding: string, bytes: Uint8Array): Generator<string> {
  const decoder = new TextDecoder(encoding, { fatal: encoding === "utf-8" });
  // Without `stream`, Node 20 also takes a short cut that decodes Windows-1252 as Latin-1, and loses "€".
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    yield decoder.decode(bytes.subarray(start, start + PIECE_BYTES), { stream: true });
  }
  yield decoder.decode();
}
