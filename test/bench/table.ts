/** Prints a Markdown table, ready for the docs. The first column is aligned left and the others right. */
export function printTable(
  title: string,
  header: readonly string[],
  rows: readonly (readonly string[])[],
): void {
  const widths = header.map((name, k) => Math.max(3, name.length, ...rows.map((row) => row[k]!.length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, k) => (k === 0 ? cell.padEnd(widths[k]!) : cell.padStart(widths[k]!))).join(' | ')} |`;
  const rule = widths.map((width, k) => '-'.repeat(width - 1) + (k === 0 ? '-' : ':'));
  console.log(['', `## ${title}`, '', line(header), line(rule), ...rows.map(line)].join('\n'));
}
