import { crc32, deflateRawSync } from "node:zlib";

/** Little-endian numbers of two bytes each. */
function shorts(...values: number[]): Buffer {
  return Buffer.from(values.flatMap((value) => [value & 255, (value >>> 8) & 255]));
}

const long = (value: number): number[] => [value, value >>> 16];

/** A zip archive with right checksums, so that damage to a file inside it gets past the unpacking. */
export function zip(files: Readonly<Record<string, Uint8Array | string>>): Buffer {
  const [entries, directory]: Buffer[][] = [[], []];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, bytes] = [Buffer.from(path), Buffer.from(content)];
    const packed = deflateRawSync(bytes);
    const facts = shorts(20, 0, 8, 0, 33, ...[crc32(bytes), packed.length, bytes.length].flatMap(long), name.length, 0);
    const entry = Buffer.concat([Buffer.from("PK\x03\x04"), facts, name, packed]);
    entries.push(entry);
    directory.push(
      Buffer.concat([Buffer.from("PK\x01\x02\x14\0"), facts, shorts(0, 0, 0, 0, 0, ...long(offset)), name]),
    );
    offset += entry.length;
  }
  const listing = Buffer.concat(directory);
  const end = shorts(0, 0, entries.length, entries.length, ...long(listing.length), ...long(offset), 0);
  return Buffer.concat([...entries, listing, Buffer.from("PK\x05\x06"), end]);
}
