import { Waypoint } from 'scrollet';
import { checkEntered } from '../shared/checks.js';
import { driveList } from '../shared/list.jsx';

const entered = new Set();

function Row({ index }) {
  return (
    <div class="row">
      <Waypoint onEnter={() => entered.add(index)} />
      Row {index}
    </div>
  );
}

driveList(Row, (rows, showing) => checkEntered(entered, rows, showing));
