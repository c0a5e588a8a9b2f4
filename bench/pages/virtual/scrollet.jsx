import { VirtualList } from 'scrollet';
import { indexes } from '../shared/drive.js';
import { drawRow, driveUneven } from '../shared/uneven.jsx';

const list = { current: null };

const List = () => (
  <div class="log">
    <VirtualList items={indexes} estimate={50} storeRef={list}>
      {drawRow}
    </VirtualList>
  </div>
);

driveUneven(List, (index) => list.current.scrollToIndex(index));
