import { SHAPES } from '../../../syntax/names.js';
import { range } from '../../../util/collections.js';
import { add, MAX_NEW_DIMENSIONS } from '../../state/outline.js';
import { useWorkbench } from '../../ui/hooks.js';
import { Menu, MenuItem } from '../../ui/Menu.js';

/** Where there are several types, each button asks which one. */
export function AddButtons({ kind }: { readonly kind: 'cell' | 'goal' }) {
  const types = useWorkbench((state) => state.document.problem.types) ?? [];
  const suffix = kind === 'goal' ? ' goal' : '';
  const adder = (shape: string, arity: number) => {
    const button = (onClick?: () => void) => (
      <button key={shape} aria-label={`Add a ${shape}${suffix}`} onClick={onClick}>
        + {shape}
      </button>
    );
    if (types.length < 2) return button(() => add(kind, arity));
    return (
      <Menu key={shape} trigger={button()}>
        {types.map(({ name }) => (
          <MenuItem key={name} onSelect={() => add(kind, arity, name)}>
            in <code>{name}</code>
          </MenuItem>
        ))}
      </Menu>
    );
  };
  return (
    <div className="adders">
      {SHAPES.map(adder).slice(kind === 'goal' ? 1 : 0)}
      <Menu
        trigger={
          <button aria-label={`Add an n-cube${suffix}`} title="More dimensions">
            4D+
          </button>
        }
      >
        {range(MAX_NEW_DIMENSIONS + 1)
          .slice(SHAPES.length)
          .map((arity) => (
            <MenuItem key={arity} onSelect={() => add(kind, arity)}>
              {arity} dimensions
            </MenuItem>
          ))}
      </Menu>
    </div>
  );
}
