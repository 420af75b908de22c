export { readBytes, readJsonFile, readStream, readText } from "./node/read";
export { checkWritable, writeFileAtomically } from "./node/write";
