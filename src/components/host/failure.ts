/** What a function that draws a state is given. */
export interface RetryState {
  /** Why loading failed, in the error state. */
  error: Error | undefined;
  /** Loads now. */
  retry: () => void;
}

export const LOADING_LABEL = 'Loading…';
export const FAILED_LABEL = 'Could not load. Try again';
