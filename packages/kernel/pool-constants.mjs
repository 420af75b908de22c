import binaryen from "assemblyscript/binaryen";

/** The pool lies below the module's own data, which must be compiled to start at `POOL_END`. */
const POOL_START = 1024;
export const POOL_END = 8192;

/**
 * V8 builds a vector constant anew from a scalar register in each turn of a loop, which is nearly half of the vector
 * work in a polynomial. This turns each into a load from a pool, which leaves the vector units free.
 */
export function poolConstants(binary) {
  const addresses = new Map();
  const original = binaryen.readBinary(binary);
  const text = original.emitText().replace(/\(v128\.const i32x4 ([^)]+)\)/g, (constant, words) => {
    if (words.split(" ").every((word) => Number(word) === 0)) return constant;
    if (!addresses.has(words)) addresses.set(words, POOL_START + 16 * addresses.size);
    return `(v128.load (i32.const ${addresses.get(words)}))`;
  });
  if (addresses.size === 0) throw new Error("No vector constant was found, so Binaryen's text format has changed.");
  if (POOL_START + 16 * addresses.size > POOL_END) throw new Error("The vector constants do not fit in their pool.");
  const pool = Buffer.alloc(16 * addresses.size);
  for (const [index, word] of [...addresses.keys()].join(" ").split(" ").entries()) {
    pool.writeUInt32LE(Number(word), 4 * index);
  }
  const segment = `(data $pool (i32.const ${POOL_START}) "${pool.toString("hex").replace(/../g, "\\$&")}")`;
  const pooled = binaryen.parseText(`${text.trimEnd().slice(0, -1)}${segment})`);
  pooled.setFeatures(FEATURES);
  if (!pooled.validate()) throw new Error("The module is not valid with its constants pooled.");
  return pooled.emitBinary();
}

const { SIMD128, BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt } = binaryen.Features;
const FEATURES = SIMD128 | BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt;
