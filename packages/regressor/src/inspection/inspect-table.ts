import type { Data } from "@symreg/evaluation";
import { takeRows } from "@symreg/evaluation/internal";
import { quote } from "@symreg/io";
import { listed } from "@symreg/io/internal";
import { findRelations, type Relation } from "./collinear-columns";
import { distinctRowsOf } from "./distinct-rows";

/** What is awkward about a table, whatever is fitted to it. */
export interface Inspection {
  /** Constant ones, and copies and multiples of earlier ones. Never all. */
  readonly idleInputs: ReadonlySet<string>;
  readonly warnings: readonly string[];
}

/** So few lie on a curve, and make columns collinear, by chance. */
const FEW_ROWS = 3;
/** Fewer copies than this share of the rows hardly bear on a fit. */
const NOTABLE_COPIES = 0.1;

/** `targets` are all that will be fitted to the table's inputs. */
export function inspectTable(table: Data, targets: readonly Float64Array[]): Inspection {
  const { inputs } = table;
  const counted = withWeight({ ...table, columns: [...table.columns, ...targets] });
  const data = { ...counted, columns: counted.columns.slice(0, inputs.length) };
  const rows = data.target.length;
  const distinct = distinctRowsOf(counted.columns);
  const varying = varyingColumns(data);
  const constant = new Set(inputs);
  for (const index of varying) constant.delete(inputs[index]);
  const isFew = distinct.count <= FEW_ROWS;
  const relations = isFew ? [] : findRelations(data, varying, distinct.count);

  const warnings: string[] = [];
  if (isFew || varying.length > distinct.count) {
    const kind = distinct.count < rows ? "distinct " : "";
    const size = `${distinct.count} ${kind}${distinct.count === 1 ? "row" : "rows"}`;
    const width = varying.length > distinct.count ? ` for ${varying.length} inputs` : "";
    warnings.push(`The table has only ${size}${width}, so a formula may fit by chance. Test it on further rows.`);
  } else if (rows - distinct.count >= NOTABLE_COPIES * rows && !distinct.repeatByChance) {
    const copies = `${rows - distinct.count} of the ${rows} rows are copies of others`;
    warnings.push(`${copies}. They weigh in the fit, but are no further evidence for a formula.`);
  }
  if (constant.size > 0 && distinct.count > 1) {
    const names = listed([...constant], quote);
    const [have, they] = constant.size === 1 ? ["has", "it explains"] : ["have", "they explain"];
    warnings.push(`${names} ${have} the same value in every row, so ${they} nothing.`);
  }
  const repeated = relations.filter(({ kind }) => kind !== "linear").map(({ column }) => inputs[column]);
  return {
    idleInputs: new Set(varying.length > 0 ? [...constant, ...repeated] : inputs.slice(1)),
    warnings: [...warnings, ...describeRelations(relations, inputs)],
  };
}

/** For the columns that a given formula reads. */
export function collinearityWarnings(table: Data): string[] {
  if (table.columns.length < 2) return [];
  const data = withWeight(table);
  const { count } = distinctRowsOf(data.columns);
  return count <= FEW_ROWS ? [] : describeRelations(findRelations(data, varyingColumns(data), count), data.inputs);
}

function describeRelations(relations: readonly Relation[], inputs: readonly string[]): string[] {
  if (relations.length === 0) return [];
  const name = (index: number): string => quote(inputs[index]);
  const describe = ({ kind, column, sources }: Relation): string =>
    `${name(column)} is a ${kind === "linear" ? "linear function" : kind} of ${listed(sources, name)}`;
  return [`The data cannot tell collinear inputs apart: ${listed(relations, describe, { separator: "; " })}.`];
}

function varyingColumns({ columns }: Data): number[] {
  return [...columns.keys()].filter((index) => columns[index].some((value) => value !== columns[index][0]));
}

function withWeight(data: Data): Data {
  const { weights, ...unweighted } = data;
  if (!weights?.includes(0)) return unweighted;
  const rows = new Uint32Array(weights.length).map((_, row) => row).filter((row) => weights[row] > 0);
  return takeRows(unweighted, rows);
}
