/** The browser's find and select-all take in the whole page, so the log has one of its own. */
export function BuildLogDoor() {
  return (
    <a class="panel door" href="/build-log">
      <b>Run the build</b>
    </a>
  );
}
