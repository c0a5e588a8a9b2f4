export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const number = (value, digits = 0) =>
  value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits });

/** A Markdown table that also reads well in a terminal. Columns of figures are set to the right. */
export function table(head, rows) {
  const columns = head.map((title, index) => ({
    width: Math.max(3, title.length, ...rows.map((row) => row[index].length)),
    right: rows.every((row) => /^[-\d,.]*$/.test(row[index])),
  }));
  const line = (cell) => `| ${columns.map(cell).join(' | ')} |`;
  const text = (row) =>
    line(({ width, right }, index) => row[index][right ? 'padStart' : 'padEnd'](width));
  const rule = line(({ width, right }) => (right ? ':' : '').padStart(width, '-'));
  return [text(head), rule, ...rows.map(text)].join('\n');
}
