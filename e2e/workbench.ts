import { test as base, expect } from '@playwright/test';

export { expect };
export { examples } from '../test-support/problems.js';

/** The page as a user works it. It counts the clicks and drags that go through it. */
export class Workbench {
  pointerActions = 0;

  constructor(
    readonly page,
    private readonly scene = 'svg',
  ) {}

  async open(source?) {
    await this.page.goto(source === undefined ? '/' : `/#cube=${encodeURIComponent(source)}`);
    await expect(this.button('Solve')).toBeVisible();
  }

  button = (name) => this.page.getByRole('button', { name, exact: true });
  face = (part) => this.page.getByRole('button', { name: `Face ${part}:` });
  item = (name) => this.page.locator('.item > button.grow').filter({ has: this.page.getByText(name, { exact: true }) });
  label = (part) => this.page.locator(`.label[data-part="${part}"]`);

  get result() {
    return this.page.getByRole('status', { name: 'Result' });
  }

  get editor() {
    return this.page.getByRole('textbox', { name: 'Source' });
  }

  async click(target) {
    this.pointerActions++;
    await (typeof target === 'string' ? this.button(target) : target).click();
  }

  choose = (term) => this.click(this.page.getByRole('option', { name: term, exact: true }));

  async menu(button, entry) {
    await this.click(button);
    const named = (role) => this.page.getByRole(role, { name: entry, exact: true });
    await this.click(named('menuitem').or(named('menuitemradio')));
    await expect(this.page.getByRole('menu')).toHaveCount(0);
  }

  tab = (name) => this.page.getByRole('tab', { name }).click();

  /** A pixel of the scene, clear of any label, at which the face lights up. */
  async pixelOn(part, scene = this.scene) {
    const { page } = this;
    await expect
      .poll(() => page.locator('[data-scene]').evaluateAll((all) => all.map((each) => each.dataset.scene)))
      .toEqual([scene]);
    const lit = page.locator(`.hovered[data-lit="${part}"]`);
    // A popover that is closing may still move the list from under the pointer.
    await expect(async () => {
      await page.mouse.move(0, 0);
      await page.locator(`.face-list [data-part="${part}"]`).hover();
      await expect(lit).toHaveCount(1, { timeout: 2000 });
    }).toPass();
    const { x, y, width, height } = await lit.boundingBox();
    const shares = [0.5, 0.3, 0.7, 0.15, 0.85];
    for (const pixel of shares.flatMap((a) => shares.map((b) => [x + a * width, y + b * height]))) {
      if (await page.evaluate((at) => !!document.elementFromPoint(...at).closest('.label'), pixel)) continue;
      await page.mouse.move(...pixel);
      await page.evaluate(() => new Promise(requestAnimationFrame));
      if (await lit.count()) return pixel;
    }
    throw new Error(`No part of face ${part} can be seen`);
  }

  async clickInScene(part, scene?) {
    this.pointerActions++;
    await this.page.mouse.click(...(await this.pixelOn(part, scene)));
    await expect(this.face(part)).toHaveAttribute('aria-expanded', 'true');
  }

  async put(part, term) {
    await this.clickInScene(part);
    await this.choose(term);
    await expect(this.face(part)).toHaveAccessibleName(`Face ${part}: ${term}`);
  }

  async drag(name, part) {
    this.pointerActions++;
    const pixel = await this.pixelOn(part);
    await this.item(name).hover();
    await this.page.mouse.down();
    await this.page.mouse.move(...pixel, { steps: 4 });
    await this.page.mouse.up();
  }

  async solve() {
    await this.click('Solve');
    await expect(this.result).toHaveText(/^Solved/);
  }

  /** The document, read from the editor. */
  async source() {
    await this.tab('Source');
    await expect(this.editor).toBeVisible();
    return (await this.page.locator('.cm-line').allTextContents()).join('\n');
  }

  async typeAtEnd(text) {
    await this.tab('Source');
    await this.editor.press('ControlOrMeta+End');
    await this.page.keyboard.insertText(text);
  }

  clipboard = () => this.page.evaluate(() => navigator.clipboard.readText());
}

function withoutWebGl() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...rest);
  };
}

/**
 * Any uncaught error in the page fails the test. With no graphics card WebGL is slow, so the picture is drawn as SVG
 * unless the test has the tag @webgl.
 */
export const test = base.extend({
  bench: async ({ page }, use, { tags }) => {
    const [errors, hasWebGl] = [[], tags.includes('@webgl')];
    page.on('pageerror', (error) => errors.push(error.message));
    if (!hasWebGl) await page.context().addInitScript(withoutWebGl);
    await use(new Workbench(page, hasWebGl ? 'webgl' : 'svg'));
    expect(errors).toEqual([]);
  },
});
