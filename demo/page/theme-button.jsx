import { effect, signal } from '@preact/signals';

const systemDark = matchMedia('(prefers-color-scheme: dark)');
const dark = signal(systemDark.matches);

systemDark.addEventListener('change', ({ matches }) => {
  dark.value = matches;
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
      onClick={() => (dark.value = !dark.value)}
    >
      <svg viewBox="0 0 20 20" width="18" height="18" aria-hidden="true">
        <circle cx="10" cy="10" r="8" fill="none" stroke="currentColor" stroke-width="2" />
        <path d="M10 2a8 8 0 0 1 0 16z" fill="currentColor" />
      </svg>
    </button>
  );
}
