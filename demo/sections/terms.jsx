import { useComputed, useSignal } from '@preact/signals';
import { useScroll } from 'scrollet';
import { TERMS } from './parts/texts.js';

export function Terms() {
  const scroll = useScroll({ tolerance: 8 });
  const percent = useComputed(() => Math.round(scroll.progress.value * 100));
  const accepted = useSignal(false);

  return (
    <div class="panel">
      <section
        ref={scroll.ref}
        class="terms prose"
        aria-label="Terms of the garden"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must reach a scroller
        tabIndex={0}
      >
        {TERMS.map(([title, text], index) => (
          <div key={title}>
            <h3>
              {index + 1}. {title}
            </h3>
            <p>{text}</p>
          </div>
        ))}
      </section>
      <div class="toolbar">
        <span class="note">{percent}% of the way</span>
        <span role="status">{accepted.value && 'Welcome to the garden.'}</span>
        <button
          type="button"
          class="primary"
          disabled={!scroll.reachedEnd.value}
          onClick={() => (accepted.value = true)}
        >
          I have read the terms
        </button>
      </div>
    </div>
  );
}
