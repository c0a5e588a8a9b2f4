import { signal, useSignal } from '@preact/signals';
import { useRef } from 'preact/hooks';
import { Follow, LoadMore } from 'scrollet';
import { getJson, streamJson } from './parts/api.js';
import { Switch } from './parts/switch.jsx';

const SUGGESTIONS = ['Give me a long answer', 'Show me a picture'];

/** Follows one view's worth of growth after sending, which leaves the question at the top. */
function stopAtQuestion({ max, viewHeight }) {
  return Math.min(max, viewHeight - 32);
}

export function Chat() {
  const history = useSignal([]);
  const sent = useSignal([]);
  const stopAtStart = useSignal(false);
  const follow = useRef();

  async function loadHistory(abortSignal) {
    const [oldest] = history.value;
    const query = oldest ? `?before=${oldest.id}` : '';
    const page = await getJson(`/api/chat/history${query}`, abortSignal);
    history.value = [...page.messages, ...history.value];
    return page.more;
  }

  async function ask(question) {
    const asked = signal({ id: `question-${sent.value.length}`, from: 'reader', text: question });
    const answer = signal({
      id: `answer-${sent.value.length}`,
      from: 'guide',
      text: '',
      busy: true,
    });
    const update = (change) => (answer.value = { ...answer.value, ...change });
    // The distances given to `limit` count from here.
    follow.current.scrollToEnd();
    sent.value = [...sent.value, asked, answer];
    try {
      for await (const { text = '', image } of streamJson('/api/chat/answer', { question }))
        update({ text: answer.value.text + text, image });
    } catch {
      update({ failed: true });
    }
    update({ busy: false });
  }

  return (
    <div class="panel">
      <Follow
        class="chat"
        aria-label="Conversation"
        storeRef={follow}
        rows=".message"
        limit={stopAtStart.value ? stopAtQuestion : undefined}
      >
        <LoadMore
          class="more"
          load={loadHistory}
          margin={200}
          idle="Load older messages"
          done="This is the start of the conversation."
        />
        {history.value.map((message) => (
          <Message key={message.id} {...message} />
        ))}
        {sent.value.map((message) => (
          <LiveMessage key={message.peek().id} message={message} />
        ))}
      </Follow>
      <Composer onSend={ask} />
      <div class="toolbar">
        {SUGGESTIONS.map((question) => (
          <button key={question} type="button" class="suggestion" onClick={() => ask(question)}>
            {question}
          </button>
        ))}
        <Switch state={stopAtStart}>Stop at the start of a long answer</Switch>
      </div>
    </div>
  );
}

function Message({ from, text, image, busy, failed }) {
  return (
    <div class="message" data-from={from} aria-busy={busy}>
      <span class="unseen">{from === 'reader' ? 'You: ' : 'Guide: '}</span>
      <p>{text}</p>
      {image && <img src={image} alt="Hills under a low sun" />}
      {failed && <p class="problem">The answer was cut off. Please ask again.</p>}
    </div>
  );
}

/** Reads the signal itself, so a new word re-renders one message. */
function LiveMessage({ message }) {
  return <Message {...message.value} />;
}

function Composer({ onSend }) {
  const draft = useSignal('');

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
