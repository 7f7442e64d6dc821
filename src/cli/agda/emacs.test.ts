import { execFile, spawnSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { hasAgda } from '../../../test-support/agda.js';
import { agdaModule, CLI, Project } from '../../../test-support/kanvas.js';

const hasAgdaMode = hasAgda && spawnSync('emacs', ['--batch', '--eval', "(require 'agda2-mode)"]).status === 0;

const FILE = agdaModule(
  'M',
  `module _ {𝔸 : Type} {w x y z : 𝔸} (p : w ≡ x) (q : x ≡ y) (r : y ≡ z) where
  pick : 𝔸
  pick = ?
  associate : p ∙ q ∙ r ≡ (p ∙ q) ∙ r
  associate = {- 𝔸 -} ?`,
);

const SCRIPT = `
(require 'agda2-mode)
(load ${JSON.stringify(resolve('editors/kanvas.el'))})
(setq kanvas-command '(${JSON.stringify(process.execPath)} ${JSON.stringify(CLI)}) make-backup-files nil)
(defun wait-for (isDone)
  (while (or (not (funcall isDone)) agda2-in-progress (process-live-p kanvas--process))
    (accept-process-output nil 0.05)))
(defun solve-goal (number)
  (agda2-goto-goal number)
  (call-interactively (key-binding (kbd "C-c C-k"))))
(find-file "M.agda")
(agda2-mode)
(agda2-load)
(wait-for (lambda () (agda2-goal-overlay 1)))
(solve-goal 0)
(wait-for (lambda () (with-current-buffer "*Messages*" (string-match-p "Kanvas: " (buffer-string)))))
(solve-goal 1)
(wait-for (lambda () (not (agda2-goal-overlay 1))))
(save-buffer)`;

// Under CI a missing Emacs fails the test.
test.skipIf(!hasAgdaMode && !process.env.CI)('in Emacs, C-c C-k gives the answer, or says why there is none', () =>
  Project.with({ 'M.agda': FILE, 'script.el': SCRIPT }, async (project) => {
    const options = { cwd: project.folder, env: { ...process.env, LC_ALL: 'C.UTF-8' }, timeout: 100_000 };
    const { stderr } = await promisify(execFile)('emacs', ['--batch', '-l', 'script.el'], options);
    expect(stderr).toMatch(/Kanvas: .*M\.agda:6:10: .* it is a program/);
    const saved = await project.read('M.agda');
    expect(saved).toMatch(/pick = \{!\s*!\}[^]*associate = \{- 𝔸 -\} \(?λ i j →[^!]*hcomp[^!]*$/);
    await writeFile(project.path('M.agda'), saved.replace(/\{!\s*!\}/, 'w'));
    expect(await project.complaint('M.agda')).toBe('');
  }),
);
