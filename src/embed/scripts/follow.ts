import { follow } from '../features/follow.js';
import { install } from '../page.js';

install([follow]);
