import type { Cell } from '../../../kernel/terms/term.js';
import { take } from '../../../util/sequences.js';
import { addFunction, addHomotopy, possibleHomotopies, usualSignature } from '../../state/families.js';
import { addType, setLevel } from '../../state/types.js';
import { useWorkbench } from '../../ui/hooks.js';
import { LEVELS } from '../../ui/levels.js';
import { Menu, MenuHeading, MenuItem } from '../../ui/Menu.js';
import { VaryingTypes } from './VaryingTypes.js';

/** These keep the menus short. Any other signature can be chosen once the family is there. */
const MAX_TYPES_PAIRED = 6;
const MAX_HOMOTOPIES = 24;

function AddFunction() {
  const problem = useWorkbench((state) => state.document.problem);
  const types = (problem.types ?? []).slice(0, MAX_TYPES_PAIRED);
  const button = (onClick?: () => void) => (
    <button aria-label="Add a function" onClick={onClick}>
      + function
    </button>
  );
  if (types.length < 2) return button(() => addFunction(usualSignature(problem)));
  return (
    <Menu trigger={button()}>
      {types.flatMap((from) =>
        types.map((to) => (
          <MenuItem key={`${from.name} ${to.name}`} onSelect={() => addFunction({ from: [from], to })}>
            <code>
              {from.name} → {to.name}
            </code>
          </MenuItem>
        )),
      )}
    </Menu>
  );
}

const composed = (maps: readonly Cell[]): string => maps.map(({ name }) => name).join(' ∘ ') || 'id';

function Homotopies() {
  const problem = useWorkbench((state) => state.document.problem);
  return (
    <>
      <MenuHeading>A path for each point</MenuHeading>
      {take(possibleHomotopies(problem), MAX_HOMOTOPIES).map((homotopy, place) => (
        <MenuItem key={place} onSelect={() => addHomotopy(homotopy)}>
          from <code>{composed(homotopy.ends[0])}</code> to <code>{composed(homotopy.ends[1])}</code>
        </MenuItem>
      ))}
      <MenuItem onSelect={() => addHomotopy(usualSignature(problem))}>with ends to be chosen</MenuItem>
    </>
  );
}

export function TypeButtons() {
  const hasTypes = useWorkbench((state) => state.document.syntax.types.length > 0);
  return (
    <div className="adders more">
      <button aria-label="Add a type" onClick={addType}>
        + type
      </button>
      <AddFunction />
      <Menu trigger={<button aria-label="Add a homotopy">+ homotopy</button>}>
        <Homotopies />
      </Menu>
      <Menu trigger={<button aria-label="Add a type that varies">+ varying</button>}>
        <VaryingTypes />
      </Menu>
      {!hasTypes && (
        <Menu trigger={<button aria-label="Give the type an h-level">h-level</button>}>
          {LEVELS.map(({ level, name, detail }) => (
            <MenuItem key={level} detail={detail} onSelect={() => setLevel(0, level)}>
              {name}
            </MenuItem>
          ))}
        </Menu>
      )}
    </div>
  );
}
