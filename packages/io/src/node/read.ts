import { open } from "node:fs/promises";
import { InputError, isInputError, printable } from "../input-error";
import { MAX_STORED_BYTES, parseJson } from "../stored-json";
import { fileError } from "./file-error";

/** Refuses a file of more than `maxBytes` unread, and a pipe or a device as soon as it has given more. */
export async function readBytes(path: string, maxBytes: number = MAX_STORED_BYTES): Promise<Uint8Array> {
  try {
    const file = await open(path);
    try {
      const stats = await file.stat();
      // The system's own files claim a size of 0, whatever they hold.
      if (!stats.isFile() || stats.size === 0) {
        return await readStream(file.createReadStream({ autoClose: false }), path, maxBytes);
      }
      if (stats.size > maxBytes) throw tooLarge(path, maxBytes);
      return await file.readFile();
    } finally {
      await file.close();
    }
  } catch (error) {
    throw isInputError(error) ? error : fileError("read", path, error);
  }
}

/** All of a stream's bytes, unless they are more than `maxBytes`. The stream's own errors pass through. */
export async function readStream(
  stream: AsyncIterable<Uint8Array>,
  name: string,
  maxBytes: number,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of stream) {
    length += chunk.length;
    if (length > maxBytes) throw tooLarge(name, maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, length);
}

export async function readJsonFile(path: string): Promise<unknown> {
  return parseJson(new TextDecoder().decode(await readBytes(path)), printable(path));
}

function tooLarge(name: string, maxBytes: number): InputError {
  const power = [3, 2, 1].find((exponent) => maxBytes > 0 && maxBytes % 1024 ** exponent === 0) ?? 0;
  const limit = `${maxBytes / 1024 ** power} ${["bytes", "KiB", "MiB", "GiB"][power]}`;
  return new InputError(`${printable(name)} is too large: the limit is ${limit}.`);
}
