/** Texts that use most of each format, written as the writers write them. */

export const SMTLIB_SCRIPT = `; a comment
(set-option :produce-models true)
(set-logic ALL)
(set-info :source |two
lines|)
(set-info :category "say ""hi"" \\u0041")
(declare-sort U 0)
(define-sort Table (X) (Array Int X))
(define-sort Word () (_ BitVec 8))
(declare-datatype Colour ((red) (green)))
(declare-datatypes ((Stack 1)) ((par (X) ((empty) (put (top X) (rest (Stack X)))))))
(declare-const a (Table Real))
(declare-fun |a b| () Word)
(declare-fun f (U Int) Real)
(declare-const s (Stack Colour))
(declare-const n Int)
(declare-const h Float32)
(define-fun twice ((x Real)) Real (* 2.0 x))
(define-fun-rec size ((l (Stack Colour))) Int (match l ((empty 0) ((put t r) (+ 1 (size r))))))
(define-funs-rec ((even ((k Int)) Bool) (odd ((k Int)) Bool)) ((ite (= k 0) true (odd (- k 1))) (not (even k))))
(push 1)
(assert (! (forall ((u U) (w Word)) (! (< 0.10 (f u n) (twice (to_real n))) :pattern ((f u n)) :weight 2)) :named all))
(assert (let ((b (bvadd |a b| #x0f)) (n (div n (- 3)))) (and (= ((_ extract 3 0) b) #b0101 (_ bv5 4)) (distinct n 1 2))))
(assert (=> ((_ is put) s) (or (= (rest s) (as empty (Stack Colour))) (match (top s) ((red true) (other false))))))
(assert (= (store ((as const (Table Real)) 0.0) 1 (/ 1 3)) a))
(assert (xor (fp.lt h (fp.add RNE h (_ +zero 8 24))) (is_int (select a (abs (to_int 1.5)))) ((_ divisible 2) n)))
(assert (str.in_re (str.++ "\\u{3b1}""" "\\u{5c}u") (re.* re.allchar)))
(check-sat-assuming (all))
(get-value (n (mod n 2)))
(pop 1)
(frobnicate (+ n 1) :depth 3 :all)
(assert (sep.star (mystery n) sep.emp))
(echo "done")
(check-sat)
(exit)
; the end`;

export const TPTP_PROBLEM = `% a comment
cnf(c1, axiom, (p(X, 'A b') | ~ q(f(Y)) | X != Y | ~ X = a)).
cnf(2, negated_conjecture, $false, inference(resolution, [status(thm)], [c1:[bind(X, $fot(f(Z)))], "s", 1.5]), [a]).
fof('it\\'s', hypothesis, ! [X, Y] : ((p(X, Y) & q("Apple") & q(1)) => ? [X] : (~ (X = Y) <~> (r <=> $true)))).
tff(t1, type, animal: $tType).
tff(t2, type, age: (animal * $int) > $real).
tff(t3, type, half: $rat).
tff(a1, axiom, ! [A: animal, N: $int, I: $i] : $less(age(A, $quotient_f(N, -2)), $sum($to_real(N), $floor(1.5e3)))).
tff(a2, axiom, (half = $quotient(1/1, 2/1) | $is_int($round(half)) | $distinct(a, b, c) | $ite(r, 1, 2) = 1)).
fof(goal, conjecture, r, introduced(definition, [$fof((q(X) | r))])).
% the end`;

export const DIMACS_FILE = `c a comment
p cnf 4 3
1 -2 0
0
-4 3 2 0`;
