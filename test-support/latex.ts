import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const hasLatex =
  spawnSync('kpsewhich', ['tikz.sty']).status === 0 && spawnSync('pdftotext', ['-v']).status === 0;

/** The text that pdfLaTeX prints for a piece of an article. It throws what LaTeX holds against it. */
export function printedByLatex(body) {
  const cwd = mkdtempSync(join(tmpdir(), 'kanvas-latex-'));
  try {
    const packages = body.includes('tikzpicture') ? '\\usepackage{tikz}' : '';
    const article = `\\documentclass{article}${packages}\\pagestyle{empty}\\begin{document}\n${body}\n\\end{document}\n`;
    writeFileSync(join(cwd, 'paper.tex'), article);
    const flags = ['-no-shell-escape', '-interaction=nonstopmode', '-halt-on-error'];
    const { status, stdout } = spawnSync('pdflatex', [...flags, 'paper.tex'], { cwd, encoding: 'utf8' });
    if (status !== 0) throw new Error(stdout.slice(-1500));
    return spawnSync('pdftotext', ['paper.pdf', '-'], { cwd, encoding: 'utf8' }).stdout;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
