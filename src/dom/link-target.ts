/** The id that the fragment of a URL names. */
export function idIn(hash: string): string {
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    return hash.slice(1);
  }
}

/** The element in `parent` that a fragment names, by its id or else as a named anchor. */
export function linkTargetIn(parent: Element, hash: string): Element | undefined {
  const id = idIn(hash);
  if (!id) return;
  const target =
    (parent.getRootNode() as Document).getElementById?.(id) ??
    [...parent.querySelectorAll('a[name]')].find((anchor) => anchor.getAttribute('name') === id);
  if (target && parent.contains(target)) return target;
}

/** The id that a link within its own page goes to. */
export function idLinkedBy(link: HTMLAnchorElement): string | undefined {
  const [page] = link.ownerDocument.URL.split('#');
  if (link.hash && link.href.startsWith(`${page}#`)) return idIn(link.hash);
}
