import { lazyImage } from '../features/lazy-image.js';
import { install } from '../page.js';

install([lazyImage]);
