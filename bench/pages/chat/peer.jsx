import { useStickToBottom } from 'use-stick-to-bottom';
import { driveChat, messages } from '../shared/chat.jsx';

function Chat() {
  const chat = useStickToBottom({ initial: 'instant', resize: 'instant' });
  return (
    <div ref={chat.scrollRef} class="log" data-following={chat.isAtBottom}>
      <div ref={chat.contentRef}>{messages()}</div>
    </div>
  );
}

driveChat(Chat);
