/** An integer: a bigint, a safe integer, or a string of decimal digits with an optional sign. */
export type Int = bigint | number | string;
/**
 * A group, as text or as the orders of its cyclic factors, with 0 for ℤ. The text may also be a
 * quotient, a presentation or a relation matrix.
 */
export type Group = string | ArrayLike<Int>;
/** An element, as text or as a list of coordinates. The coordinate in a U(n) is a residue mod n. */
export type Element = string | ArrayLike<Int>;
/**
 * One element or several. A flat array, even of strings, is one element. Text may list several
 * elements or name a subgroup.
 */
export type Generators = Element | ArrayLike<Int>[];
/** Chooses the algorithm. All give the same answer, but `erasing` takes at most one generator. */
export type Options = { method?: "auto" | "erasing" | "matrix" };

/** Selects up to `limit` entries of a list (1,000 by default), from the zero-based `offset` on. */
export type Range = { offset?: Int; limit?: Int };
/** Conditions that a subgroup must all meet. `cyclic: false` selects the non-cyclic subgroups. */
export type Filter = { order?: Int; type?: Group; cyclic?: boolean };
/**
 * A subgroup is the direct sum of the cyclic groups that the elements of `basis` generate. Their
 * orders are `invariantFactors`. An infinite `order` or `index` is `null`.
 */
export type Subgroup = {
  invariantFactors: bigint[];
  basis: bigint[][];
  order: bigint | null;
  index: bigint | null;
};
/** An isomorphism and its inverse, each given by the images of its domain's generators. */
export type Isomorphism = { images: bigint[][]; inverseImages: bigint[][] };

/** The error that every function throws. The library remains usable afterwards. */
export interface AbeliaError extends Error {
  code: "syntax" | "ambiguous" | "mismatch" | "unsupported" | "limit" | "fault";
  /** The name of the argument that caused the error. */
  argument?: string;
  /** If that argument is text, where the problem starts and ends, in UTF-16 code units. */
  start?: number;
  end?: number;
  /** For `ambiguous`, one replacement for the text from `start` to `end` for each reading. */
  readings?: string[];
}

/** A part of the input text that has a second reasonable reading, besides the one answered. */
export interface Doubt {
  message: string;
  /** Where that part starts and ends, in UTF-16 code units. */
  start: number;
  end: number;
  /** An unambiguous replacement for that part, for each reading. The first is the one answered. */
  readings: string[];
}

/** Where to load the wasm from. By default it is the file next to this module. */
export type Source = string | URL | Response | ArrayBuffer | ArrayBufferView | object;

/** Loads the engine, in Node or a browser. It is safe to call again. */
export default function init(source?: Source | Promise<Source>): Promise<void>;

/**
 * Returns a group's cyclic factors as given, and its invariant factors (ascending, without 1s, and
 * with 0s last). If the text is a quotient, `invariantFactors` and `order` describe the quotient.
 * An infinite order is `null`. If the group has a U(n), `basis` has a generator of each factor.
 */
export function describe(group: Group): {
  factors: bigint[];
  invariantFactors: bigint[];
  order: bigint | null;
  basis?: bigint[][];
  doubts?: Doubt[];
};

/** Returns the quotient by `generators`, together with any subgroup in the group's text. */
export function quotient(
  group: Group,
  generators?: Generators,
  options?: Options,
): { invariantFactors: bigint[] };

/** Returns true if some automorphism of the group maps x to y. */
export function areAutomorphic(group: Group, x: Element, y: Element, options?: Options): boolean;

/**
 * Returns the column-erasing table for each base, in ascending order. `isPrime` says if the base is
 * a known prime. Each column is a cyclic factor: `f` is the base's exponent in x's coordinate, and
 * `e` is its exponent in the factor's order, or `Infinity` for ℤ. The columns are sorted by `f`.
 * `columns` has their zero-based indices among the factors as given, or among the invariant factors
 * if the group is a quotient. `kept` has the exponents of the base in G/⟨x⟩.
 */
export function erasingSteps(
  group: Group,
  x: Element,
): { base: bigint; isPrime: boolean; columns: number[]; f: number[]; e: number[]; kept: number[] }[];

/** Returns the number of orbits of a finite group under its automorphisms. */
export function orbitCount(group: Group): bigint;

/** Lists the orbits, up to 1,000 by default. The elements of maximal order are in the first. */
export function orbits(
  group: Group,
  range?: Range,
): { representative: bigint[]; size: bigint; elementOrder: bigint; quotient: bigint[] }[];

/** Returns |Aut(G)| for a finite group G. */
export function automorphismCount(group: Group): bigint;

/** Counts the elements of a finite group that have exactly the given order. */
export function countElementsOfOrder(group: Group, order: Int): bigint;

/** Returns an automorphism that maps x to y, or `null` if there is none. */
export function automorphism(group: Group, x: Element, y: Element): Isomorphism | null;

/**
 * Returns the Smith normal form: `left · matrix · right` is the diagonal matrix with the entries
 * `diagonal`, which include any 1s and 0s.
 */
export function smithForm(matrix: ArrayLike<ArrayLike<Int>>): {
  diagonal: bigint[];
  left: bigint[][];
  right: bigint[][];
};

/** Returns the order of x, or of its coset if the group is a quotient. `null` means infinite. */
export function elementOrder(group: Group, x: Element): bigint | null;

/**
 * Returns the natural map onto the quotient. `images` has the image of each cyclic factor's
 * generator, and `generators` has a preimage of each generator of the quotient.
 */
export function quotientMap(
  group: Group,
  generators?: Generators,
): { invariantFactors: bigint[]; images: bigint[][]; generators: bigint[][] };

/** Returns the subgroup that some elements generate, or that text such as `2G ∩ G[4]` names. */
export function subgroup(group: Group, generators: Generators): Subgroup;

/** Returns true if x lies in the subgroup that `generators` generate. */
export function contains(group: Group, generators: Generators, x: Element): boolean;

/** Returns H ∩ K. */
export function intersection(group: Group, h: Generators, k: Generators): Subgroup;

/** Returns a subgroup K with G = H ⊕ K, or `null` if H is not a direct summand of G. */
export function complement(group: Group, h: Generators): Subgroup | null;

/** Returns true if every automorphism of a finite group maps H to itself. */
export function isCharacteristic(group: Group, h: Generators): boolean;

/** Counts the subgroups of a finite group that match a filter, without listing them. */
export function subgroupCount(group: Group, filter?: Filter): bigint;

/** Lists the subgroups that match a filter, in a fixed order. Skipped entries are not computed. */
export function subgroups(group: Group, options?: Filter & Range): Subgroup[];

/** Returns an automorphism of a finite group that maps H onto K, or `null` if there is none. */
export function subgroupAutomorphism(group: Group, h: Generators, k: Generators): Isomorphism | null;

/** Returns an automorphism of a finite group that maps each `xs[i]` to `ys[i]`, or `null`. */
export function tupleAutomorphism(group: Group, xs: Generators, ys: Generators): Isomorphism | null;

/** Counts the abelian groups of the given order, up to isomorphism. */
export function abelianGroupCount(order: Int): bigint;

/**
 * Lists the abelian groups of the given order by their invariant factors, starting with the cyclic
 * group. Skipped entries are not computed.
 */
export function abelianGroups(order: Int, range?: Range): bigint[][];

/** Returns an isomorphism in the coordinates of the groups as given, or `null` if there is none. */
export function isomorphism(source: Group, target: Group): Isomorphism | null;

/**
 * Returns the kernel, image and cokernel of a homomorphism. `map` is text, such as `1 -> 8` or
 * `f(a, b) = 2a + b`, or a list with the image of each generator. The error code is `mismatch` if
 * no homomorphism fits `map`, and `ambiguous` if several do.
 */
export function homomorphism(
  source: Group,
  target: Group,
  map: string | ArrayLike<ArrayLike<Int>>,
): { images: bigint[][]; kernel: Subgroup; image: Subgroup; cokernel: bigint[] };

/** Counts the homomorphisms of the given kind. `null` means that there are infinitely many. */
export function homomorphismCount(
  source: Group,
  target: Group,
  options?: { kind?: "all" | "injective" | "surjective" },
): bigint | null;

/**
 * Answers an exercise in English, with one entry for each question in it. `reading` restates
 * the question as it was understood, and `answer` is `null` if it was not understood. Put `address`
 * after the `#` in the playground's URL to open the worked steps. If there is no answer,
 * `suggestions` has up to three similar questions that do have one. A string causes an error only
 * if it exceeds a limit.
 */
export function ask(
  text: string,
): { reading: string; answer: string | null; address: string; suggestions: string[] }[];
