/** Runs code that may throw, so that one failure never stops the work after it. */
export function guard<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch (error) {
    setTimeout(() => {
      throw error;
    });
  }
}

/** Hands an error to the page's own error handling without stopping the caller. */
export function throwLater(error: unknown): void {
  guard(() => {
    throw error;
  });
}
