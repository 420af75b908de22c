export type { ColumnChoice, TargetsChoice } from "./choose-columns";
export { type ParseOptions, parseTable } from "./parse-table";
export { type SelectedData, type SelectedTargets, type Selection, selectData, selectTargets } from "./select-data";
export { type SelectedLabels, selectLabels } from "./select-labels";
export { type Column, numberColumn, type Table } from "./table";
