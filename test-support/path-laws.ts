// Stand-ins for the libraries' lemmas about paths, under agda/cubical's names. `box` is Agda's own hcomp.

export const compositeFillers = (box) => `
doubleCompPath-filler : (p : w ≡ x) (q : x ≡ y) (r : y ≡ z) → PathP (λ t → p (~ t) ≡ r t) q (p ∙∙ q ∙∙ r)
doubleCompPath-filler p q r t s =
  ${box} (λ u → λ { (t = i0) → q s ; (s = i0) → p (~ t ∨ ~ u) ; (s = i1) → r (t ∧ u) }) (q s)
compPath-filler : (p : x ≡ y) (q : y ≡ z) → PathP (λ t → x ≡ q t) p (p ∙ q)
compPath-filler = doubleCompPath-filler refl
compPath-filler' : (p : x ≡ y) (q : y ≡ z) → PathP (λ t → p (~ t) ≡ z) q (p ∙ q)
compPath-filler' p q t s =
  ${box} (λ u → λ { (t = i0) → q (s ∧ u) ; (s = i0) → p (~ t) ; (s = i1) → q u }) (p (~ t ∨ s))
doubleCompPath≡compPath : (p : w ≡ x) (q : x ≡ y) (r : y ≡ z) → (p ∙∙ q ∙∙ r) ≡ p ∙ (q ∙ r)
doubleCompPath≡compPath p q r =
  transp (λ t → ((λ s → p (s ∨ ~ t)) ∙∙ q ∙∙ r) ≡ (λ s → p (s ∨ ~ t)) ∙ (q ∙ r)) i0 (compPath-filler' refl (q ∙ r))
`;

export const groupoidLaws = (box) => `
assoc : (p : w ≡ x) (q : x ≡ y) (r : y ≡ z) → p ∙ (q ∙ r) ≡ (p ∙ q) ∙ r
assoc p q r t = compPath-filler p q t ∙ compPath-filler' q r (~ t)
rCancel : (p : x ≡ y) → p ∙ sym p ≡ refl
rCancel p t s = ${box} (λ u → λ { (t = i1) → p i0 ; (s = i0) → p i0 ; (s = i1) → p (~ (t ∨ u)) }) (p (~ t ∧ s))
lCancel : (p : x ≡ y) → sym p ∙ p ≡ refl
lCancel p = rCancel (sym p)
symDistr : (p : x ≡ y) (q : y ≡ z) → sym (p ∙ q) ≡ sym q ∙ sym p
symDistr p q =
  transp (λ t → sym (p ∙ (λ s → q (s ∧ t))) ≡ (λ s → q (~ s ∧ t)) ∙ sym p) i0
    ((λ t → sym (compPath-filler p refl (~ t))) ∙ compPath-filler' refl (sym p))
cong-∙ : {B : Type ℓ} (f : A → B) (p : x ≡ y) (q : y ≡ z) → cong f (p ∙ q) ≡ cong f p ∙ cong f q
cong-∙ f p q =
  transp (λ t → cong f (p ∙ (λ s → q (s ∧ t))) ≡ cong f p ∙ (λ s → f (q (s ∧ t)))) i0
    ((λ t → cong f (compPath-filler p refl (~ t))) ∙ compPath-filler (cong f p) refl)
`;

export const CUBICAL_UNITS = `
rUnit : (p : x ≡ y) → p ≡ p ∙ refl
rUnit p = compPath-filler p refl
lUnit : (p : x ≡ y) → p ≡ refl ∙ p
lUnit = compPath-filler' refl
`;

const ONE_LAB_NAMES = {
  'doubleCompPath-filler': '∙∙-filler',
  'compPath-filler': '∙-filler',
  "compPath-filler'": "∙-filler'",
  'doubleCompPath≡compPath': 'double-composite',
  assoc: '∙-assoc',
  rCancel: '∙-invr',
  lCancel: '∙-invl',
  symDistr: 'sym-∙',
  'cong-∙': 'ap-∙',
  cong: 'ap',
};

export const ONE_LAB_LAWS = `${compositeFillers('primHComp')}${groupoidLaws('primHComp')}
∙-idr : (p : x ≡ y) → p ∙ refl ≡ p
∙-idr p = sym (compPath-filler p refl)
∙-idl : (p : x ≡ y) → refl ∙ p ≡ p
∙-idl p = sym (compPath-filler' refl p)
`.replace(/[^\s()]+/g, (word) => ONE_LAB_NAMES[word] ?? word);
