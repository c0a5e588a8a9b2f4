// Messages about misuse. A production build empties these functions and then drops the calls.
// The `try` is for pages with no bundler, where `process` does not exist.

declare const process: { env: { NODE_ENV?: string } };

function complain(message: string, ...subjects: unknown[]): void {
  console.error(`Scrollet: ${message}`, ...subjects);
}

export function checkElement(element: Element | null): void {
  try {
    if (process.env.NODE_ENV !== 'production' && element && !element.nodeType) {
      complain('`ref` needs a DOM element. A component must pass the ref on to one.', element);
    }
  } catch {}
}

export function checkBox(element: Element): void {
  try {
    if (process.env.NODE_ENV !== 'production' && getComputedStyle(element).display === 'contents') {
      complain('an element with `display: contents` has no box and is never in view.', element);
    }
  } catch {}
}

export function checkMargin(margin: unknown): void {
  try {
    if (
      process.env.NODE_ENV !== 'production' &&
      !/^\s*([+-]?\d*\.?\d+(px|%)?(\s+|$)){0,4}$/.test(`${margin ?? ''}`)
    ) {
      complain(`the margin or offset "${margin}" must be a number, or lengths in px or %.`);
    }
  } catch {}
}

export function checkThreshold(threshold: unknown): void {
  try {
    if (
      process.env.NODE_ENV !== 'production' &&
      ![threshold ?? 0].flat().every((share) => Number(share) >= 0 && Number(share) <= 1)
    ) {
      complain(`the threshold "${threshold}" must be between 0 and 1.`);
    }
  } catch {}
}

export function checkScroller(element: Element): void {
  try {
    if (process.env.NODE_ENV !== 'production' && element !== document.scrollingElement) {
      // Without layout, as in happy-dom and jsdom, styles say nothing about scrolling.
      if (element.clientWidth && /visible|clip/.test(getComputedStyle(element).overflowY)) {
        complain('this element cannot scroll. Give it `overflow: auto` and a height.', element);
      }
    }
  } catch {}
}

export function checkLoad(options: { load?: unknown }): void {
  try {
    if (process.env.NODE_ENV !== 'production' && typeof options.load !== 'function') {
      complain('the `load` option is missing. It must be a function that fetches the next page.');
    }
  } catch {}
}

export function complainOfTarget(target: unknown): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      complain(
        'scrollTo needs pixels, an element in the page, { content, view } or { x, y }.',
        target,
      );
    }
  } catch {}
}

export function checkRoot(options?: { root?: unknown }): void {
  try {
    if (
      process.env.NODE_ENV !== 'production' &&
      options?.root &&
      typeof options.root !== 'object'
    ) {
      complain('`root` must be an element, a document or a ref.', options.root);
    }
  } catch {}
}

export function checkAnimations(options: object): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const { animate, enter, leave, duration } = options as Record<string, unknown>;
      const name = [animate, enter, leave].find((animation) => typeof animation === 'string');
      if (name) complain(`"${name}" is a name. Import the preset from scrollet/animations.`);
      if (duration) complain('`duration` belongs in a step: { keyframes, duration }.');
    }
  } catch {}
}

export function checkOffsets(options: { topOffset?: unknown; bottomOffset?: unknown }): void {
  try {
    if (process.env.NODE_ENV !== 'production')
      [options.topOffset, options.bottomOffset].forEach(checkMargin);
  } catch {}
}
