import { dwell } from '../features/dwell.js';
import { install } from '../page.js';

install([dwell]);
