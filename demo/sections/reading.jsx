import { useSignal } from '@preact/signals';
import { Waypoint } from 'scrollet';
import { GUIDE } from './parts/texts.js';

export function Reading() {
  const read = useSignal(new Set());

  return (
    <div class="panel reading">
      <ol class="checklist" aria-label="Parts of the guide">
        {GUIDE.map(({ title }) => (
          <li key={title} data-read={read.value.has(title) || undefined}>
            {title}
            <span class="unseen">{read.value.has(title) ? ', read' : ', not read'}</span>
          </li>
        ))}
      </ol>
      <div class="prose">
        {GUIDE.map(({ title, paragraphs }) => (
          <article key={title}>
            <h3>{title}</h3>
            {paragraphs.map((text) => (
              <p key={text}>{text}</p>
            ))}
            <Waypoint
              bottomOffset="25%"
              fireOnRapidScroll={false}
              onEnter={() => (read.value = new Set(read.value).add(title))}
            />
          </article>
        ))}
      </div>
    </div>
  );
}
