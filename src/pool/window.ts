export type View = Window & typeof globalThis;

/** The window that shows a node, which may be a frame or a popup. Template content has none. */
export function windowOf(node: Node): View {
  return (node.ownerDocument ?? (node as Document)).defaultView ?? window;
}

/** The document that shows a node. Template content is taken to be on its way to the page. */
export function documentOf(node: Node): Document {
  return windowOf(node).document;
}
