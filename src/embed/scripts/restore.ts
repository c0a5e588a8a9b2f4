import { restore } from '../features/restore.js';
import { install } from '../page.js';

install([restore]);
