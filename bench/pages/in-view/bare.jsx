import { checkMarked } from '../shared/checks.js';
import { driveList } from '../shared/list.jsx';

let observer;

function observe(element) {
  observer ??= new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) target.dataset.inView = isIntersecting;
  });
  observer.observe(element);
  return () => observer.unobserve(element);
}

function Row({ index }) {
  return (
    <div ref={observe} class="row" data-in-view="false">
      Row {index}
    </div>
  );
}

driveList(Row, checkMarked);
