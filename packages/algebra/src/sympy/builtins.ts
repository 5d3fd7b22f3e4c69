/**
 * The names that `sympify` knows and that the vocabulary lacks, or has only for other arguments. A call of one keeps
 * its system. The lists are closed because a term can claim any name as SymPy's own, and `exec` is one too.
 */

/** Mathematics is listed by what it gives, and returns to SymPy. */
const NAMES = {
  set: `ComplexRegion DisjointUnion ImageSet PowerSet SymmetricDifference UniversalSet linsolve nonlinsolve
    not_empty_in singularities solveset stationary_points`,
  matrix: `BlockDiagMatrix BlockMatrix DiagMatrix DiagonalMatrix DiagonalOf FunctionMatrix Identity KroneckerProduct
    MatrixPermute MatrixSlice OneMatrix PermutationMatrix ZeroMatrix banded block_collapse blockcut diag
    diagonalize_vector eye hessian inv_quick jordan_cell ones rot_axis1 rot_axis2 rot_axis3 rot_ccw_axis1
    rot_ccw_axis2 rot_ccw_axis3 rot_givens zeros`,
  truth: `POSform Q.algebraic Q.antihermitian Q.commutative Q.complex Q.complex_elements Q.composite Q.diagonal Q.eq
    Q.even Q.extended_negative Q.extended_nonnegative Q.extended_nonpositive Q.extended_nonzero Q.extended_positive
    Q.extended_real Q.finite Q.fullrank Q.ge Q.gt Q.hermitian Q.imaginary Q.infinite Q.integer Q.integer_elements
    Q.invertible Q.irrational Q.is_true Q.le Q.lower_triangular Q.lt Q.ne Q.negative Q.negative_infinite Q.noninteger
    Q.nonnegative Q.nonpositive Q.nonzero Q.normal Q.odd Q.orthogonal Q.positive Q.positive_definite
    Q.positive_infinite Q.prime Q.rational Q.real Q.real_elements Q.singular Q.square Q.symmetric Q.transcendental
    Q.triangular Q.unit_triangular Q.unitary Q.upper_triangular Q.zero SOPform are_similar ask is_abundant is_amicable
    is_carmichael is_convex is_decreasing is_deficient is_increasing is_mersenne_prime is_monotonic is_nthpow_residue
    is_perfect is_primitive_root is_quad_residue is_strictly_decreasing is_strictly_increasing is_zero_dimensional
    reduce_inequalities simplify_logic to_cnf to_dnf to_nnf`,
  number: `AccumBounds AlgebraicNumber CRootOf Circle CosineTransform Curve Eijk Ellipse EmptySequence
    FourierTransform GramSchmidt GroebnerBasis HankelTransform InverseCosineTransform InverseFourierTransform
    InverseHankelTransform InverseLaplaceTransform InverseMellinTransform InverseSineTransform LC LM LT
    LaplaceTransform LeviCivita Li Line Line2D Line3D MellinTransform N Number O OmegaPower Ordinal Parabola Permanent
    Plane Point Point2D Point3D Polygon Quaternion Ray Ray2D Ray3D RegularPolygon RootSum Segment Segment2D Segment3D
    SeqAdd SeqFormula SeqMul SeqPer SineTransform SingularityFunction Triangle TribonacciConstant Ynm Ynm_c Znm
    abundance all_roots andre apart apart_list appellf1 apply_finite_diff approximants arity assemble_partfrac_list
    bell bernoulli besselsimp betainc betainc_regularized binomial_coefficients binomial_coefficients_list bool_map
    bspline_basis bspline_basis_set cancel carmichael casoratian centroid chebyshevt_poly chebyshevt_root
    chebyshevu_poly chebyshevu_root check_assumptions checkodesol checkpdesol checksol closest_points cofactors
    collect collect_const combsimp comp compose composite compositepi content continued_fraction
    continued_fraction_convergents continued_fraction_iterator continued_fraction_periodic continued_fraction_reduce
    convex_hull convolution cosine_transform count_ops count_roots covering_product cse cyclotomic_poly decompogen
    decompose degree degree_list denom derive_by_array det_quick difference_delta differentiate_finite diophantine
    dirichlet_eta discrete_log discriminant div divisor_count divisor_sigma divisors divmod dsolve egyptian_fraction
    erf2inv euler euler_equations exp_polar expand expand_complex expand_func expand_log expand_mul expand_multinomial
    expand_power_base expand_power_exp expand_trig exptrigsimp exquo factor factor_list factor_nc factor_system
    factor_terms factorint factorrat farthest_points ff fft fibonacci field_isomorphism finite_diff_weights flatten
    fourier_series fourier_transform fps fraction fu fwht galois_group gammasimp gcd gcd_list gcd_terms gcdex genocchi
    gff gff_list groebner ground_roots group gruntz half_gcdex hankel_transform has_dups has_variety hermite_poly
    hermite_prob hermite_prob_poly hn1 hn2 homogeneous_order horner hyper hyperexpand hypersimilar hypersimp idiff
    ifft ifwht integer_log integer_nthroot interpolate interpolating_poly interpolating_spline intersecting_product
    intersection intervals intt inverse_cosine_transform inverse_fourier_transform inverse_hankel_transform
    inverse_laplace_transform inverse_mellin_transform inverse_mobius_transform inverse_sine_transform invert isolate
    itermonomials jacobi_normalized jacobi_poly jacobi_symbol jn_zeros kronecker_symbol kroneckersimp laguerre_poly
    laplace_correspondence laplace_initial_conds laplace_transform lcm lcm_list legendre_poly legendre_symbol lerchphi
    limit_seq line_integrate linear_eq_to_matrix logcombine marcumq mathieuc mathieucprime mathieus mathieusprime
    matrix_symbols maximum meijerg mellin_transform mersenne_prime_exponent minimal_polynomial minimum minpoly
    mobius_transform monic motzkin multigamma multinomial_coefficients multiplicity n_order nextprime nfloat
    npartitions nroots nsimplify nth_power_roots_poly nthroot_mod ntt num_digits numer ode_order ord0
    parallel_poly_from_expr partition pde_separate pde_separate_add pde_separate_mul pdiv pdsolve per perfect_power
    periodic_argument periodicity permutedims pexquo piecewise_exclusive piecewise_fold polar_lift polarify
    pollard_pm1 pollard_rho poly_from_expr posify postfixes powdenest powsimp pquo prefixes prem prevprime prime
    prime_decomp prime_valuation primefactors primenu primeomega primerange primitive primitive_element primitive_root
    primorial principal_branch proper_divisor_count proper_divisors quadratic_congruence quadratic_residues quo
    radsimp rational_interpolate ratsimp ratsimpmodprime rcollect real_root real_roots reduce_abs_inequalities
    reduce_abs_inequality reduced reduced_totient refine refine_root rem reshape residue resultant rf riemann_xi root
    roots rotations round round_two rsolve rsolve_hyper rsolve_poly rsolve_ratio satisfiable separatevars sequence
    series shape signsimp simplify sine_transform singularityintegrate solve solve_linear solve_linear_system
    solve_linear_system_LU solve_poly_inequality solve_poly_system solve_rational_inequalities solve_triangulated
    solve_undetermined_coeffs solve_univariate_inequality sqf sqf_list sqf_norm sqf_part sqrt_mod sqrt_mod_iter
    sqrtdenest stieltjes sturm subresultants subsets substitution swinnerton_dyer_poly symmetric_poly symmetrize take
    tensorcontraction tensordiagonal tensorproduct terms_gcd to_number_field together topological_sort total_degree
    trailing tribonacci trigsimp trunc unbranched_argument unflatten unpolarify variations viete wronskian`,
  // What prints, plots, runs or makes text, and the parts of the library itself. These are never written.
  machinery: `AlgebraicField AssumptionsContext Atom AtomicExpr BasePolynomialError Basic CC CoercionFailed ComplexField
    ComputationFailed DeferredVector DenseNDimArray Domain DomainError EPath EX EXRAW EvaluationFailed
    ExactQuotientFailed Expr ExpressionDomain ExtraneousFactors FF FF_gmpy FF_python FU FiniteField FlagError
    FractionField FunctionClass GF GMPYFiniteField GMPYIntegerRing GMPYRationalField GeneratorsError GeneratorsNeeded
    GeometryError HeuristicGCDFailed HomomorphismFailed IntegerRing IsomorphismFailed MatrixBase MatrixExpr Monomial
    MultivariatePolynomialError NDimArray NonSquareMatrixError NotAlgebraic NotInvertible NotReversible NumberSymbol
    OperationNotSupported OptionError Options PoleError PolificationFailed PolynomialDivisionFailed PolynomialError
    PolynomialRing PrecisionExhausted Predicate PythonFiniteField PythonIntegerRing PythonRational QQ QQ_I QQ_gmpy
    QQ_python RR RationalField RealField RefinementFailed Rel Set ShapeError Sieve SparseNDimArray StrPrinter
    SympifyError TableForm UnificationFailed UnivariatePolynomialError WildFunction ZZ ZZ_I ZZ_gmpy ZZ_python
    __version__ algebras assuming assumptions bottom_up cacheit calculus capture cartes ccode classify_ode classify_pde
    concrete construct_domain cxxcode cycle_length default_sort_key dict_merge discrete doctest dotprint epath evalf
    evaluate external factor_cache failing_assumptions fcode field filldedent functions geometry
    get_contraction_structure get_indices glsl_code grevlex grlex igrevlex igrlex ilex init_printing init_session
    interactive interactive_traversal jscode julia_code lambdify latex lex list2numpy maple_code mathematica_code mathml
    matrix2numpy memoize_property multiline_latex multipledispatch nsolve ntheory numbered_symbols octave_code ordered
    pager_print parse_expr parsing plot plot_backends plot_implicit plot_parametric plotting polys postorder_traversal
    pprint pprint_try_use_unicode pprint_use_unicode preorder_traversal pretty pretty_print preview print_ccode
    print_fcode print_glsl print_gtk print_jscode print_latex print_maple_code print_mathml print_python print_rcode
    print_tree printing public pycode python randMatrix random_poly randprime rcode register_handler release
    remove_handler ring rust_code seterr sfield sieve sift smtlib_code srepr sring sstr sstrrepr strategies symarray
    symbols sympify tensor test textplot threaded timed use utilities var vectorize vfield vring xfield xring
    xthreaded`,
};

/** What each of SymPy's own names gives. */
export const BUILT_INS: ReadonlyMap<string, string> = new Map(
  Object.entries(NAMES).flatMap(([gives, names]) => names.split(/\s+/).map((name) => [name, gives])),
);

/** Those that are not called. */
export const OWN_CONSTANTS = ['EmptySequence', 'TribonacciConstant', 'UniversalSet', 'ord0'];
