import { batch, effect, signal } from '@preact/signals';
import { getJson, streamJson } from './api.js';
import { read, save, savedSignal } from './saved.js';

/** An answer that was still coming when the page was left. */
const cutOff = (message) => (message.busy ? { ...message, busy: false, failed: true } : message);

/** The loaded part of a conversation, and what was said in this tab. */
export function createTalk(name) {
  const history = signal([]);
  const sent = signal((read(`sent-${name}`) ?? []).map((message) => signal(cutOff(message))));
  const hasOlder = signal(false);
  const hasNewer = signal(false);
  /** Changes when the loaded part is replaced, which starts the paging at both ends afresh. */
  const part = signal(0);
  let opening;

  const get = (query, abort) =>
    getJson(`/api/chat/history?${new URLSearchParams({ talk: name, ...query })}`, abort);

  function replace({ messages, more, newer }) {
    batch(() => {
      history.value = messages;
      hasOlder.value = more;
      hasNewer.value = newer;
      part.value++;
    });
  }

  async function stream(answer, question) {
    const update = (change) => (answer.value = { ...answer.value, ...change });
    try {
      for await (const { text = '', image } of streamJson('/api/chat/answer', { question }))
        update({ text: answer.value.text + text, image });
    } catch {
      update({ failed: true });
    }
    update({ busy: false });
  }

  effect(() => {
    const messages = sent.value.map((message) => message.value);
    save(`sent-${name}`, messages);
  });

  return {
    history,
    sent,
    hasOlder,
    hasNewer,
    part,
    draft: savedSignal(`draft-${name}`, ''),
    /** Loads the messages around one, or else the newest. A later call aborts it. */
    async open(id) {
      opening?.abort();
      opening = new AbortController();
      replace(await get(/^\d+$/.test(id) ? { around: id } : {}, opening.signal));
    },
    cancel: () => opening?.abort(),
    async loadOlder(abort) {
      const page = await get({ before: history.value[0].id }, abort);
      history.value = [...page.messages, ...history.value];
      hasOlder.value = page.more;
      return page.more;
    },
    async loadNewer(abort) {
      const page = await get({ after: history.value.at(-1).id }, abort);
      batch(() => {
        history.value = [...history.value, ...page.messages];
        hasNewer.value = page.newer;
      });
    },
    /** Adds a question, streams its answer, and returns the question's id. */
    ask(question) {
      // It shows at once, so a part from the past makes way for it.
      if (hasNewer.value || !part.value) replace({ messages: [], more: false, newer: false });
      const id = `question-${sent.value.length}`;
      const answer = signal({ id: `${id}-answer`, from: 'guide', text: '', busy: true });
      sent.value = [...sent.value, signal({ id, from: 'reader', text: question }), answer];
      stream(answer, question);
      return id;
    },
  };
}
