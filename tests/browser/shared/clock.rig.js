/** Makes each frame last 16 ms by the page's clock, so that a glide takes as many on a busy machine. */
export function timeByFrames() {
  // Kept now, so that a test which counts the library's frames does not count these.
  const { requestAnimationFrame } = window;
  let now = performance.now();
  performance.now = () => now;
  requestAnimationFrame(function tick() {
    now += 16;
    requestAnimationFrame(tick);
  });
}
