import { useSignal } from '@preact/signals';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { Follow, LoadMore } from 'scrollet';
import { places, turnAtTop } from 'scrollet/extras';
import { Composer } from './parts/composer.jsx';
import { read, save } from './parts/saved.js';
import { Switch } from './parts/switch.jsx';
import { createTalk } from './parts/talk.js';

const SUGGESTIONS = ['Give me a long answer', 'Show me a picture'];
const TITLES = { guide: 'The guide', readings: 'Readings' };
const talks = { guide: createTalk('guide'), readings: createTalk('readings') };

export function Chat() {
  const current = useSignal(read('talk') in talks ? read('talk') : 'guide');
  const questionAtTop = useSignal(false);

  function choose(name) {
    current.value = name;
    save('talk', name);
  }

  return (
    <div class="panel">
      <div class="toolbar talks">
        {Object.entries(TITLES).map(([name, title]) => (
          <button
            key={name}
            type="button"
            aria-pressed={name === current.value}
            onClick={() => choose(name)}
          >
            {title}
          </button>
        ))}
      </div>
      <Conversation key={current.value} name={current.value} questionAtTop={questionAtTop} />
    </div>
  );
}

function Conversation({ name, questionAtTop }) {
  const talk = talks[name];
  const follow = useRef();
  const failed = useSignal(false);
  const saved = useMemo(() => read(`place-${name}`), []);
  const hasNewer = talk.hasNewer.value;

  /** Resolves to whether the messages came. */
  async function open(id) {
    failed.value = await talk.open(id).then(
      () => false,
      () => true,
    );
    return !failed.value;
  }

  useEffect(() => {
    if (!talk.part.value) open(saved?.following ? undefined : saved?.row);
  }, []);

  async function goTo(id) {
    const isLoaded = talk.history.value.some((message) => message.id === id);
    if (isLoaded || (await open(id)))
      follow.current?.scrollToRow(id, { behavior: isLoaded ? 'smooth' : 'instant' });
  }

  async function goToLatest() {
    if (talk.hasNewer.value || failed.value) await open();
    follow.current?.scrollToEnd();
  }

  async function ask(question) {
    const id = `question-${talk.sent.value.length}`;
    if (talk.hasNewer.value || !questionAtTop.value) await goToLatest();
    if (questionAtTop.value) follow.current?.startTurn(id);
    talk.ask(id, question);
  }

  return (
    <>
      <Follow
        class="chat"
        aria-label={TITLES[name]}
        storeRef={follow}
        rows=".message"
        extras={[places, turnAtTop]}
        openAt={saved}
        onPlace={(place) => save(`place-${name}`, place)}
        peek={24}
        disabled={hasNewer}
      >
        {talk.hasOlder.value ? (
          <LoadMore
            key={`older-${talk.part.value}`}
            class="more"
            load={talk.loadOlder}
            margin={200}
            idle="Load older messages"
          />
        ) : (
          <p class="more" data-no-anchor>
            {talk.part.value > 0 && 'This is the start of the conversation.'}
          </p>
        )}
        {talk.history.value.map((message) => (
          <Message key={message.id} {...message} onQuote={goTo} />
        ))}
        {hasNewer ? (
          <LoadMore
            key={`newer-${talk.part.value}`}
            class="more"
            load={talk.loadNewer}
            margin={200}
            idle="Load newer messages"
          />
        ) : (
          talk.sent.value.map((message) => (
            <LiveMessage key={message.peek().id} message={message} />
          ))
        )}
      </Follow>
      <Composer onSend={ask} />
      <div class="toolbar">
        {(hasNewer || failed.value) && (
          <button type="button" class="primary latest" onClick={goToLatest}>
            {failed.value ? 'Could not load. Try again' : 'Back to the latest'}
          </button>
        )}
        {SUGGESTIONS.map((question) => (
          <button key={question} type="button" class="suggestion" onClick={() => ask(question)}>
            {question}
          </button>
        ))}
        <Switch state={questionAtTop}>Question at the top</Switch>
      </div>
    </>
  );
}

function Message({ id, from, text, image, quote, busy, failed, onQuote }) {
  return (
    <div class="message" data-row={id} data-from={from} aria-busy={busy}>
      <span class="unseen">{from === 'reader' ? 'You: ' : 'Guide: '}</span>
      {quote && (
        <button type="button" class="quote" onClick={() => onQuote(quote.id)}>
          {quote.text}
        </button>
      )}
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
