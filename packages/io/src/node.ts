export { readBytes, readJsonFile, readStream } from "./node/read";
export { checkWritable, writeFileAtomically } from "./node/write";
