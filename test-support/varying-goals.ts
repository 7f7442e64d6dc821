/** Documents whose types vary, each with goals that have proofs. */
export const VARYING = {
  line: `type A
type B
type C
L : Type (i)[i = 0 -> A | i = 1 -> B]
M : Type (i)[i = 0 -> B | i = 1 -> C]
x : A   x' : A   y : B   y' : B   z : C
a : (i)[i = 0 -> x' | i = 1 -> x]
b : (i)[i = 0 -> y | i = 1 -> y']
P : (i)[i = 0 -> x | i = 1 -> y] over L(i)
Q : (i)[i = 0 -> y | i = 1 -> z] over M(i)
def whiskered(i) = hcomp (k)[i = 0 -> a(~k) | i = 1 -> b(k)] P(i)
def composed(i) = comp (k -> fill 0 -> k (l)[i = 0 -> A | i = 1 -> M(l)] L(i))[i = 0 -> x | i = 1 -> Q(k)] P(i)
---
reversed : (i)[i = 0 -> y | i = 1 -> x] over L(~i)
connection : (i j)[i = 0 -> x | i = 1 -> P(j) | j = 0 -> x | j = 1 -> P(i)] over L(i ∧ j)
whisker : (i)[i = 0 -> x' | i = 1 -> y'] over L(i)
whiskerFiller : (j i)[j = 0 -> P(i) | j = 1 -> whiskered(i) | i = 0 -> a(~j) | i = 1 -> b(j)] over L(i)
filler : (i)[i = 0 -> x' | i = 1 -> transport(L, x')] over L(i)
backwards : (i)[i = 0 -> transport(sym L, y) | i = 1 -> x]
alongRefl : (i)[i = 0 -> transport(refl A, x) | i = 1 -> x]
thereAndBack : (i)[i = 0 -> transport(sym L, transport(L, x')) | i = 1 -> x']
overComposite : (i)[i = 0 -> x | i = 1 -> z] over (L ∙ M)(i)
alongComposite : (i)[i = 0 -> transport(L ∙ M, x') | i = 1 -> transport(M, transport(L, x'))]
freeEnd : (i)[i = 1 -> z] over (L ∙ M)(i)
ofTypes : Type (i)[i = 0 -> C | i = 1 -> A]
`,
  family: `type A
B(a : A) : Type
C(a : A, b : B(a)) : Type
f(a : A) : B(a)
g(a : A, b : B(a)) : C(a, b)
h(a : A, b : B(a)) : B(a)
x : A   y : A   z : A   w : A
p : (i)[i = 0 -> x | i = 1 -> y]
p' : (i)[i = 0 -> x | i = 1 -> y]
s : (i j)[i = 0 -> p(j) | i = 1 -> p'(j) | j = 0 -> x | j = 1 -> y]
q : (i)[i = 0 -> y | i = 1 -> z]
r : (i)[i = 0 -> z | i = 1 -> w]
u : B(x)   v : B(y)   t : B(z)   o : B(w)
P : (i)[i = 0 -> u | i = 1 -> v] over B(p(i))
Q : (i)[i = 0 -> v | i = 1 -> t] over B(q(i))
R : (i)[i = 0 -> t | i = 1 -> o] over B(r(i))
---
apd : (i)[i = 0 -> f(x) | i = 1 -> f(y)] over B(p(i))
apdBySubst : (i)[i = 0 -> subst(B, p, f(x)) | i = 1 -> f(y)]
apdComposite : (i)[i = 0 -> f(x) | i = 1 -> f(z)] over B((p ∙ q)(i))
twoArguments : (i)[i = 0 -> g(x, u) | i = 1 -> g(y, v)] over C(p(i), P(i))
value : B(z)
alongSquare : (i)[i = 0 -> u | i = 1 -> v] over B(p'(i))
three : (i)[i = 0 -> u | i = 1 -> o] over B(((p ∙ q) ∙ r)(i))
threeAtOnce : (i)[i = 0 -> u | i = 1 -> o] over B((p ∙∙ q ∙∙ r)(i))
substRefl : (i)[i = 0 -> subst(B, refl x, u) | i = 1 -> u]
substInverse : (i)[i = 0 -> subst(B, q, subst(B, sym q, t)) | i = 1 -> t]
substAssociates : (i)[i = 0 -> subst(B, (p ∙ q) ∙ r, f(x)) | i = 1 -> subst(B, p ∙ q ∙ r, f(x))]
substNatural : (i)[i = 0 -> subst(B, p, h(x, u)) | i = 1 -> h(y, subst(B, p, u))]
sketch : (i)[i = 0 -> subst(B, p, u) | i = 1 -> v] = comp (k -> B(p(k)))[i = 0 -> ? | i = 1 -> P(k)] ?
`,
  loop: `type A
B(a : A) : Type
x : A
l : (i)[i = 0 -> x | i = 1 -> x]
u : B(x)
e : (i)[i = 0 -> u | i = 1 -> u] over B(l(i))
---
once : (i)[i = 0 -> u | i = 1 -> u] over B(l(~i))
twice : (i)[i = 0 -> u | i = 1 -> u] over B((l ∙ l)(i))
fixed : (i)[i = 0 -> subst(B, l, u) | i = 1 -> u]
`,
  levels: `type A
P(a : A) : Type : proposition
S(a : A) : Type : set
K(a : A) : Type : contractible
x : A   y : A
p : (i)[i = 0 -> x | i = 1 -> y]
c : (i j k)[]
s : (i j)[]
L : Type (i)[i = 0 -> A] : proposition
u : P(x)   v : P(y)
m : L(1)
a : (j)[] over S(s(0, j))
b : (j)[] over S(s(1, j))
d : (i)[i = 0 -> a(0) | i = 1 -> b(0)] over S(s(i, 0))
e : (i)[i = 0 -> a(1) | i = 1 -> b(1)] over S(s(i, 1))
U : (j k)[] over P(c(0, j, k))
V : (j k)[] over P(c(1, j, k))
---
path : (i)[i = 0 -> u | i = 1 -> v] over P(p(i))
inFibre : (i)[i = 0 -> subst(P, p, u) | i = 1 -> v]
square : (i j)[i = 0 -> a(j) | i = 1 -> b(j) | j = 0 -> d(i) | j = 1 -> e(i)] over S(s(i, j))
cube : (i j k)[i = 0 -> U(j, k) | i = 1 -> V(j, k)] over P(c(i, j, k))
centre : (i)[] over K(p(i))
overLine : (i)[i = 0 -> y | i = 1 -> m] over L(i)
`,
  squares: `L : Type (i)[]
x : L(0)
y : L(1)
P : (i)[i = 0 -> x | i = 1 -> y] over L(i)
def T(i) = transp (k -> L(i ∧ k)) (~i) x
def from(i) = transp (k -> L(i ∨ k)) i P(i)
def back(i) = hcomp (k)[i = 0 -> x | i = 1 -> from(k)] T(i)
c : (i)[i = 0 -> x] over L(0)
d : (i)[i = 0 -> c(1)] over L(0)
---
inFibre : (i j)[i = 0 -> (c ∙ sym c)(j) | i = 1 -> x | j = 0 -> x | j = 1 -> x]
roundTrip : (j i)[j = 0 -> back(i) | j = 1 -> P(i) | i = 0 -> x | i = 1 -> y] over L(i)
reflNatural : (i j)[i = 0 -> transp (k -> L(0)) 0 c(j) | i = 1 -> c(j) | j = 0 -> transp (k -> L(0)) i x | j = 1 -> transp (k -> L(0)) i c(1)]
openBox : (i j)[i = 0 -> P(j) | j = 0 -> c(i)] over L(j)
`,
};
