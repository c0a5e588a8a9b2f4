import { LazyImage } from 'scrollet';
import { checkLoaded } from '../shared/checks.js';
import { imageProps } from '../shared/content.jsx';
import { driveList } from '../shared/list.jsx';

function Row({ index }) {
  return (
    <div class="frame">
      <LazyImage {...imageProps(index)} margin={200} />
    </div>
  );
}

driveList(Row, checkLoaded);
