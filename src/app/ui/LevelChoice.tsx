import { Choice } from './Choice.js';
import { levelOption, LEVELS } from './levels.js';

const NO_LEVEL = { value: 'none', name: 'no h-level' };

interface Props {
  /** The name of the type, or of the cube of types. */
  readonly name: string;
  readonly level: number | undefined;
  readonly onChange: (level: number | undefined) => void;
}

export function LevelChoice({ name, level, onChange }: Props) {
  const higher = level !== undefined && level >= LEVELS.length ? [levelOption(level)] : [];
  return (
    <Choice
      label={`H-level of ${name}`}
      value={level === undefined ? NO_LEVEL.value : `${level}`}
      options={[NO_LEVEL, ...LEVELS, ...higher]}
      onChange={(value) => onChange(value === NO_LEVEL.value ? undefined : Number(value))}
    />
  );
}
