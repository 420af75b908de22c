// Compiles assembly/ and embeds the modules in src/generated/, so that no file has to be found at run time.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";
import { POOL_END, poolConstants } from "./pool-constants.mjs";

const folder = fileURLToPath(new URL(".", import.meta.url));

/**
 * Decorators on functions are not TypeScript, and the formatter and linter cannot read them. So the sources have
 * none, and two rules stand in: a function that takes or returns a vector is inlined, and a class is a plain
 * record in memory.
 */
function decorate(source) {
  return source.replace(/^(\s*)(\S.*: v128\b.* \{)$/gm, "$1@inline $2").replace(/^(export )?class /gm, "@unmanaged $&");
}

/** Merged into the dispatch, the loops would make one huge function, which is slow to enter and slow to optimise. */
const keepLoopsApart = {
  afterCompile(module) {
    binaryen.setPassArgument("no-inline", "assembly/loops/*Values*");
    module.runPasses(["no-inline"]);
  },
};

function readFile(name, base) {
  try {
    return decorate(readFileSync(resolve(base, name), "utf8"));
  } catch (error) {
    if (error.code === "ENOENT") return null;
    throw error;
  }
}

// Warning 201 is about 64-bit memories, which these modules never have.
const flags =
  "-O3 --runtime stub --enable simd --noAssert --use abort= --disableWarning 201 --outFile kernel.wasm".split(" ");

async function embed(entry, generated) {
  let binary;
  const { error } = await asc.main([entry, "--baseDir", folder, "--memoryBase", String(POOL_END), ...flags], {
    stderr: process.stderr,
    readFile,
    transforms: [keepLoopsApart],
    writeFile: (_name, content) => {
      binary = content;
    },
  });
  if (error) process.exit(1);
  writeFileSync(
    resolve(folder, "src/generated", generated),
    `export const MODULE_BASE64: string = "${Buffer.from(poolConstants(binary)).toString("base64")}";\n`,
  );
}

mkdirSync(resolve(folder, "src/generated"), { recursive: true });
await embed("assembly/index.ts", "module.ts");
// A module of its own, so that only the neural approaches load it.
await embed("assembly/neural/index.ts", "neural-module.ts");
