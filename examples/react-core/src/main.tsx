import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Chat } from './chat.js';

function App() {
  const [count, setCount] = useState(20);
  const [paused, setPaused] = useState(false);
  const [open, setOpen] = useState(true);
  const messages = Array.from({ length: count }, (_, index) => `Message ${index + 1}`);

  return (
    <>
      <button type="button" className="receive" onClick={() => setCount(count + 1)}>
        Receive a message
      </button>{' '}
      <button type="button" className="pause" onClick={() => setPaused(!paused)}>
        {paused ? 'Resume' : 'Pause'} following
      </button>{' '}
      <button type="button" className="close" onClick={() => setOpen(!open)}>
        {open ? 'Close' : 'Open'} the chat
      </button>
      {open && <Chat messages={messages} paused={paused} />}
    </>
  );
}

createRoot(document.getElementById('app') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
