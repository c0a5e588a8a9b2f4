import { VList } from 'virtua';
import { drawItem, driveUpdates, ESTIMATE } from '../shared/updates.jsx';

const list = { current: null };

const List = ({ items, grows }) => (
  <VList
    data={items}
    itemSize={ESTIMATE}
    shift={grows === 'prepend'}
    ref={list}
    style={{ height: 400 }}
  >
    {drawItem}
  </VList>
);

driveUpdates(List, (index) => list.current.scrollToIndex(index));
