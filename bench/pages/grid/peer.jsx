import { VirtuosoGrid } from 'react-virtuoso';
import { drawCard, driveCards } from '../shared/cards.jsx';
import { size } from '../shared/drive.js';

const list = { current: null };

// Both draw 200px beyond the view.
const Grid = () => (
  <VirtuosoGrid
    ref={list}
    style={{ height: '400px' }}
    listClassName="cards"
    totalCount={size}
    increaseViewportBy={200}
    itemContent={drawCard}
  />
);

driveCards(Grid, (index) => list.current.scrollToIndex(index));
