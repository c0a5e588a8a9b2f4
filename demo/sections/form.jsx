import { useSignal } from '@preact/signals';
import { useKeepFocus } from 'scrollet';

const HEADER_HEIGHT = 64;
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
  // Room for the header and the field's label above, and a little air below.
  const keeper = useKeepFocus({ inset: [HEADER_HEIGHT + 40, 24] });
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
