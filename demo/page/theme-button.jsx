import { computed, effect, signal } from '@preact/signals';
import { read, save } from '../sections/parts/saved.js';

const system = matchMedia('(prefers-color-scheme: dark)');
const systemDark = signal(system.matches);
const chosenDark = signal(read('dark', 'localStorage'));
const dark = computed(() => chosenDark.value ?? systemDark.value);

function toggle() {
  // Choosing the system's theme goes back to following it.
  chosenDark.value = dark.value === systemDark.value ? !dark.value : null;
  save('dark', chosenDark.value, 'localStorage');
}

system.addEventListener('change', ({ matches }) => {
  systemDark.value = matches;
});
effect(() => {
  document.documentElement.dataset.theme = dark.value ? 'dark' : 'light';
});

export function ThemeButton() {
  return (
    <button
      type="button"
      class="theme"
      aria-label="Dark theme"
      aria-pressed={dark.value}
      onClick={toggle}
    >
      <svg viewBox="0 0 20 20" width="18" height="18" aria-hidden="true">
        <circle cx="10" cy="10" r="8" fill="none" stroke="currentColor" stroke-width="2" />
        <path d="M10 2a8 8 0 0 1 0 16z" fill="currentColor" />
      </svg>
    </button>
  );
}
