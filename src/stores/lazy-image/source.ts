// WebKit picks and fetches a candidate at each change of an attribute, without waiting for the next.

interface Source {
  src?: string | null;
  srcset?: string | null;
  sizes?: string;
  eager?: boolean;
}

export function clearSource(image: HTMLImageElement): void {
  // A candidate that is no URL overrules `src`, and leaves nothing to fetch on the way.
  image.srcset &&= '// 1w';
  image.removeAttribute('src');
  image.removeAttribute('srcset');
}

/** Starts a fetch, unless the image is lazy. `box` is the element that the image will show in. */
export function setSource(
  image: HTMLImageElement,
  { sizes, srcset, src, eager }: Source,
  box: Element = image,
): void {
  const { loading } = image;
  // WebKit does not ask again for a failed URL that is still set.
  clearSource(image);
  // Holds the fetch back until all the candidates are known.
  image.loading = 'lazy';
  // Not every browser knows `auto`, and those that do apply it only to a lazy image in the page.
  const auto = box === image && !eager ? 'auto,' : '';
  if (sizes) image.sizes = /^auto/.test(sizes) ? `${auto}${box.clientWidth || 300}px` : sizes;
  if (srcset) image.srcset = srcset;
  if (src) image.src = src;
  image.loading = loading;
}
