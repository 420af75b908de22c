// The data that the current call works on, a block of rows at a time.

/**
 * Small enough that the blocks of a whole formula stay in the first-level cache. f32 is mostly used without derivatives, which
 * leaves room for larger ones.
 */
export let blockBytes: usize = 0;

/** The bytes of one padded column. Padding repeats the last row, with weight 0. */
export let columnBytes: usize = 0;
export let columns: usize = 0;
export let target: usize = 0;
/** The square roots of the weights, scaled so that their squares sum to 1. */
export let rootWeights: usize = 0;

export function bindData(single: bool, bytes: usize, inputs: usize, targetColumn: usize, weightColumn: usize): void {
  blockBytes = single ? 2048 : 1024;
  columnBytes = bytes;
  columns = inputs;
  target = targetColumn;
  rootWeights = weightColumn;
}

export function blockBytesAt(offset: usize): usize {
  return min(blockBytes, columnBytes - offset);
}
