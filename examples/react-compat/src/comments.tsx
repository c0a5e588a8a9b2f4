import { useInView } from 'scrollet';

export default function Comments() {
  const { ref, inView } = useInView();
  return <p ref={ref}>The comments are {inView.value ? 'in view' : 'out of view'}.</p>;
}
