import { JSDOM } from 'jsdom';
import { testInDom } from '../support/dom-suite.js';

// As Jest and Vitest set it up.
const { window } = new JSDOM('<!doctype html>', {
  url: 'http://localhost/',
  pretendToBeVisual: true,
});
await testInDom('jsdom', window, () => window.close());
