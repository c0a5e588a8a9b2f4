import { createFollow } from 'scrollet/core';
import { useStore, useValue } from './hooks.js';

export function Chat({ messages, paused }: { messages: string[]; paused: boolean }) {
  const [chat, ref] = useStore(createFollow, { disabled: paused });
  const following = useValue(chat.following);
  const unread = useValue(chat.unread);

  return (
    <>
      <div ref={ref} role="log" style={{ height: 200, overflowY: 'auto' }}>
        {messages.map((text) => (
          <p key={text}>{text}</p>
        ))}
      </div>
      <button type="button" className="jump" hidden={following} onClick={() => chat.scrollToEnd()}>
        {unread} new
      </button>
    </>
  );
}
