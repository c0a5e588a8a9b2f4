import { VirtualList } from 'scrollet';
import { grid } from 'scrollet/extras';
import { drawCard, driveCards } from '../shared/cards.jsx';
import { indexes } from '../shared/drive.js';

const list = { current: null };

const Grid = () => (
  <div class="log">
    <VirtualList class="cards" extras={[grid]} items={indexes} estimate={150} storeRef={list}>
      {drawCard}
    </VirtualList>
  </div>
);

driveCards(Grid, (index) => list.current.scrollToIndex(index));
