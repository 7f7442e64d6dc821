import { ONLY_TYPE } from '../../../kernel/terms/term.js';
import { addDependentFunction, addFamilyOfTypes, addLineOfTypes, familiesOfTypes } from '../../state/varying-types.js';
import { useWorkbench } from '../../ui/hooks.js';
import { MenuHeading, MenuItem } from '../../ui/Menu.js';

/** This keeps the menu short. The ends of a line can be changed once it is there. */
const MAX_TYPES_PAIRED = 3;

/** The entries of the menu that adds a type that varies. */
export function VaryingTypes() {
  const problem = useWorkbench((state) => state.document.problem);
  const types = problem.types?.length ? problem.types : [ONLY_TYPE];
  const [paired, families] = [types.slice(0, MAX_TYPES_PAIRED), familiesOfTypes(problem)];
  return (
    <>
      <MenuHeading>A family of types</MenuHeading>
      {types.map(({ name }, place) => (
        <MenuItem key={name} onSelect={() => addFamilyOfTypes(place)}>
          a type for each point of <code>{name}</code>
        </MenuItem>
      ))}
      <MenuHeading>A line of types</MenuHeading>
      {paired.flatMap((from, start) =>
        paired.map((to, end) => (
          <MenuItem key={`${start} ${end}`} onSelect={() => addLineOfTypes(start, end)}>
            from <code>{from.name}</code> to <code>{to.name}</code>
          </MenuItem>
        )),
      )}
      {families.length > 0 && <MenuHeading>A dependent function</MenuHeading>}
      {families.map((family) => (
        <MenuItem key={family.name} onSelect={() => addDependentFunction(family)}>
          a point in each type of <code>{family.name}</code>
        </MenuItem>
      ))}
    </>
  );
}
