import { useSignal } from '@preact/signals';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { Follow, LoadMore } from 'scrollet';
import { places, turnAtTop } from 'scrollet/extras';
import { Composer } from './parts/composer.jsx';
import { read, save, savedSignal } from './parts/saved.js';
import { Switch } from './parts/switch.jsx';
import { createTalk } from './parts/talk.js';

const SUGGESTIONS = ['Give me a long answer', 'Show me a picture'];
const TITLES = { guide: 'The guide', readings: 'Readings' };
const talks = { guide: createTalk('guide'), readings: createTalk('readings') };
const questionAtTop = savedSignal('question-at-top', false);

export function Chat() {
  const current = useSignal(read('talk') in talks ? read('talk') : 'guide');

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
      <Conversation key={current.value} name={current.value} />
    </div>
  );
}

function Conversation({ name }) {
  const talk = talks[name];
  const follow = useRef();
  const log = useRef();
  const quoted = useSignal();
  /** After a failed load, how to go where the reader wanted. */
  const retry = useSignal();
  const saved = useMemo(() => read(`place-${name}`), []);
  const hasNewer = talk.hasNewer.value;

  /** Loads the messages around one, or else the newest, and then calls `arrive`. */
  async function open(id, arrive) {
    try {
      await talk.open(id);
    } catch (error) {
      if (error.name !== 'AbortError') retry.value = () => open(id, arrive);
      return;
    }
    retry.value = undefined;
    arrive?.();
  }

  useEffect(() => {
    if (!talk.history.value[0]) open(saved?.following ? undefined : saved?.row);
    return talk.cancel;
  }, []);

  useEffect(() => {
    if (!questionAtTop.value) follow.current.endTurn();
  }, [questionAtTop.value]);

  /** For a button that may go away, and would drop the focus. */
  const focusLog = () => log.current.focus({ preventScroll: true });

  async function show(id, behavior) {
    quoted.value = id;
    const arrived = await follow.current.scrollToRow(id, { behavior });
    if (arrived && log.current === document.activeElement)
      log.current.querySelector('[data-quoted]')?.focus({ preventScroll: true });
  }

  function goToQuote(id) {
    focusLog();
    if (talk.history.value.some((message) => message.id === id)) show(id, 'smooth');
    else open(id, () => show(id));
  }

  function goOn() {
    focusLog();
    if (retry.value) retry.value();
    else open(undefined, follow.current.scrollToEnd);
  }

  function ask(question) {
    talk.cancel();
    retry.value = quoted.value = undefined;
    const id = talk.ask(question);
    if (questionAtTop.value) follow.current.startTurn(id);
    else follow.current.scrollToEnd();
    if (!talk.history.value[0]) open();
  }

  return (
    <>
      <Follow
        class="chat"
        aria-label={TITLES[name]}
        storeRef={follow}
        elementRef={log}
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
            {talk.history.value[0] && 'This is the start of the conversation.'}
          </p>
        )}
        {talk.history.value.map((message) => (
          <Message
            key={message.id}
            {...message}
            isQuoted={message.id === quoted.value}
            onQuote={goToQuote}
          />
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
          // Not before the history, or the saved row would count as gone.
          talk.part.value > 0 &&
          talk.sent.value.map((message) => (
            <LiveMessage key={message.peek().id} message={message} />
          ))
        )}
      </Follow>
      <Composer draft={talk.draft} onSend={ask} />
      <div class="toolbar">
        {(hasNewer || retry.value) && (
          <button type="button" class="primary latest" onClick={goOn}>
            {retry.value ? 'Could not load. Try again' : 'Back to the latest'}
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

function Message({ id, from, text, image, quote, busy, failed, isQuoted, onQuote }) {
  return (
    <div
      class="message"
      data-row={id}
      data-from={from}
      data-quoted={isQuoted || undefined}
      tabIndex={isQuoted ? -1 : undefined}
      aria-busy={busy}
    >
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
