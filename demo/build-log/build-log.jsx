import { render } from 'preact';
import '../styles/build-log.css';
import { ThemeButton } from '../page/theme-button.jsx';
import { link, linkTo } from './link.js';
import { Log } from './log.jsx';
import { isAnyOpen, lineCount, runBuild, setAllOpen, state } from './steps.js';

const STATES = { running: 'Running', passed: 'Passed', lost: 'The connection was lost' };

function Status() {
  const number = link.value?.number;
  const missing = state.value === 'running' ? 'Waiting for line' : 'There is no line';
  return (
    <p class="note" role="status">
      {STATES[state.value]}.
      {number > lineCount.value && ` ${missing} ${number.toLocaleString('en')}.`}
    </p>
  );
}

function Count() {
  return (
    <p class="observers">
      <b id="line-count">{lineCount.value.toLocaleString('en')}</b> lines
    </p>
  );
}

function goToLine(event) {
  event.preventDefault();
  linkTo(event.currentTarget.elements.line.valueAsNumber, 0.5);
}

function Page() {
  return (
    <>
      <header class="bar">
        <a class="brand" href="/">
          <img src="/icon.svg" alt="" width="28" height="28" />
          Scrollet
        </a>
        <Count />
        <ThemeButton />
      </header>
      <main class="build">
        <h1>Greenhouse firmware</h1>
        <p class="lead">
          Search for “frost” with your browser’s find, or select all and copy. Both reach every line
          of the open steps.
        </p>
        <div class="panel">
          <form class="toolbar" onSubmit={goToLine}>
            <input
              name="line"
              type="number"
              min="1"
              max="999999999"
              required
              placeholder="Line"
              aria-label="Line"
            />
            <button type="submit">Go</button>
            <button type="button" onClick={() => setAllOpen(!isAnyOpen.value)}>
              {isAnyOpen.value ? 'Collapse all' : 'Expand all'}
            </button>
            <Status />
          </form>
          <Log />
        </div>
      </main>
    </>
  );
}

render(<Page />, document.getElementById('app'));
runBuild();
