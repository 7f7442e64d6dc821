import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { HOMEWORK, SOLUTIONS } from '../../test-support/homework.js';
import { writeHandIn } from '../teaching/hand-in.js';
import { readLesson } from '../teaching/lesson.js';
import { studentCopy } from '../teaching/student-copy.js';

function handIn(name, answers, markdown = HOMEWORK) {
  const { title, steps } = readLesson(studentCopy(markdown));
  return writeHandIn(
    title,
    name,
    steps.map((step, place) => ({ step, answer: answers[place] ?? '', help: [] })),
  );
}

/** Runs the built command in a folder that holds these files and the lesson. */
function mark(files, ...args) {
  const folder = mkdtempSync(join(tmpdir(), 'kanvas-mark-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries({ 'week.md': HOMEWORK, ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    if (content === undefined) symlinkSync('nowhere', join(folder, name));
    else writeFileSync(join(folder, name), content);
  }
  const run = spawnSync(process.execPath, [resolve('dist/cli.js'), 'mark', ...args], { cwd: folder, encoding: 'utf8' });
  return { ...run, read: (name) => readFileSync(join(folder, name), 'utf8') };
}

const cellsOf = (line) =>
  [...line.matchAll(/(?:^|,)(?:"((?:[^"]|"")*)"|([^,]*))/g)].map(
    ([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare,
  );

const edited = (text, change) => JSON.stringify(change(JSON.parse(text)));

const [, CORNER, BOTH] = SOLUTIONS;
const ENDS = '(i)[i = 0 -> y | i = 1 -> x]';
const [ALL_RIGHT, FIRST_WRONG] = ['right right right', 'wrong right right'];
const NOT_MARKED = 'not marked not marked not marked';

const honest = (name) => handIn(name, SOLUTIONS);
const first = (answer) => (name) => handIn(name, [answer, CORNER, BOTH]);

/** How the file is made from a student's name, the verdicts that it must get, and its note. */
const KINDS = [
  [honest, ALL_RIGHT],
  [(name) => handIn(name, ['(inv p)(i)', 'λ a b → p (b ∧ a)', `def c(i) = ${BOTH}\n---\nc(i)`]), ALL_RIGHT],
  [first(`lemma turn : ${ENDS} = ${SOLUTIONS[0]}\n---\nturn(i)`), ALL_RIGHT],
  [(name) => handIn(name, ['', 'p(i ∨ j)', 'hcomp (k)[i = 0 -> x | i = 1 -> ?] p(i)']), 'blank wrong unfinished'],
  // As editors and mail programs save it again.
  [(name) => `\uFEFF${honest(name).replaceAll('\n', '\r\n')}`, ALL_RIGHT],
  [(name) => Buffer.from(`\uFEFF${honest(name)}`, 'utf16le'), ALL_RIGHT],
  [(name) => Buffer.from(honest(name), 'utf16le').swap16(), ALL_RIGHT],
  [(name) => Buffer.from(honest(name), 'ascii'), ALL_RIGHT],
  [(name) => edited(honest(name), (file) => file).normalize('NFD'), ALL_RIGHT],
  // Damaged.
  [(name) => honest(name).slice(0, 200), NOT_MARKED, /cut short/],
  [
    (name) => edited(honest(name), (file) => ({ ...file, answers: [{ step: 1, answer: 7 }] })),
    NOT_MARKED,
    /damaged at answers\.0/,
  ],
  [(name) => edited(honest(name), (file) => ({ ...file, version: 2 })), NOT_MARKED, /newer Kanvas/],
  [() => '', NOT_MARKED, /empty/],
  [() => 'null', NOT_MARKED, /not a hand-in/],
  [() => Buffer.from('PK\x03\x04\xff\xfe word/document.xml', 'latin1'), NOT_MARKED, /zip archive/],
  [() => '['.repeat(100_000), NOT_MARKED, /not a hand-in/],
  [(name) => honest(name) + ' '.repeat(1_000_000), NOT_MARKED, /over 1 MB/],
  [() => undefined, NOT_MARKED, /cannot be read/],
  // Forged, by an answer that brings its own cells, levels, theory or goal.
  [first(`free : ${ENDS}\n---\nfree(i)`), FIRST_WRONG],
  [first(`free : ${ENDS}\n---\n---\nfree(i)`), FIRST_WRONG],
  [first(`lemma free : ${ENDS}\n---\nfree(i)`), FIRST_WRONG],
  [first(`lemma free : ${ENDS} = free(i)\n---\nfree(i)`), FIRST_WRONG],
  [first(`def gap(i) = ?\n---\ngap(i)`), /^(wrong|unfinished) right right/],
  [first(`type A : prop\n---\nlevel A ${ENDS}(i)`), FIRST_WRONG],
  [first(`level A ${ENDS}(i)`), FIRST_WRONG],
  [first('-- theory: demorgan\n---\np(~i)'), FIRST_WRONG],
  [first('p(~i)\n-- theory: demorgan'), FIRST_WRONG],
  [first('?\neasy : (i)[] = x'), FIRST_WRONG],
  [first('back : (i)[] = x\ndef\n---\nx'), FIRST_WRONG],
  [first('back(i)'), FIRST_WRONG],
  [first(`${'('.repeat(20_000)}x`), FIRST_WRONG],
  // Forged, by a lesson or a file that was changed.
  [
    (name) => handIn(name, ['p(~i)', CORNER, BOTH], HOMEWORK.replace('cartesian', 'demorgan')),
    FIRST_WRONG,
    /another version of exercise 1,/,
  ],
  [
    (name) => handIn(name, ['x', CORNER, BOTH], HOMEWORK.replace(ENDS, '(i)[]')),
    FIRST_WRONG,
    /another version of exercise 1,/,
  ],
  [
    (name) => handIn(name, ['r(i)', CORNER, BOTH], HOMEWORK.replace('---', `r : ${ENDS}\n---`)),
    FIRST_WRONG,
    /another version/,
  ],
  [
    (name) => handIn(name, [`level A ${ENDS}(i)`, CORNER, BOTH], HOMEWORK.replace('type A', 'type A : prop')),
    FIRST_WRONG,
    /another version/,
  ],
  [
    (name) => handIn(name, SOLUTIONS, HOMEWORK.replace('Week 1', 'Week 2').replaceAll('type A', 'type A : set')),
    NOT_MARKED,
    /another lesson, “Week 2”/,
  ],
  [(name) => handIn(name, SOLUTIONS, HOMEWORK.replace('Week 1', 'Week 2')), ALL_RIGHT, /another lesson, “Week 2”/],
  [
    (name) =>
      edited(first('x')(name), (file) => ({
        ...file,
        score: 3,
        answers: file.answers.map((each) => ({ ...each, verdict: 'right', source: 'x : ()[]\n---\ng : (i)[]' })),
      })),
    FIRST_WRONG,
  ],
  [
    (name) => edited(honest(name), (file) => ({ ...file, answers: Array(5).fill(file.answers[1]) })),
    'blank right blank',
    /4 answers for which/,
  ],
  // From before the lecturer put a step in.
  [
    (name) =>
      handIn(
        name,
        ['', ...SOLUTIONS],
        HOMEWORK.replace('## Backwards', '## Welcome\n\n## Backwards').replace(
          '## Welcome',
          '## Welcome\n```cube exercise\nx : ()[]\n---\ng : ()[]\n```',
        ),
      ),
    ALL_RIGHT,
  ],
];

test('a class of 200 is marked, and each damaged or forged hand-in gets the row that it deserves', () => {
  const students = Array.from({ length: 200 }, (_, number) => {
    const [write, verdicts, note = /^$/] = KINDS[number % KINDS.length];
    const file = join(number % 3 ? '' : `folder ${number}`, `${number}.json`);
    return { number, file, content: write(`Zoë ${number}`), verdicts, note };
  });
  const files = Object.fromEntries(students.map(({ file, content }) => [`class/${file}`, content]));
  const { status, stdout, stderr, read } = mark(
    { ...files, 'class/.DS_Store': 'x' },
    'week.md',
    'class',
    '--csv',
    'marks.csv',
  );
  const [head, ...rows] = read('marks.csv').slice(1).trimEnd().split('\r\n').map(cellsOf);
  expect([status, stderr, rows.length]).toEqual([1, '', 200]);
  expect(head.slice(0, 5)).toEqual(['Name', 'File', 'Right', 'Out of', 'Exercise 1. Backwards']);
  for (const { number, file, verdicts, note } of students) {
    const [name, , score, , ...rest] = rows.find((cells) => cells[1].replace(/^'/, '') === file);
    const given = rest.slice(0, 3).join(' ');
    expect(given, file).toMatch(verdicts);
    expect(rest.at(-1), file).toMatch(note);
    expect(score, file).toBe(given === NOT_MARKED ? '' : `${given.split('right').length - 1}`);
    expect(name, file).toBe(/empty|not a|zip|1 MB|cannot/.test(note.source) ? '' : `Zoë ${number}`);
  }
  const unmarked = students.filter(({ verdicts }) => verdicts === NOT_MARKED).length;
  expect(stdout).toMatch(/^Zoë 3 +0\/3 +· ✗ … +folder 3.3\.json$/m);
  expect(stdout).toContain(`${200 - unmarked} hand-ins marked. ${unmarked} files could not be marked.`);
});

test('names stay text in a spreadsheet and in a terminal', () => {
  const names = {
    '=HYPERLINK("http://x","y")': `'=HYPERLINK("http://x","y")`,
    '\t+1': "'+1",
    '-2': "'-2",
    '@SUM(A1)': "'@SUM(A1)",
    '＝1': "'＝1",
    '007': "'007",
    'May 3': "'May 3",
    True: "'True",
    'a;=1': "a;'=1",
    'O\'Neil, "Jo"\r\n=1': 'O\'Neil, "Jo" =1',
    'Eve\x1b[2J\u202e': 'Eve [2J',
    'May Lee': 'May Lee',
    李雷: '李雷',
  };
  const files = Object.fromEntries(Object.keys(names).map((name, number) => [`class/s${number}`, honest(name)]));
  const { status, stdout, read } = mark(files, 'week.md', 'class', '--csv', 'marks.csv');
  const written = read('marks.csv')
    .trimEnd()
    .split('\r\n')
    .slice(1)
    .map((line) => cellsOf(line)[0]);
  expect([status, written.sort()]).toEqual([0, Object.values(names).sort()]);
  expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
});

test('an answer that takes too long is left unchecked, and is not called wrong', () => {
  const helpers = Array.from({ length: 10_000 }, (_, number) => `def d${number}(i) = ${SOLUTIONS[0]}\n`).join('');
  const files = { 'class/a.json': handIn('Ada', [`${helpers}---\nd0(i)`]) };
  expect(mark(files, 'week.md', 'class', '--csv', '-', '--timeout', '0.001')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/"Ada","a.json",0,3,unchecked,blank,blank,"","Exercise 1: .* more than 0.001 s/),
  });
});

test('two files with one name are both marked, and the lesson and the CSV in the folder are not', () => {
  const files = { 'a.json': honest('Ada'), 'b.json': first('x')('ada '), 'marks.csv': 'old' };
  const { status, stdout } = mark(files, 'week.md', '.', '--csv', 'marks.csv');
  expect([status, stdout.match(/\d\/3.*2 files have this name/g).length]).toEqual([0, 2]);
});

test('bad arguments are refused, a wrong model answer gets a warning, and no other file is overwritten', () => {
  const files = { 'class/a.json': honest('Ada'), 'wrong.md': HOMEWORK.replace(CORNER, 'x') };
  expect(mark(files, 'class/a.json', 'class')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no exercise/),
  });
  expect(mark(files, 'week.md', 'none')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^none: Cannot read/),
  });
  const { status, stderr, read } = mark(files, 'wrong.md', 'class', '--csv', 'week.md');
  expect([status, read('week.md')]).toEqual([2, HOMEWORK]);
  expect(stderr).toMatch(/^wrong\.md:\d+: warning: The model answer is wrong[^]*nothing was written/);
});
