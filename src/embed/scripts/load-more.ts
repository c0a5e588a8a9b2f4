import { loadMore } from '../features/load-more.js';
import { install } from '../page.js';

install([loadMore]);
