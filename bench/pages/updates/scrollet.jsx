import { VirtualList } from 'scrollet';
import { drawItem, driveUpdates, ESTIMATE, keyOf } from '../shared/updates.jsx';

const list = { current: null };

const List = ({ items }) => (
  <div class="log">
    <VirtualList items={items} getKey={keyOf} estimate={ESTIMATE} storeRef={list}>
      {drawItem}
    </VirtualList>
  </div>
);

driveUpdates(List, (index) => list.current.scrollToIndex(index));
