import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Article } from './article.js';
import { Chat } from './chat.js';

createRoot(document.getElementById('app') as HTMLElement).render(
  <StrictMode>
    <Chat />
    <Article />
  </StrictMode>,
);
