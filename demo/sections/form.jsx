import { useSignal } from '@preact/signals';
import { useLayoutEffect } from 'preact/hooks';
import { useKeepFocus } from 'scrollet';

const HEADER_HEIGHT = 64;
const LABEL_HEIGHT = 40;
const FIELDS = [
  { label: 'Name of the plot', required: true },
  { label: 'Nearest town' },
  { label: 'Length in metres', inputMode: 'decimal' },
  { label: 'Width in metres', inputMode: 'decimal' },
  { label: 'Kind of soil' },
  { label: 'Hours of sun', inputMode: 'numeric' },
  { label: 'Source of water' },
  { label: 'Last year’s crop' },
  { label: 'This year’s crop', required: true },
  { label: 'Worst weed' },
  { label: 'Anything else' },
];

export function LongForm() {
  // Room for the field's label above, and a little air below.
  const keeper = useKeepFocus({ inset: [LABEL_HEIGHT, 24] });
  // Each scrolls its own scroller only. This one brings the form out from under the page's bars.
  const page = useKeepFocus({
    inset: [HEADER_HEIGHT + LABEL_HEIGHT, 24],
    disabled: !keeper.focused.value,
  });
  useLayoutEffect(() => page.ref(document.documentElement), [page]);
  const message = useSignal('Nothing is sent anywhere.');

  function check(event) {
    event.preventDefault();
    const missing = event.currentTarget.querySelector('input:invalid');
    message.value = missing ? `“${missing.name}” is missing.` : 'All in order.';
    if (missing) keeper.focus(missing);
  }

  return (
    <div class="panel">
      <form ref={keeper.ref} class="long-form" noValidate autocomplete="off" onSubmit={check}>
        <div class="form-header" style={{ height: `${HEADER_HEIGHT}px` }}>
          <h3>Register a plot</h3>
          <p class="note" role="status">
            {message}
          </p>
        </div>
        {FIELDS.map(({ label, ...attributes }) => (
          <label key={label} class="field">
            {label} {attributes.required && '(required)'}
            <input name={label} {...attributes} />
          </label>
        ))}
        <button type="submit" class="primary">
          Check the form
        </button>
      </form>
    </div>
  );
}
