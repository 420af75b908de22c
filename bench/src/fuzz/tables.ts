import { gzipSync } from "node:zlib";
import { parseTable, selectData } from "@symreg/datasets";
import type { Random } from "@symreg/kernel";
import { repeat } from "./large-inputs";
import { change, mutateBytes, mutateJson, mutateText, pick } from "./mutations";
import type { Case, Target } from "./target";
import { zip } from "./zip";

const ROWS = repeat(6, (row) => [Math.sin(row + 1), 1000 * row ** 2 + 0.5, row * Math.cos(row)]);
const NAMES = ["a", "T (°C)", "y"];
const RECORDS = ROWS.map(([a, b, y]) => ({ a, "T (°C)": b, label: "red", y }));
const PIECES = [...',;\t"\n\r #.%$-−[]{}:', "1,234", "1.0D+03", "sep=;\n", "NA", "null", "\n\n", "2020-01-02", "1e999"];
const XML_PIECES = [...'<>/"&', "A1", "XFD1048576", "ZZZZZZZ9", "A0", "999999999", "-1", "s", "e", "b", "d", "&#0;"];
const NUMPY_PIECES = [..."()[],'<>|0O", "99999999999", "U9", "S0", "V8", "f2", "M8", "True", "-1", "b1"];

const lines = (rows: readonly (readonly unknown[])[], delimiter: string): string =>
  rows.map((cells) => `${cells.join(delimiter)}\n`).join("");
const TEXTS = [
  lines([NAMES, ...ROWS], ","),
  `Run 4\n# note\n${lines([NAMES, ["m", "K", "s"], ...ROWS], ";").replaceAll(".", ",")}`,
  lines(ROWS, "  "),
  lines(
    [
      ['"a,\n""b"""', "cost", "kind", "y"],
      ...ROWS.map(([a, b, y]) => [a, `"$1,${String(b % 997).padStart(5, "0")}"`, "red", y]),
    ],
    "\t",
  ),
];
const DOCUMENTS = [RECORDS, { a: [1, 2, 4], y: [2, 5, null] }, [NAMES, ...ROWS], { columns: NAMES, data: ROWS }];

const NUMPY_HEADERS = [
  "{'descr': '<f8', 'fortran_order': False, 'shape': (6, 3), }",
  "{'descr': [('a', '<f8'), ('b', '<i8'), ('y', '<f8')], 'fortran_order': False, 'shape': (6,), }",
];

function npy(header: string): Buffer {
  const text = Buffer.from(`${header}\n`, "latin1");
  const start = [0x93, ...Buffer.from("NUMPY"), 1, 0, text.length & 255, text.length >> 8];
  return Buffer.concat([Buffer.from(start), text, Buffer.from(Float64Array.from(ROWS.flat()).buffer)]);
}

const LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const cell = (value: number, column: number, row: number): string =>
  `<c r="${"ABC"[column]}${row + 1}" ${row === 0 ? 't="s"' : 's="0"'}><v>${value}</v></c>`;
const SHEET = [[0, 1, 2], ...ROWS].map(
  (values, row) => `<row r="${row + 1}">${values.map((value, column) => cell(value, column, row)).join("")}</row>`,
);
const WORKBOOK: Record<string, string> = {
  "xl/workbook.xml": `<workbook xmlns:r="${LINKS}"><sheets><sheet name="One" sheetId="1" r:id="s"/></sheets></workbook>`,
  "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="s" Type="${LINKS}/worksheet" Target="s.xml"/><Relationship Id="t" Type="${LINKS}/sharedStrings" Target="sharedStrings.xml"/></Relationships>`,
  "xl/sharedStrings.xml": `<sst>${NAMES.map((name) => `<si><t>${name}</t></si>`).join("")}</sst>`,
  "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
  "xl/s.xml": `<worksheet><dimension ref="A1:C7"/><sheetData>${SHEET.join("")}</sheetData></worksheet>`,
};

/** Each gives a file whose content has passed through `edit`. */
const FORMATS: Record<string, (random: Random, edit: (text: string, pieces: string[]) => string) => Uint8Array> = {
  text: (random, edit) => {
    const encoding = pick(random, ["utf8", "utf8", "utf16le", "latin1"] as const);
    return Buffer.from((encoding === "utf16le" ? "\uFEFF" : "") + edit(pick(random, TEXTS), PIECES), encoding);
  },
  JSON: (random, edit) => Buffer.from(edit(JSON.stringify(pick(random, DOCUMENTS)), PIECES)),
  "JSON Lines": (_, edit) => Buffer.from(edit(RECORDS.map((record) => JSON.stringify(record)).join("\n"), PIECES)),
  gzip: (random, edit) => gzipSync(edit(pick(random, TEXTS), PIECES)),
  npy: (random, edit) => npy(edit(pick(random, NUMPY_HEADERS), NUMPY_PIECES)),
  npz: (_, edit) =>
    zip({ "X.npy": npy(edit(NUMPY_HEADERS[0], NUMPY_PIECES)), "y.npy": npy(NUMPY_HEADERS[0].replace(" 3", "")) }),
  xlsx: (random, edit) => {
    const part = random.next() < 0.6 ? "xl/s.xml" : pick(random, Object.keys(WORKBOOK));
    return zip({ ...WORKBOOK, [part]: edit(WORKBOOK[part], XML_PIECES) });
  },
};

function tableCase(bytes: Uint8Array, input: unknown): Case {
  return { input, run: async () => selectData(await parseTable(bytes, { source: "my.table" })), refusal: /my\.table/ };
}

export const tableTargets: Target[] = Object.entries(FORMATS).map(([format, write]) => ({
  name: `table in ${format}`,
  cases: format === "text" ? 10_000 : 3000,
  make(random, index) {
    // The first few are whole, which shows that the samples are valid.
    if (index < 10) return { ...tableCase(write(random, String), "A whole file"), must: "work" };
    let input: unknown;
    if (random.next() < 0.4) input = mutateBytes(random, write(random, String));
    else if (format === "JSON" && random.next() < 0.6)
      input = JSON.stringify(mutateJson(random, pick(random, DOCUMENTS)));
    if (input) return tableCase(Buffer.from(input as Uint8Array), Buffer.from(input as Uint8Array).toString("latin1"));
    const bytes = write(random, (text, pieces) => {
      const edited = mutateText(random, text, pieces);
      input = change(text, edited);
      return edited;
    });
    return tableCase(bytes, input);
  },
}));
