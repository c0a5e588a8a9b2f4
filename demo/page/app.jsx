import { Contents } from '../sections/contents.jsx';
import { ReadingProgress } from '../sections/progress.jsx';
import { observerCount, targetCount } from './observers.js';
import { SECTIONS } from './sections.js';
import { Source } from './source.jsx';
import { ThemeButton } from './theme-button.jsx';

function Section({ id, title, uses, text, Demo, files = [`${id}.jsx`] }) {
  return (
    <section id={id} class="section" aria-labelledby={`${id}-title`}>
      <div class="section-heading">
        <h2 id={`${id}-title`}>{title}</h2>
        {uses.map((name) => (
          <code key={name}>{name}</code>
        ))}
      </div>
      <p class="lead">{text}</p>
      <Demo />
      {files.map((file) => (
        <Source key={file} file={file} />
      ))}
    </section>
  );
}

export function App() {
  return (
    <>
      <header class="bar">
        <a class="brand" href="#top">
          <img src="/icon.svg" alt="" width="28" height="28" />
          Scrollet
        </a>
        <p class="observers">
          <b id="observer-count">{observerCount}</b> <span class="wide-only">native </span>
          observers
          <span class="wide-only">
            {' '}
            on <b id="target-count">{targetCount}</b> targets
          </span>
        </p>
        <ThemeButton />
        <ReadingProgress />
      </header>
      <div class="layout">
        <Contents sections={SECTIONS} />
        <main>
          <div class="hero">
            <h1>
              Scrolling, as <em>signals</em>
            </h1>
            <p class="lead wide-only">
              Chats, feeds, waypoints, lazy content and reveals for Preact.
            </p>
          </div>
          {SECTIONS.map((section) => (
            <Section key={section.id} {...section} />
          ))}
          <div class="section">
            <h2>The page itself</h2>
            <p class="lead">
              The table of contents is <code>useScrollSpy</code>. The progress bar is one signal
              bound to one element, so scrolling re-renders nothing for it.
            </p>
            <Source file="contents.jsx" />
            <Source file="progress.jsx" />
          </div>
        </main>
      </div>
    </>
  );
}
