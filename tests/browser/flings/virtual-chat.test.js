import { browserSuite } from '../../support/browser.js';
import { testStates } from './table.js';

const test = browserSuite('a virtual chat in Safari');

testStates(test, 'a virtual chat');

test.run();
