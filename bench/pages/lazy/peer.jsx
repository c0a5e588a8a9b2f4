import lazyload from 'react-lazyload';
import { checkMounted } from '../shared/checks.js';
import { Card } from '../shared/content.jsx';
import { driveList } from '../shared/list.jsx';

// The package is CommonJS.
const LazyLoad = lazyload.default;

function Row({ index }) {
  return (
    <LazyLoad height={200} offset={200} once>
      <Card index={index} />
    </LazyLoad>
  );
}

driveList(Row, checkMounted);
