/** `draft` is a signal that holds the text. */
export function Composer({ draft, onSend }) {
  function send(event) {
    event.preventDefault();
    if (!draft.value.trim()) return;
    onSend(draft.value.trim());
    draft.value = '';
  }

  function sendOnEnter(event) {
    if (event.key === 'Enter' && !event.shiftKey && !event.isComposing) send(event);
  }

  return (
    <form class="composer" onSubmit={send}>
      <textarea
        aria-label="Message"
        placeholder="Ask something"
        maxLength={500}
        rows={Math.min(draft.value.split('\n').length, 4)}
        value={draft.value}
        onInput={(event) => (draft.value = event.currentTarget.value)}
        onKeyDown={sendOnEnter}
      />
      <button type="submit" class="primary">
        Send
      </button>
    </form>
  );
}
