import { useRef, useState } from 'react';
import { Follow, type FollowStore } from 'scrollet';

export function Chat() {
  const [count, setCount] = useState(20);
  const chat = useRef<FollowStore>(null);
  const messages = Array.from({ length: count }, (_, index) => `Message ${index + 1}`);

  function send() {
    setCount(count + 1);
    chat.current?.scrollToEnd();
  }

  return (
    <section>
      <h1>Chat</h1>
      <Follow className="log" aria-label="Messages" storeRef={chat}>
        {messages.map((text) => (
          <p key={text}>{text}</p>
        ))}
      </Follow>
      <button type="button" className="receive" onClick={() => setCount(count + 1)}>
        Receive a message
      </button>{' '}
      <button type="button" className="send" onClick={send}>
        Send one
      </button>
    </section>
  );
}
