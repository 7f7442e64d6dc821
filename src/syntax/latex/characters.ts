// Nothing that a user wrote reaches LaTeX as it stands but ASCII letters, digits and a few harmless marks.

const table = (entries: string): ReadonlyMap<string, string> =>
  new Map(entries.split(/\s+/).map((entry) => [entry.charAt(0), entry.slice(1)]));

/** Each character with its spelling in mathematics. Greek capitals that look like Latin ones have no command. */
const SYMBOLS = table(
  String.raw`α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota κ\kappa
  λ\lambda μ\mu ν\nu ξ\xi οo π\pi ρ\rho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega
  Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
  ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX ℓ\ell ⋆\star ∧\wedge ∨\vee ∙\cdot ·\cdot •\bullet →\to ↦\mapsto
  ≠\neq ≡\equiv ≈\approx ×\times …\ldots ′{}' ″{}'' ‴{}'''`,
);

/** Combining marks, with the commands that put them on a letter. */
const ACCENTS = table(
  '\u0300` \u0301\' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308" \u030Ar \u030BH \u030Cv \u0327c',
);

const LETTERS = table(String.raw`ß\ss æ\ae Æ\AE œ\oe Œ\OE ø\o Ø\O`);

/** A character as it is spelt in mathematics, if LaTeX itself has it there. */
export function mathSymbol(character: string): string | undefined {
  const plain = character.normalize('NFKC');
  if (/^[₀-ₜᵢ-ᵥⱼ]$/.test(character) && /^[a-z\d]$/.test(plain)) return `{}_{${plain}}`;
  if (/^[⁰-ⁿ¹²³ʰ-ʸᵃ-ᵛ]$/.test(character) && /^[a-z\d]$/.test(plain)) return `{}^{${plain}}`;
  return SYMBOLS.get(character);
}

/** A character that is not ASCII, in text. One that pdfLaTeX has no glyph for is shown by its code point. */
export function textLetter(character: string): string {
  const [letter = '', mark = '', ...more] = character.normalize('NFD');
  const accent = /^[a-z]$/i.test(letter) && more.length === 0 && ACCENTS.get(mark);
  if (accent) return `\\${accent}{${letter}}`;
  const command = LETTERS.get(character);
  return command
    ? `{${command}}`
    : `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`;
}

/** Any text, for a typewriter font, which has every ASCII character at its own code. */
export const typewritten = (text: string): string =>
  text.normalize('NFC').replace(/[^a-zA-Z\d ()[\]=+.]|(?<=^| ) /gu, (character) => {
    if (character === ' ') return '\\ ';
    if (character === '~') return '\\ensuremath{\\sim}';
    if (character === ',') return '{,}';
    if (/[!-~]/.test(character)) return `{\\symbol{${character.charCodeAt(0)}}}`;
    const symbol = mathSymbol(character);
    return symbol ? `\\ensuremath{${symbol}}` : textLetter(character);
  });
