// Runs the current program forward for its values, and backward for its derivatives (reverse-mode differentiation).
import { blockBytes, blockBytesAt, columnBytes, columns } from "./data";
import { dispatch } from "./dispatch";
import { STRIDE_BYTES } from "./layout";
import { Node } from "./node";
import { Opcode } from "./opcode";
import { claim, Numbers, resetScratch } from "./scratch";

const NODE_BYTES: usize = (offsetof<Node>() + 3) & ~3;
/** Kept columns should stay in the second-level cache. */
const MOST_KEPT_BYTES: u64 = 512 * 1024;

let keepsColumns = false;
/** Whether the kept columns are up to date, for the nodes that depend on parameters and for the others. */
let hasFittedColumns = false;
let hasFixedColumns = false;
let firstNode: usize = 0;
let endOfNodes: usize = 0;
let literals: Numbers = changetype<Numbers>(0);
/** The node of each parameter. One that the output doesn't use has the idle node, whose adjoints are 0. */
let parameterNodes: usize = 0;
export let parameterCount: i32 = 0;
export let output: Node = changetype<Node>(0);

function nodeAt(position: i32): Node {
  return changetype<Node>(firstNode + (position as usize) * NODE_BYTES);
}

/** The spare stride keeps blocks from sharing their low address bits, which would stall loads behind stores. */
export function claimBlock(): usize {
  return claim(blockBytesAt(0) + STRIDE_BYTES);
}

/** `code` has three words an instruction, and all memory from `scratch` on is free. */
export function bindProgram(code: usize, length: i32, literalValues: usize, parameters: i32, scratch: usize): void {
  resetScratch(scratch);
  keepsColumns = false;
  hasFittedColumns = false;
  hasFixedColumns = false;
  firstNode = claim((length as usize) * NODE_BYTES);
  endOfNodes = changetype<usize>(nodeAt(length));
  literals = changetype<Numbers>(literalValues);
  parameterCount = parameters;
  output = nodeAt(length - 1);
  for (let position = 0; position < length; position++, code += 12) {
    link(nodeAt(position), load<i32>(code), load<i32>(code, 4), load<i32>(code, 8));
  }
  output.uses = 1;
  for (let position = length - 1; position >= 0; position--) {
    const node = nodeAt(position);
    if (node.uses === 0 || node.opcode <= Opcode.literal) continue;
    node.left.uses++;
    if (node.opcode < Opcode.neg) node.right.uses++;
  }
}

function link(node: Node, opcode: i32, first: i32, second: i32): void {
  node.opcode = opcode;
  node.uses = 0;
  if (opcode <= Opcode.literal) {
    node.index = first;
    node.rowMask = opcode === Opcode.variable ? ~(0 as usize) : 0;
    node.dependsOnParameters = opcode === Opcode.parameter;
  } else {
    node.left = nodeAt(first);
    node.right = nodeAt(second);
    node.rowMask = node.left.rowMask | node.right.rowMask;
    node.dependsOnParameters = node.left.dependsOnParameters || node.right.dependsOnParameters;
  }
  if (opcode !== Opcode.variable) node.values = node.rowMask === 0 ? claim(STRIDE_BYTES) : claimBlock();
}

/** Keeps every node's values on all rows, if they are few, so that a fit computes nothing twice. */
export function keepColumns(): void {
  keepsColumns = (((endOfNodes - firstNode) / NODE_BYTES) as u64) * (columnBytes as u64) <= MOST_KEPT_BYTES;
  if (!keepsColumns) return;
  for (let at = firstNode; at < endOfNodes; at += NODE_BYTES) {
    const node = changetype<Node>(at);
    if (node.rowMask !== 0 && node.opcode !== Opcode.variable) node.column = claim(columnBytes + STRIDE_BYTES);
  }
}

/** Call when `forward` has been through every block. */
export function markColumnsComputed(): void {
  hasFittedColumns = keepsColumns;
  hasFixedColumns = keepsColumns;
}

/** Computes what is the same in every row, once for all blocks. */
export function setParameters<T>(parameters: Numbers): void {
  hasFittedColumns = false;
  for (let at = firstNode; at < endOfNodes; at += NODE_BYTES) {
    const node = changetype<Node>(at);
    if (node.rowMask !== 0 || node.uses === 0) continue;
    if (node.opcode === Opcode.parameter) node.setUniform<T>(parameters.get(node.index));
    else if (node.opcode === Opcode.literal) node.setUniform<T>(literals.get(node.index));
    else dispatch<T>(node, STRIDE_BYTES, false);
  }
}

/** Computes the block that starts `offset` bytes into each column. */
export function forward<T>(offset: usize): void {
  const bytes = blockBytesAt(offset);
  for (let at = firstNode; at < endOfNodes; at += NODE_BYTES) {
    const node = changetype<Node>(at);
    if (node.rowMask === 0 || node.uses === 0) continue;
    if (node.opcode === Opcode.variable) {
      node.values = columns + (node.index as usize) * columnBytes + offset;
      continue;
    }
    if (keepsColumns) node.values = node.column + offset;
    if (!(node.dependsOnParameters ? hasFittedColumns : hasFixedColumns)) dispatch<T>(node, bytes, false);
  }
}

/** Writes the output for all rows to `out`. */
export function evaluate<T>(parameters: Numbers, out: usize): void {
  setParameters<T>(parameters);
  const computed = output.rowMask !== 0 && output.opcode !== Opcode.variable;
  const ownBlock = output.values;
  for (let offset: usize = 0; offset < columnBytes; offset += blockBytes) {
    if (computed) output.values = out + offset;
    forward<T>(offset);
    if (computed) continue;
    for (let at: usize = 0; at < blockBytesAt(offset); at += 16) v128.store(out + offset + at, output.at(at));
  }
  output.values = ownBlock;
}

/** Writes a column of f64 for each list of parameters. What does not depend on them is computed once. */
export function evaluateMany(lists: usize, count: i32, out: usize): void {
  for (let offset: usize = 0; offset < columnBytes; offset += blockBytes) {
    const bytes = blockBytesAt(offset);
    for (let list: usize = 0; list < (count as usize); list++) {
      setParameters<f64>(changetype<Numbers>(lists + 8 * list * (parameterCount as usize)));
      if (list === 0) forward<f64>(offset);
      for (let at = firstNode; list > 0 && at < endOfNodes; at += NODE_BYTES) {
        const node = changetype<Node>(at);
        if (node.dependsOnParameters && node.rowMask !== 0 && node.uses !== 0) dispatch<f64>(node, bytes, false);
      }
      const column = out + list * columnBytes + offset;
      for (let at: usize = 0; at < bytes; at += 16) v128.store(column + at, output.at(at));
    }
  }
}

/** Call once before `backward`. */
export function prepareDerivatives(): void {
  const idle = changetype<Node>(claim(NODE_BYTES));
  idle.adjoints = claimBlock();
  memory.fill(idle.adjoints, 0, blockBytesAt(0));
  parameterNodes = claim((parameterCount as usize) << 2);
  for (let index = 0; index < parameterCount; index++) store<Node>(parameterNodes + (index << 2), idle);
  for (let at = firstNode; at < endOfNodes; at += NODE_BYTES) {
    const node = changetype<Node>(at);
    if (!node.dependsOnParameters || node.uses === 0) continue;
    node.adjoints = claimBlock();
    if (node.opcode === Opcode.parameter) store<Node>(parameterNodes + (node.index << 2), node);
  }
}

/** After `forward`: the derivatives of the output by each parameter, each row times that row of `seeds`. */
export function backward<T>(seeds: usize, bytes: usize): void {
  for (let at = firstNode; at < endOfNodes; at += NODE_BYTES) changetype<Node>(at).hasAdjoints = false;
  output.adjoints = seeds;
  for (let at = endOfNodes - NODE_BYTES; at >= firstNode; at -= NODE_BYTES) {
    const node = changetype<Node>(at);
    if (node.dependsOnParameters && node.uses !== 0) dispatch<T>(node, bytes, true);
  }
}

/** After `backward`: one parameter's block of derivatives. */
export function derivativesOf(parameter: i32): usize {
  return load<Node>(parameterNodes + (parameter << 2)).adjoints;
}
