import { observeMutations } from '../pool/mutation.js';
import type { Stop } from '../pool/subscribe.js';
import { attributeOf, PREFIX } from './attributes.js';
import { bound, syncElement } from './bind.js';
import { features } from './features.js';

type Scope = Document | ShadowRoot;

const marked = Object.keys(features)
  .map((name) => `[${attributeOf(name)}]`)
  .join();

/** The observed scopes, and whether each was in the page when last looked at. */
const scopes: Map<Node, { connected: boolean; stop: Stop }> = new Map();

function isActive(element: Element): boolean {
  return element.isConnected && scopes.has(element.getRootNode());
}

function scan(node: Node, painted: boolean): void {
  // Text has neither method, and a scope has no `matches`.
  const top = node as Element;
  for (const element of [top, ...(top.querySelectorAll?.(marked) ?? [])]) {
    if (element.matches?.(marked)) syncElement(element, isActive(element), painted);
  }
}

function releaseLeavers(): void {
  for (const element of bound.keys()) if (!isActive(element)) syncElement(element, false);
}

function onMutations(records: MutationRecord[]): void {
  for (const { target, attributeName, addedNodes } of records) {
    if (attributeName?.startsWith(PREFIX)) {
      syncElement(target as Element, isActive(target as Element));
    }
    for (const node of addedNodes) scan(node, false);
  }
  if (records.some((record) => record.removedNodes[0])) releaseLeavers();
  // No record tells of a shadow root's content when its host comes back.
  for (const [scope, watch] of scopes) {
    const returned = scope.isConnected && !watch.connected;
    watch.connected = scope.isConnected;
    if (returned) scan(scope, false);
  }
}

/** Runs the features that attributes ask for in a scope, now and as it changes, until stopped. */
export function observe(scope: Scope): Stop {
  if (!scope?.getElementById) throw new TypeError('Scrollet: observe takes a shadow root.');
  if (!scopes.has(scope)) {
    scopes.set(scope, { connected: scope.isConnected, stop: observeMutations(scope, onMutations) });
    scan(scope, true);
  }
  return () => {
    scopes.get(scope)?.stop();
    scopes.delete(scope);
    releaseLeavers();
  };
}
