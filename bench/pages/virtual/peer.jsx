import { Virtualizer } from 'virtua';
import { indexes } from '../shared/drive.js';
import { drawRow, driveUneven } from '../shared/uneven.jsx';

const list = { current: null };

const List = () => (
  <div class="log" style="overflow-anchor:none">
    <Virtualizer data={indexes} itemSize={50} ref={list}>
      {drawRow}
    </Virtualizer>
  </div>
);

driveUneven(List, (index) => list.current.scrollToIndex(index));
