export function emit(element: Element, name: string, detail: object = {}): void {
  element.dispatchEvent(
    new CustomEvent(`scrollet:${name}`, { bubbles: true, composed: true, detail }),
  );
}
