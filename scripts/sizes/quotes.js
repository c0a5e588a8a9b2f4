/** The pages that quote sizes: in tables whose first two columns are an import and its bytes. */
export const PAGES = ['README.md', 'docs/size.md'];

const ROW = /^(\| (.+?) +\| +)(\d[\d,]*)(?= +\|)/gm;

const nameIn = (cell) => cell.replaceAll('`', '');

export function quotesIn(markdown) {
  return [...markdown.matchAll(ROW)].map(([, , cell, bytes]) => ({
    name: nameIn(cell),
    size: Number(bytes.replaceAll(',', '')),
  }));
}

export function withSizes(markdown, sizes) {
  return markdown.replace(ROW, (row, start, cell) => {
    const measured = sizes.find(({ name }) => name === nameIn(cell));
    return measured ? start + measured.size.toLocaleString('en') : row;
  });
}
