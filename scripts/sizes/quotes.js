/**
 * The pages that quote sizes, in tables whose first column names an import or an extra. A column
 * whose heading starts with "Bytes", "Full" or "Adds" holds the size of that name, and one that
 * starts with "Mini" the size of "mini <name>". "With signals" and "Without signals" hold what the
 * name adds to such an app, and "Its bytes" the size of the library in the cell before.
 */
export const PAGES = ['README.md', 'docs/size.md', 'docs/extras.md'];

const TABLE = /^\|.*(\n\|.*)+/gm;

const cellsOf = (row) => row.split(/(?<!\\)\|/);
const nameIn = (cell) => cell.replace(/\]\(.*?\)|[`[*]/g, '').trim();

/** Calls `replace` with each cell for a size, and the name of that size. */
function replaceCells(markdown, replace) {
  return markdown.replace(TABLE, (table) => {
    const [head, rule, ...rows] = table.split('\n');
    const headings = cellsOf(head).map((cell) => cell.trim());
    const replaced = rows.map(cellsOf).map((cells) => {
      const name = nameIn(cells[1]);
      return cells.map((cell, column) => {
        if (column < 2 || !/^[\d, ]*$/.test(cell)) return cell;
        const heading = headings[column].toLowerCase();
        if (heading.startsWith('mini')) return replace(cell, `mini ${name}`);
        if (heading.endsWith('signals')) return replace(cell, `${name} ${heading}`);
        if (heading === 'its bytes') return replace(cell, nameIn(cells[column - 1]));
        return /^(bytes|full|adds)/.test(heading) ? replace(cell, name) : cell;
      });
    });
    return [head, rule, ...replaced.map((cells) => cells.join('|'))].join('\n');
  });
}

export function quotesIn(markdown) {
  const quotes = [];
  replaceCells(markdown, (cell, name) => {
    if (cell.trim()) quotes.push({ name, size: Number(cell.replaceAll(',', '')) });
    return cell;
  });
  return quotes;
}

export function withSizes(markdown, sizes) {
  return replaceCells(markdown, (cell, name) => {
    const measured = sizes.find((size) => size.name === name);
    return measured ? ` ${measured.size.toLocaleString('en')} `.padStart(cell.length) : cell;
  });
}
