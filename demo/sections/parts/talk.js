import { batch, signal } from '@preact/signals';
import { getJson, streamJson } from './api.js';

/** The loaded part of a conversation, and what was said since the page opened. */
export function createTalk(name) {
  const history = signal([]);
  const sent = signal([]);
  const hasOlder = signal(false);
  const hasNewer = signal(false);
  /** Changes when the loaded part is replaced, which starts the paging at both ends afresh. */
  const part = signal(0);
  const get = (query, abort) =>
    getJson(`/api/chat/history?${new URLSearchParams({ talk: name, ...query })}`, abort);

  return {
    history,
    sent,
    hasOlder,
    hasNewer,
    part,
    /** Loads the messages around one, or else the newest. */
    async open(id) {
      const page = await get(/^\d+$/.test(id) ? { around: id } : {});
      batch(() => {
        history.value = page.messages;
        hasOlder.value = page.more;
        hasNewer.value = page.newer;
        part.value++;
      });
    },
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
    /** Adds a question under `id`, and streams its answer. */
    async ask(id, question) {
      const answer = signal({ id: `${id}-answer`, from: 'guide', text: '', busy: true });
      const update = (change) => (answer.value = { ...answer.value, ...change });
      sent.value = [...sent.value, signal({ id, from: 'reader', text: question }), answer];
      try {
        for await (const { text = '', image } of streamJson('/api/chat/answer', { question }))
          update({ text: answer.value.text + text, image });
      } catch {
        update({ failed: true });
      }
      update({ busy: false });
    },
  };
}
