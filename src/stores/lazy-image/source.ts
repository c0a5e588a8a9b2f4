// WebKit picks and fetches a candidate at each change of an attribute, without waiting for the next.

interface Source {
  src?: string | null;
  srcset?: string | null;
  sizes?: string;
}

export function clearSource(image: HTMLImageElement): void {
  // A candidate that is no URL overrules `src`, and leaves nothing to fetch on the way.
  image.srcset &&= '// 1w';
  image.removeAttribute('src');
  image.removeAttribute('srcset');
}

export function setSource(image: HTMLImageElement, { sizes, srcset, src }: Source): void {
  const { loading } = image;
  // WebKit does not ask again for a failed URL that is still set.
  clearSource(image);
  // Holds the fetch back until all the candidates are known.
  image.loading = 'lazy';
  if (sizes) image.sizes = sizes;
  if (srcset) image.srcset = srcset;
  if (src) image.src = src;
  image.loading = loading;
}
