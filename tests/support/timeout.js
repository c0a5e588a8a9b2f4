export const defaultTimeout = Number(process.env.SCROLLET_TIMEOUT) || 60_000;

export class TimeoutError extends Error {}

export function withTimeout(promise, milliseconds, what) {
  let timer;
  const expiry = new Promise((_, reject) => {
    const fail = () => reject(new TimeoutError(`${what} timed out after ${milliseconds} ms`));
    timer = setTimeout(fail, milliseconds);
  });
  return Promise.race([promise, expiry]).finally(() => clearTimeout(timer));
}
