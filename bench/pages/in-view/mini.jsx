import { useInView } from 'scrollet/mini';
import { checkMarked } from '../shared/checks.js';
import { driveList } from '../shared/list.jsx';

function Row({ index }) {
  const { ref, inView } = useInView();
  return (
    <div ref={ref} class="row" data-in-view={inView.value}>
      Row {index}
    </div>
  );
}

driveList(Row, checkMarked);
