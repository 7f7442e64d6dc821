// The key sequences of Agda's input method, for the symbols that an answer may need.

const GREEK = `alpha α a,beta β b,gamma γ g,delta δ d,epsilon ε e,zeta ζ z,eta η h,theta θ th,iota ι i,kappa κ k,\
lambda λ l,mu μ m,nu ν n,xi ξ x,pi π p,rho ρ r,sigma σ s,tau τ t,phi φ f,chi χ c,psi ψ ps,omega ω o,\
Gamma Γ G,Delta Δ D,Theta Θ TH,Sigma Σ S,Phi Φ F,Psi Ψ P,Omega Ω O`;

/** Each sequence is typed after a backslash. */
export const AGDA_INPUT: ReadonlyMap<string, string> = new Map([
  ...Object.entries({ and: '∧', wedge: '∧', or: '∨', vee: '∨', '.': '∙', cdot: '·', to: '→', '->': '→', r: '→' }),
  ...Object.entries({ neg: '¬', star: '⋆', "'": '′' }),
  ...GREEK.split(',').flatMap((entry): [string, string][] => {
    const [name = '', letter = '', short = ''] = entry.split(' ');
    return [
      [name, letter],
      [`G${short}`, letter],
    ];
  }),
  ...Array.from('₀₁₂₃₄₅₆₇₈₉', (digit, value): [string, string] => [`_${value}`, digit]),
]);

const canGrow = (sequence: string): boolean =>
  [...AGDA_INPUT.keys()].some((other) => other !== sequence && other.startsWith(sequence));

/** A backslash after a slash is the end of `/\`, and starts nothing. */
export const SEQUENCE_AT_END = /(?<!\/)\\[^\s\\]*$/;

/** The text with its finished sequences turned into symbols. One at its very end waits if a longer one starts so. */
export function withSymbols(text: string, isFinished = false): string {
  return text.replace(/(?<!\/)\\([^\s\\]+)/g, (whole, typed: string, offset: number) => {
    const isAtEnd = offset + whole.length === text.length;
    if (isAtEnd && !isFinished && canGrow(typed)) return whole;
    for (let length = Math.min(typed.length, 8); length > 0; length--) {
      const symbol = AGDA_INPUT.get(typed.slice(0, length));
      if (symbol) return symbol + typed.slice(length);
    }
    return whole;
  });
}
