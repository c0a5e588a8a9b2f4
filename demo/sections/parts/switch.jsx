/** A switch bound to a boolean signal. */
export function Switch({ state, children }) {
  return (
    <button
      type="button"
      role="switch"
      aria-checked={state.value}
      onClick={() => (state.value = !state.value)}
    >
      {children}
    </button>
  );
}
