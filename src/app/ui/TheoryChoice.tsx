import { THEORIES, type Theory } from '../../kernel/interval/theory.js';
import { capitalised } from '../../syntax/names.js';
import { THEORY_NAMES } from '../../syntax/theory-names.js';
import { Choice } from './Choice.js';

const OPERATORS: Record<Theory, string> = {
  cartesian: 'variables only',
  disjunctive: '∨',
  dedekind: '∨ ∧',
  demorgan: '∨ ∧ ~',
};

const OPTIONS = THEORIES.map((value) => ({ value, name: capitalised(THEORY_NAMES[value]), detail: OPERATORS[value] }));

export function TheoryChoice({
  among = THEORIES,
  ...props
}: {
  readonly among?: readonly Theory[];
  readonly label: string;
  readonly value: Theory;
  readonly onChange: (theory: Theory) => void;
}) {
  return <Choice {...props} options={OPTIONS.filter(({ value }) => among.includes(value))} />;
}
