import { render } from 'preact';
import '../styles/index.css';
import { App } from './app.jsx';
import { countObservers } from './observers.js';

countObservers();
render(<App />, document.getElementById('app'));
