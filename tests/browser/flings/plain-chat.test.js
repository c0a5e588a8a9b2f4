import { browserSuite } from '../../support/browser.js';
import { testStates } from './table.js';

const test = browserSuite('a plain chat in Safari');

testStates(test, 'a plain chat');

test.run();
