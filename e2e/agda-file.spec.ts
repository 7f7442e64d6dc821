import AxeBuilder from '@axe-core/playwright';
import { writeFile } from 'node:fs/promises';
import { hasAgda } from '../test-support/agda.js';
import { agdaModule, Project } from '../test-support/kanvas.js';
import { expect, test } from './workbench.js';

const SPACES = agdaModule('Spaces', 'data Cap (A : Type) : Type where\n  top bottom : Cap A\n  rib : A → top ≡ bottom');

const FILE = agdaModule(
  'Proofs',
  `cancel : {A : Type} (a : A) → rib a ∙ sym (rib a) ≡ refl
cancel a = {! !}

pick : {A : Type} → Cap A
pick = ?

back : {A B : Type} (f : A → B) {x y : A} → x ≡ y → f y ≡ f x
back f p = ?`,
  ['Spaces'],
);

test.skip(!hasAgda);

const inProject = (page, use) =>
  Project.with({ 'Spaces.agda': SPACES, 'Proofs.agda': FILE }, async (project) => {
    const server = await project.serve('Proofs.agda');
    await page.goto(server.address.href);
    const holes = page.getByRole('list', { name: 'Holes in the file' }).getByRole('listitem');
    const [summary, verdict] = ['Holes', 'File'].map((name) => page.getByRole('status', { name }));
    await expect(summary).toHaveText(/^3 holes\. Agda [\d.]+ checks/);
    await use({ project, server, holes, summary, verdict });
  });

test('a hole goes from the file to a picture, and its proof back into the file', ({ bench, page }) =>
  inProject(page, async ({ project, holes, summary, verdict }) => {
    await expect(holes).toHaveText([/cancel line 6/, /pick line 9.*it is a program/, /back line 12/]);
    await expect(holes.first().locator('svg path').first()).toBeVisible();
    await expect(bench.face('i = 0')).toHaveAccessibleName('Face i = 0: (rib_a ∙ sym rib_a)(j)');
    await bench.solve();
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
    await bench.click('Write to file');
    await expect(verdict).toHaveText('Written to Proofs.agda. Agda has checked it.');
    await expect(summary).toHaveText(/^2 holes/);

    await bench.click('Next hole');
    await bench.click('Work by hand');
    await bench.choose('f_y');
    await page.reload();
    await expect(page.getByText('2 holes are left for you')).toBeVisible();
    await bench.solve();
    await expect(page.getByRole('group', { name: 'Term for the hole' })).toContainText('hcomp');
    await expect(page.getByRole('button', { name: /^Lemmas/ })).toHaveCount(0);
    await bench.click('Write to file');
    await expect(holes).toHaveText([/pick/]);
    const written = await project.read('Proofs.agda');
    expect(written).toMatch(/back f p = λ i →\s+hcomp[^]*f \(p /);
    await writeFile(project.path('Proofs.agda'), written.replace('pick = ?', 'pick = top'));
    await expect(summary).toHaveText(/^No holes are left/);
    expect(await project.complaint('Proofs.agda')).toBe('');
  }));

test('the page follows the file as it is saved, and says what has gone wrong', ({ bench, page }) =>
  inProject(page, async ({ project, server, summary }) => {
    await writeFile(project.path('Proofs.agda'), FILE.replace('rib a ∙ sym (rib a)', 'sym (rib a) ∙ rib a'));
    await expect(bench.face('i = 0')).toHaveAccessibleName('Face i = 0: (sym rib_a ∙ rib_a)(j)');
    await writeFile(project.path('Proofs.agda'), `${FILE}wrong = nowhere\n`);
    await expect(page.getByText(/Proofs\.agda:13:9: Agda cannot load this file\. Not in scope/)).toBeVisible();
    await expect(summary).toHaveText(/will not check/);
    server.child.kill('SIGINT');
    await expect(summary).toHaveText(/command has stopped/);
  }));
