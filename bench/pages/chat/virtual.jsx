import { useFollow, VirtualList } from 'scrollet';
import { driveChat } from '../shared/chat.jsx';
import { indexes } from '../shared/drive.js';

const draw = (index) => <p class="message">Message {index}</p>;

function Chat() {
  const chat = useFollow();
  return (
    <div ref={chat.ref} class="log" data-following={chat.following.value}>
      <VirtualList items={indexes} estimate={30}>
        {draw}
      </VirtualList>
    </div>
  );
}

driveChat(Chat);
