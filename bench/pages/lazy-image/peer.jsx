import { LazyLoadImage } from 'react-lazy-load-image-component';
import 'react-lazy-load-image-component/src/effects/opacity.css';
import { checkLoaded } from '../shared/checks.js';
import { imageProps } from '../shared/content.jsx';
import { driveList } from '../shared/list.jsx';

function Row({ index }) {
  return (
    <div class="frame">
      <LazyLoadImage {...imageProps(index)} threshold={200} effect="opacity" />
    </div>
  );
}

driveList(Row, checkLoaded);
