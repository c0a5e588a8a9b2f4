import { browserSuite } from '../../support/browser.js';
import { testStates } from './table.js';

const test = browserSuite('a feed on the page in Safari');

testStates(test, 'a feed on the page');

test.run();
