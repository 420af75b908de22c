import { strToU8, zipSync } from "fflate";
import { parseTable, selectData } from "../index";

export const parse = (content, options) => parseTable(content, { source: "data.csv", ...options });
export const select = async (content, choice, options) => selectData(await parse(content, options), choice);
export const floats = (...values) => Float64Array.from(values);

/** The named columns that hold anything, as [name, values]. */
export const contents = (table) =>
  table.columns.filter(({ name, type }) => name && type !== "empty").map(({ name, values }) => [name, [...values]]);

export const labelsOf = ({ labels }) => [...labels.codes].map((code) => labels.texts[code - 1]);

/** A minimal .xlsx file. A cell is a number, text, null, or `{ xml }` for what follows its address. */
export function workbook(sheets) {
  const names = Object.keys(sheets);
  const cell = (value, address) => {
    if (value === null) return "";
    if (typeof value === "object") return `<c r="${value.address ?? address}"${value.xml}</c>`;
    if (typeof value === "number") return `<c r="${address}"><v>${value}</v></c>`;
    return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const row = (cells, at) =>
    `<row r="${at + 1}">${cells.map((value, column) => cell(value, `${"ABCDEFGH"[column]}${at + 1}`)).join("")}</row>`;
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const links = names.map((_, at) => `<Relationship Id="s${at}" Type="${type}/worksheet" Target="s${at}.xml"/>`);
  const entries = names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="s${at}"/>`);
  const files = {
    "xl/workbook.xml": `<workbook xmlns:r="${type}"><sheets>${entries.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}</Relationships>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
  };
  for (const [at, name] of names.entries()) {
    files[`xl/s${at}.xml`] = `<worksheet><sheetData>${sheets[name].map(row).join("")}</sheetData></worksheet>`;
  }
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])));
}

/** An .npy file of version 1, with `description` and `shape` as Python writes them. */
export function npy(description, shape, data, order = "False") {
  const header = `{'descr': ${description}, 'fortran_order': ${order}, 'shape': ${shape}, }`.padEnd(117).concat("\n");
  const start = Buffer.from([0x93, ...Buffer.from("NUMPY"), 1, 0, header.length, 0]);
  return Buffer.concat([start, Buffer.from(header), Buffer.from(data.buffer, data.byteOffset, data.byteLength)]);
}
