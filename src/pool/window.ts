export type View = Window & typeof globalThis;

/** The window that shows a node, which may be a frame or a popup. Template content has none. */
export function windowOf(node: Node): View {
  return (node.ownerDocument ?? (node as Document)).defaultView ?? window;
}
