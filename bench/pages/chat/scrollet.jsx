import { useFollow } from 'scrollet';
import { driveChat, messages } from '../shared/chat.jsx';

const direct = new URLSearchParams(location.search).has('direct');

function Chat() {
  const chat = useFollow();
  return (
    <div ref={chat.ref} class="log" data-following={chat.following.value}>
      {direct ? messages() : <div>{messages()}</div>}
    </div>
  );
}

driveChat(Chat);
