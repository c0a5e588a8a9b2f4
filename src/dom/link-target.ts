/** The id that the fragment of a URL names. */
export function idIn(hash: string): string {
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    return hash.slice(1);
  }
}

/** The element in `parent` that a fragment names. */
export function linkTargetIn(parent: Element, hash: string): Element | undefined {
  const target = (parent.getRootNode() as Document).getElementById?.(idIn(hash));
  if (target && parent.contains(target)) return target;
}

/** The id that a link within its own page goes to. */
export function idLinkedBy(link: HTMLAnchorElement): string | undefined {
  const [page] = link.ownerDocument.URL.split('#');
  if (link.hash && link.href.startsWith(`${page}#`)) return idIn(link.hash);
}
