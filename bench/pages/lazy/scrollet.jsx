import { Lazy } from 'scrollet';
import { checkMounted } from '../shared/checks.js';
import { Card } from '../shared/content.jsx';
import { driveList } from '../shared/list.jsx';

function Row({ index }) {
  return (
    <Lazy height={200} margin={200}>
      <Card index={index} />
    </Lazy>
  );
}

driveList(Row, checkMounted);
