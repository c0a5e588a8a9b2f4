import { driveChat, messages } from '../shared/chat.jsx';

function follow(content) {
  const observer = new ResizeObserver(() => {
    content.parentElement.scrollTop = content.offsetHeight;
  });
  observer.observe(content);
  return () => observer.disconnect();
}

function Chat() {
  return (
    <div class="log">
      <div ref={follow}>{messages()}</div>
    </div>
  );
}

driveChat(Chat);
