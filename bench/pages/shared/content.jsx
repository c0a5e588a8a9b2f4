export function Card({ index }) {
  return (
    <article>
      <h2>Card {index}</h2>
      <p>Mounted on approach.</p>
    </article>
  );
}

export const imageProps = (index) => ({
  src: `/image/${index}?w=300&h=200`,
  alt: `Picture ${index}`,
  width: 300,
  height: 200,
});
