import { Window } from 'happy-dom';
import { testInDom } from '../support/dom-suite.js';

const window = new Window({ url: 'http://localhost/' });
await testInDom('happy-dom', window, () => window.happyDOM.close());
