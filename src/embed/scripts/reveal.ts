import { reveal } from '../features/reveal.js';
import { install } from '../page.js';

install([reveal]);
