import { spawn } from 'node:child_process';
import { once } from 'node:events';

// The second `read` returns when the pipe closes, which it does however this process ends.
// TERM comes first so that Xvfb can remove its lock file.
const script = `
  read group
  read _
  if [ -n "$group" ] && kill -TERM "-$group"; then
    for _ in 1 2 3 4 5 6 7 8 9 10; do kill -0 "-$group" && sleep 0.1; done
    kill -KILL "-$group"
  fi
  [ -z "$1" ] || rm -rf "$1"
`;

/**
 * Ends a process group and deletes its folder on `stop()`, or when this process dies.
 * A separate process does it, because exit handlers do not run after SIGKILL or in an endless loop.
 */
export function guard(folder = '') {
  const shell = spawn('/bin/sh', ['-c', script, 'guard', folder], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  const exited = once(shell, 'exit');
  return {
    /** `child` must have been spawned with `detached`, which makes it lead a group. */
    watch(child) {
      if (child.pid) shell.stdin.write(`${child.pid}\n`);
    },
    async stop() {
      shell.stdin.end();
      await exited;
    },
  };
}
