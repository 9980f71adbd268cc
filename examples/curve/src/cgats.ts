function section(lines: readonly string[], name: string): string[][] {
  const start = lines.indexOf(`BEGIN_${name}`);
  const end = lines.indexOf(`END_${name}`);
  if (start < 0 || end < start) throw new Error(`the table has no complete ${name} section`);
  return lines.slice(start + 1, end).map((line) => {
    const cells = line.match(/"[^"]*"|\S+/g) ?? [];
    return cells.map((cell) => cell.replaceAll('"', ""));
  });
}

/** Reads columns of numbers from a CGATS measurement table: an array for each row. */
export function readColumns(text: string, names: readonly string[]): number[][] {
  const lines = text
    .split(/\r\n|[\r\n]/)
    .map((line) => line.trim())
    .filter((line) => line !== "" && !line.startsWith("#"));
  const header = section(lines, "DATA_FORMAT").flat();
  return section(lines, "DATA").map((cells, row) => {
    if (cells.length !== header.length) {
      throw new Error(`row ${row + 1} has ${cells.length} cells, not ${header.length}`);
    }
    return names.map((name) => {
      const value = Number(cells[header.indexOf(name)]?.trim() || NaN);
      if (!Number.isFinite(value)) throw new Error(`row ${row + 1} has no number for ${name}`);
      return value;
    });
  });
}
