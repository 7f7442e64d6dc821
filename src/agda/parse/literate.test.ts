import { expect, test } from 'vitest';
import { codeOfLiterate } from './literate.js';

const F = '```';

// In each text, the words that Agda reads as code are `a` and `b`.
const TEXTS = [
  [
    'A.lagda',
    'no\n\\begin{code}[hide] no\na\n  \\end{code} no\n% \\begin{code}\nno\n5\\% \\begin{code}\nb\n\\end{code}',
  ],
  ['A.lagda.tex', `${F}\nno\n${F}\n\\begin{code}\na\nb`],
  ['A.lagda.md', `no 𝔸\n${F}agda\na\n${F}\n${F}haskell\nno\n${F}\nno\n<!-- ${F}\nb\n  ${F} \n-->`],
  ['A.lagda.typ', `\\begin{code}\nno\n${F}agda\na\nb\n${F}`],
  ['A.lagda.rst', 'no::\n\n  a\n\n no\n.. note::\n\n  no\n::\nno\n  no\n..\n  ::\n    b\n  no'],
  ['A.lagda.org', '#+BEGIN_SRC agda2 :x y\na\n#+END_SRC\n#+begin_src agda2-x\nno\n#+end_src\n#+begin_src agda2\nb'],
  ['A.lagda.tree', '\\p{no}\n\\agda{\na\n}\n% \\agda{\nno\n\\agda{\nb\n } no'],
];

test.each(TEXTS)('the code of %s is kept in its place, with any line ends', (name, text) => {
  for (const source of [text, text.replaceAll('\n', '\r\n')]) {
    const code = codeOfLiterate(source, name);
    expect(code.trim().split(/\s+/)).toEqual(['a', 'b']);
    expect(code).toHaveLength(source.length);
    expect(code.split('').every((unit, index) => unit === ' ' || unit === source[index])).toBe(true);
  }
});

test.each(['A.agda', '-', 'my.lagda.files/A.agda'])('%s is not literate', (name) => {
  expect(codeOfLiterate('a = ?', name)).toBe('a = ?');
});
