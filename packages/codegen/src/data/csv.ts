import { PlistError } from "@plistkit/dsl";
import { quote } from "@plistkit/dsl/internal";
import { CsvError, parse } from "csv-parse/sync";
import type { Warn } from "./text.js";

/** One row of a batch. */
export interface Row {
  readonly values: unknown;
  /** Where it starts in its file, if the format has lines to count. */
  readonly line?: number;
}

interface Line {
  readonly cells: readonly string[];
  readonly line: number;
}

const DELIMITERS = [",", ";", "\t", "|"];
const SEP_LINE = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i;
const SAMPLED_LINES = 20;

function fail(line: number, reason: string): never {
  throw new PlistError("syntax", reason, { line });
}

function isFilled(cell: string): boolean {
  return cell.trim() !== "";
}

/** The records that are not blank, each with the line on which it starts. */
function readLines(text: string, delimiter: string, limit?: number): Line[] {
  const lines: Line[] = [];
  let line = 1;
  try {
    parse(text, {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      // Keeps `27" display` and `"Guest" network` as people type them.
      relax_quotes: true,
      to: limit ?? -1,
      on_record(cells: string[], { lines: last }) {
        if (cells.some(isFilled)) lines.push({ cells, line });
        line = last + 1;
        return cells.some(isFilled) ? cells : null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (limit !== undefined) return lines;
    const isOpenQuote = error.code === "CSV_QUOTE_NOT_CLOSED";
    fail(line, isOpenQuote ? "a quote opens in this row and never closes" : error.message);
  }
  return lines;
}

/** The delimiter that splits the header, and the rows like it. */
function detectDelimiter(text: string): string {
  const samples = DELIMITERS.map((delimiter) => {
    const lines = readLines(text, delimiter, SAMPLED_LINES);
    const [columns = 1, ...widths] = lines.map(({ cells }) => cells.length);
    return { delimiter, columns, widths, line: lines[0]?.line ?? 1 };
  });
  const splitting = samples.filter(({ columns }) => columns > 1);
  const even = splitting.filter(({ columns, widths }) =>
    widths.every((width) => width === columns),
  );
  const [best, second] = even.sort((a, b) => b.columns - a.columns);
  if (best && best.columns === second?.columns) {
    const both = `${quote(best.delimiter)} or ${quote(second.delimiter)}`;
    fail(best.line, `the delimiter may be ${both}; name it in a first line such as sep=;`);
  }
  // With a title on top, only the lines below it show the delimiter.
  const below = samples.find(
    ({ widths }) => widths.length > 1 && widths.every((width) => width > 1),
  );
  return (best ?? below ?? splitting[0])?.delimiter ?? ",";
}

function refuseTitle({ cells, line }: Line): never {
  const title = quote(cells.filter(isFilled).join(" "));
  fail(line, `${title} looks like a title above the header; the first row must name the columns`);
}

function columnNames(header: Line, rows: readonly Line[]): string[] {
  const names = header.cells.map((cell) => cell.trim().replace(/^"(.*)"$/, "$1"));
  const named = names.filter(isFilled);
  const isWider = ({ cells }: Line): boolean =>
    cells.findLastIndex(isFilled) > names.findLastIndex(isFilled);
  const next = rows.slice(0, 3);
  if (
    next.filter(isWider).length >= Math.min(2, next.length || 1) &&
    (named.length === 1 || rows.length > 1)
  ) {
    refuseTitle(header);
  }
  const repeated = named.find((name, index) => named.indexOf(name) < index);
  if (repeated !== undefined) fail(header.line, `two columns are named ${quote(repeated)}`);
  return names;
}

/** CSV as spreadsheets save it. Every cell stays the text that it is. */
export function parseCsv(input: string, warn: Warn): Row[] {
  // Line ends inside cells are evened out too: they follow the system that saved the file.
  const lines = input.replace(/\r\n?/g, "\n");
  const declared = SEP_LINE.exec(lines)?.[1];
  const text = lines.replace(SEP_LINE, "");
  const [header, ...rows] = readLines(text, declared ?? detectDelimiter(text));
  if (!header) return [];
  const names = columnNames(header, rows);
  const isPadded = ({ cells }: Line): boolean => cells[1]?.startsWith(" ") === true;
  if (isPadded(header) && rows.length > 0 && rows.every(isPadded)) {
    warn("a space follows the delimiter in every row; it stays part of the cell");
  }
  const width = names.findLastIndex(isFilled) + 1;
  return rows.map(({ cells, line }, index) => {
    if (cells.length < width || cells.slice(width).some(isFilled)) {
      const hint = cells.length > width ? "; put a cell that holds the delimiter in quotes" : "";
      fail(
        line,
        `row ${index + 1}: expected ${width} cells as in the header, found ${cells.length}${hint}`,
      );
    }
    const named = names.flatMap((name, column) => (name ? [[name, cells[column]] as const] : []));
    return { values: new Map(named), line };
  });
}
