/** Sends a message to tests/run.js, if that is what started this process. */
export function tell(type, details) {
  return new Promise((resolve) => {
    if (process.connected) process.send({ type, ...details }, resolve);
    else resolve();
  });
}
