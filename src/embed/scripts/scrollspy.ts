import { scrollspy } from '../features/scrollspy.js';
import { install } from '../page.js';

install([scrollspy]);
