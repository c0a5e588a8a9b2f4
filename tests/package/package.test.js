// One file for the runner, so that these suites share a process and with it one packed tarball.
import './suites/install.js';
import './suites/entries.js';
import './suites/types.js';
import './suites/vite.js';
import './suites/react.js';
import './suites/server.js';
