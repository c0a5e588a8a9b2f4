import { guard } from '../pool/guard.js';
import { observeMutations } from '../pool/mutation.js';
import type { Stop } from '../pool/subscribe.js';
import type { Store } from '../stores/lifecycle/options.js';
import { attributeOf, isOn } from './attributes.js';
import { type Binding, bind } from './bind.js';
import type { Feature } from './feature.js';

const features: Record<string, Feature> = {};

const bound: WeakMap<Element, Record<string, Binding>> = new WeakMap();

/** The observed scopes, and whether each was in the page when last looked at. */
const scopes: Map<Node, boolean> = new Map();

/** Starts, updates and stops an element's features to match its attributes. */
function sync(element: Element, painted: boolean): void {
  const bindings = bound.get(element) ?? {};
  bound.set(element, bindings);
  for (const [name, feature] of Object.entries(features)) {
    guard(() => {
      const before = bindings[name];
      const wanted = scopes.get(element.getRootNode()) && isOn(element, name) && feature;
      if (before?.feature !== wanted) {
        delete bindings[name];
        before?.stop();
        if (wanted) bindings[name] = bind(element, feature, painted, before?.store);
      }
      bindings[name]?.update();
    });
  }
}

/** The same for every marked element at or under a node that has come or gone. */
function search(node: Node, painted: boolean): void {
  const marked = `${Object.keys(features).map((name) => `[${attributeOf(name)}]`)}`;
  // Text has neither method, and a scope has no `matches`.
  const top = node as Element;
  for (const element of [top, ...(top.querySelectorAll?.(marked) ?? [])]) {
    if (element.matches?.(marked)) sync(element, painted);
  }
}

function onMutations(records: MutationRecord[]): void {
  // No record tells of a shadow root's content when its host goes or comes back.
  for (const [scope, wasConnected] of scopes) {
    scopes.set(scope, scope.isConnected);
    if (wasConnected !== scope.isConnected) search(scope, false);
  }
  for (const { target, attributeName, addedNodes, removedNodes } of records) {
    // A lazy image's source counts too, as it must be put back if the page takes it away.
    if (/^(data-scrollet-|src)/.test(attributeName as string)) sync(target as Element, true);
    for (const node of [...addedNodes, ...removedNodes]) search(node, false);
  }
}

/** Runs the features that attributes ask for in a scope, now and as it changes, until stopped. */
function observe(scope: Node): Stop {
  if (!(scope as ShadowRoot)?.getElementById)
    throw new TypeError('Scrollet: observe takes a shadow root.');
  const stop = observeMutations(scope, onMutations);
  scopes.set(scope, scope.isConnected);
  search(scope, true);
  return () => {
    stop();
    scopes.delete(scope);
    search(scope, true);
  };
}

/** The stores running on an element, by feature. */
function storesOf(element: Element): Record<string, Store> {
  const stores: Record<string, Store> = {};
  for (const [name, binding] of Object.entries(bound.get(element) ?? {}))
    stores[name] = binding.store;
  return stores;
}

/** Takes on the features that the page lacks so far. */
function add(offered: Feature[]): void {
  for (const feature of offered) {
    const known = features[feature.name];
    if (!known || (known.mini && !feature.mini)) {
      features[feature.name] = feature;
      Object.assign(api, feature.members);
    }
  }
  for (const scope of [document, ...scopes.keys()]) observe(scope);
}

const api = { observe, storesOf, add };

/** The first script on a page serves it, and later ones hand it their features. */
export function install(offered: Feature[]): void {
  const host = window as { Scrollet?: typeof api };
  // The name alone proves nothing: an element's id can take it.
  if (!host.Scrollet?.storesOf) host.Scrollet = api;
  // A copy of the full embed that predates `add` has every feature already.
  host.Scrollet.add?.(offered);
}
