import { useSignal } from '@preact/signals';
import { ScrollView } from 'scrollet';

export function Source({ file }) {
  const code = useSignal('Loading…');

  async function load(event) {
    if (!event.currentTarget.open) return;
    const response = await fetch(`/source/${file}`).catch(() => {});
    code.value = response?.ok ? await response.text() : 'The demo server did not answer.';
  }

  return (
    <details class="source" onToggle={load}>
      <summary>
        Source of <code>{file}</code>
      </summary>
      <ScrollView role="group" aria-label={file}>
        <pre>{code}</pre>
      </ScrollView>
    </details>
  );
}
