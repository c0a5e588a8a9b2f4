import { complain, type Options } from './attributes.js';

export function emit(element: Element, name: string, detail: object = {}): void {
  element.dispatchEvent(
    new CustomEvent(`scrollet:${name}`, { bubbles: true, composed: true, detail }),
  );
}

/** The options that turn the stores' callbacks into events. Each store takes those it knows. */
export function callbacksFor(element: Element): Options {
  return {
    onStart: () => emit(element, 'dwell-start'),
    onEnd: () => emit(element, 'dwell-end'),
    onEnter: () => emit(element, 'enter'),
    onLeave: () => emit(element, 'leave'),
    // Any listener's promise can end the list with `false`.
    async load(signal: AbortSignal) {
      const pages: unknown[] = [];
      let listening = true;
      emit(element, 'load-more', {
        signal,
        waitUntil(page: unknown) {
          if (listening) pages.push(page);
          else complain(element, 'call waitUntil before the listener returns or awaits.');
        },
      });
      listening = false;
      return !(await Promise.all(pages)).includes(false);
    },
  };
}
