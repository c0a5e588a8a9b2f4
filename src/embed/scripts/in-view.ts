import { inView } from '../features/in-view.js';
import { install } from '../page.js';

install([inView]);
