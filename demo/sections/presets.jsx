import { useSignal } from '@preact/signals';
import { Reveal } from 'scrollet';
// An app imports the presets it uses by name. The picker wants them all.
import * as animations from 'scrollet/animations';

const { merge, ...presets } = animations;

const familyOf = (name) => name.match(/^(\w+?)(In|Out)/)?.[1] ?? 'attention';
const NAMES = Object.keys(presets).sort();
const FAMILIES = [...new Set(NAMES.map(familyOf))].sort();

export function Presets() {
  const chosen = useSignal('tada');
  const plays = useSignal(0);

  function play(name) {
    chosen.value = name;
    plays.value++;
  }

  return (
    <div class="panel picker">
      <div class="stage">
        {/* `animate` plays on mount, and a new key mounts it afresh. */}
        <Reveal
          key={plays.value}
          class="actor"
          animate={plays.value ? presets[chosen.value] : undefined}
        >
          <img src="/icon.svg" alt="" width="96" height="96" />
        </Reveal>
        <button type="button" class="primary" onClick={() => play(chosen.value)}>
          Play {chosen}
        </button>
        <p class="note reduced-motion-only">Your system asks for reduced motion, so none plays.</p>
      </div>
      <div class="choices">
        {FAMILIES.map((family) => (
          <fieldset key={family}>
            <legend>{family}</legend>
            {NAMES.filter((name) => familyOf(name) === family).map((name) => (
              <label key={name}>
                <input
                  type="radio"
                  name="preset"
                  value={name}
                  checked={name === chosen.value}
                  onChange={() => play(name)}
                />
                {name}
              </label>
            ))}
          </fieldset>
        ))}
      </div>
    </div>
  );
}
