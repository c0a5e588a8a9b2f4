import { useContext } from 'preact/hooks';
import { FollowContext } from './log.js';

export function useLogStore<Store>(): Store {
  const store = useContext(FollowContext);
  if (!store) throw new Error('useFollowContext needs a <Follow> above it.');
  return store as Store;
}
