//! The entries of the glossary. A definition uses only terms from earlier entries.

use super::entry::Entry;

pub fn entries() -> impl Iterator<Item = &'static Entry> {
    SECTIONS.iter().flat_map(|(_, entries)| *entries)
}

pub fn find(id: &str) -> Option<&'static Entry> {
    entries().find(|entry| entry.id() == id)
}

/// The title and the entries of each section.
pub const SECTIONS: &[(&str, &[Entry])] = &[
    ("Groups and elements", GROUPS),
    ("Subgroups and quotients", QUOTIENTS),
    ("Maps between groups", MAPS),
    ("Finding the structure of a group", STRUCTURE),
];

const GROUPS: &[Entry] = &[
    Entry {
        term: "Abelian group",
        phrases: &["abelian"],
        definition: "A group in which $a + b = b + a$ for all elements $a$ and $b$. The operation \
            is usually written as addition, with identity $0$, and $3a$ means $a + a + \
            a$.",
    },
    Entry {
        term: "Order",
        phrases: &["order"],
        definition: "The order of a group is its number of elements. The order of an element \
            $x$ is the least positive integer $n$ with $nx = 0$, and is infinite if \
            there is no such $n$.",
    },
    Entry {
        term: "Generator",
        phrases: &["generator", "generate", "generated"],
        definition: "Some elements generate a group if every element of the group is a sum of \
            integer multiples of them.",
    },
    Entry {
        term: "Cyclic group",
        phrases: &["cyclic"],
        definition: "A group that one element generates. Abelia writes a cyclic group of order \
            $n$ as $ℤ_[n]$ or $C_[n]$, whichever you typed. The integers $ℤ$ are an \
            infinite cyclic group.",
    },
    Entry {
        term: "Trivial group",
        phrases: &["trivial group", "trivial"],
        definition: "The group whose only element is $0$. It is cyclic of order $1$, so it is \
            also written $ℤ_[1]$ or $C_[1]$.",
    },
    Entry {
        term: "Direct product",
        phrases: &["direct product", "direct sum", "cyclic factor"],
        definition: "The group $A × B$ of all pairs $(a, b)$, which are added one coordinate at a \
            time. The groups $A$ and $B$ are its factors, and a factor that is cyclic is \
            a cyclic factor. The product is also called the direct sum, and written $A ⊕ B$.",
    },
    Entry {
        term: "Cayley table",
        phrases: &["Cayley table"],
        definition: "The addition table of a group. It has $a + b$ in the row of $a$ and the \
            column of $b$.",
    },
    Entry {
        term: "Coprime",
        phrases: &["coprime", "gcd"],
        definition: "Two integers are coprime if no prime divides both, so that their greatest \
            common divisor (gcd) is $1$. If $k$ is coprime to the order of $a$, then \
            some multiple of $ka$ is $a$, so $ka$ generates the same elements as $a$.",
    },
    Entry {
        term: "Units modulo n",
        phrases: &["unit"],
        definition: "The group $U(n)$ of the remainders that are coprime to $n$, under \
            multiplication modulo $n$.",
    },
    Entry {
        term: "Primitive root",
        phrases: &["primitive root", "discrete logarithm"],
        definition: "A unit $g$ that generates $U(n)$. Every unit is then a power $g^[k]$, and \
            $k$ is called its discrete logarithm.",
    },
    Entry {
        term: "Exponent",
        phrases: &["exponent"],
        definition: "The exponent of a finite group is the least positive $n$ such that $nx = \
            0$ for every element $x$. The exponent of a prime $p$ in a number is the \
            number of times that $p$ divides it.",
    },
];

const QUOTIENTS: &[Entry] = &[
    Entry {
        term: "Subgroup",
        phrases: &["subgroup"],
        definition: "A subset that contains $0$, and that contains $a + b$ and $−a$ whenever it \
            contains $a$ and $b$. The subgroup $⟨x⟩$ consists of all integer multiples \
            of $x$.",
    },
    Entry {
        term: "Coset",
        phrases: &["coset"],
        definition: "For a subgroup $H$, the coset $a + H$ is the set of all sums $a + h$ with \
            $h$ in $H$. Each element of the group lies in exactly one coset of $H$.",
    },
    Entry {
        term: "Index",
        phrases: &["index"],
        definition: "The number of cosets of a subgroup. In a finite group, it is the order of \
            the group divided by the order of the subgroup.",
    },
    Entry {
        term: "Quotient group",
        phrases: &["quotient group", "quotient"],
        definition: "The group $G/H$ whose elements are the cosets of $H$, added by the rule \
            $(a + H) + (b + H) = (a + b) + H$. You can think of it as $G$ with every \
            element of $H$ set equal to $0$.",
    },
    Entry {
        term: "Relation",
        phrases: &["relation", "presentation"],
        definition: "An equation that the generators of a group satisfy. A presentation \
            describes a group by its generators and a list of relations from which all \
            others follow. The relation matrix has one row for each relation, which \
            lists its coefficients.",
    },
    Entry {
        term: "Free abelian group",
        phrases: &["free abelian group"],
        definition: "A group that has a set of generators with no relations, other than \
            commuting. With $n$ such generators, it is the product of $n$ copies of $ℤ$.",
    },
    Entry {
        term: "Subgroup lattice",
        phrases: &["lattice of subgroups"],
        definition: "A diagram of all the subgroups, in which a line goes up from each subgroup \
            to those that contain it with no other subgroup in between.",
    },
    Entry {
        term: "Direct summand",
        phrases: &["direct summand", "complement"],
        definition: "A subgroup $H$ is a direct summand if there is a subgroup $K$, called a \
            complement, such that each element of the group is $h + k$ for exactly one \
            $h$ in $H$ and one $k$ in $K$.",
    },
    Entry {
        term: "Torsion subgroup",
        phrases: &["torsion subgroup", "torsion"],
        definition: "The subgroup of all the elements of finite order.",
    },
    Entry {
        term: "Sylow subgroup",
        phrases: &["Sylow subgroup", "Sylow", "component"],
        definition: "For a prime $p$, the subgroup of all the elements whose order is a power of \
            $p$. It is also called the $p$-component. A finite abelian group splits into \
            these subgroups, one for each prime, and each can be studied separately.",
    },
];

const MAPS: &[Entry] = &[
    Entry {
        term: "Homomorphism",
        phrases: &["homomorphism", "injective", "surjective", "one-to-one"],
        definition: "A function $φ$ from one group to another such that $φ(a + b) = φ(a) + φ(b)$ \
            for all $a$ and $b$. It is injective, or one-to-one, if different elements \
            have different values. It is surjective, or onto, if every element of the \
            second group is a value. The homomorphisms from $G$ to $H$ form the group \
            $Hom(G, H)$.",
    },
    Entry {
        term: "Kernel",
        phrases: &["kernel"],
        definition: "The subgroup of the elements that a homomorphism takes to $0$.",
    },
    Entry {
        term: "Image",
        phrases: &["image", "preimage", "cokernel"],
        definition: "The image of an element $x$ under a homomorphism $φ$ is $φ(x)$, and $x$ is a \
            preimage of $φ(x)$. The image of $φ$ itself is the subgroup of all its \
            values. The quotient of the second group by that subgroup is the cokernel.",
    },
    Entry {
        term: "Endomorphism",
        phrases: &["endomorphism"],
        definition: "A homomorphism from a group to itself.",
    },
    Entry {
        term: "Isomorphism",
        phrases: &["isomorphism", "isomorphic", "bijection"],
        definition: "A homomorphism that is a bijection, which means that it is both injective \
            and surjective. If there is one from $G$ to $H$, we write $G ≅ H$, and say \
            that the groups are isomorphic or have the same isomorphism type. They then \
            differ only in the names of their elements.",
    },
    Entry {
        term: "First isomorphism theorem",
        phrases: &["first isomorphism theorem"],
        definition: "A homomorphism takes all the elements of one coset of its kernel to the same \
            value. So the quotient by the kernel is isomorphic to the image.",
    },
    Entry {
        term: "Automorphism",
        phrases: &["automorphism"],
        definition: "An isomorphism from a group $G$ to itself. The automorphisms form a group, \
            $Aut(G)$, under composition, which means applying one after another.",
    },
    Entry {
        term: "Elementary automorphism",
        phrases: &["elementary automorphism"],
        definition: "An automorphism of a product of cyclic groups that does one simple thing. It \
            multiplies coordinates by a number coprime to their orders, adds a multiple \
            of one coordinate to another, or swaps two coordinates.",
    },
    Entry {
        term: "Automorphic elements",
        phrases: &["automorphic"],
        definition: "Two elements $x$ and $y$ are automorphic if some automorphism takes $x$ to \
            $y$. In a finite abelian group, this happens exactly when $G/⟨x⟩ ≅ G/⟨y⟩$.",
    },
    Entry {
        term: "Orbit",
        phrases: &["orbit"],
        definition: "The set of all the elements that are automorphic to a given element. Each \
            element of the group lies in exactly one orbit.",
    },
    Entry {
        term: "Representative",
        phrases: &["representative", "reduced form"],
        definition: "One element that is chosen to stand for its whole coset or orbit. For an \
            orbit, Abelia chooses one member and calls it the reduced form. Its coordinates are \
            $0$ or divide the orders of their cyclic factors.",
    },
    Entry {
        term: "Lattice of orbits",
        phrases: &["lattice of orbits"],
        definition: "A diagram of the orbits. One orbit is above another if an endomorphism takes \
            an element of the upper orbit to an element of the lower one.",
    },
    Entry {
        term: "Stabiliser",
        phrases: &["stabiliser"],
        definition: "The group of the automorphisms that take a given element to itself. In a \
            finite group, the size of the element’s orbit times the size of its \
            stabiliser is the number of all automorphisms.",
    },
    Entry {
        term: "Characteristic subgroup",
        phrases: &["characteristic"],
        definition: "A subgroup that every automorphism maps to itself.",
    },
];

const STRUCTURE: &[Entry] = &[
    Entry {
        term: "Chinese remainder theorem",
        phrases: &["Chinese remainder theorem"],
        definition: "If $m$ and $n$ are coprime, then $ℤ_[mn] ≅ ℤ_[m] × ℤ_[n]$. So a cyclic group \
            splits into one cyclic factor for each prime that divides its order.",
    },
    Entry {
        term: "Invariant factors",
        phrases: &["invariant factor"],
        definition: "A finite abelian group is isomorphic to exactly one product of nontrivial \
            cyclic groups in which each order divides the next. These orders are its \
            invariant factors.",
    },
    Entry {
        term: "Primary decomposition",
        phrases: &["primary decomposition", "elementary divisor"],
        definition: "A way of writing a finite abelian group as a product of nontrivial cyclic \
            groups whose orders are powers of primes. It is unique, apart from \
            rearranging the factors. Those prime powers are the elementary divisors of \
            the group.",
    },
    Entry {
        term: "Rank",
        phrases: &["free rank", "rank"],
        definition: "In Abelia, the least number of elements that generate a group. The free \
            rank is the number of factors $ℤ$ when the group is written as a product \
            of cyclic groups. Some books call that the rank.",
    },
    Entry {
        term: "Basis",
        phrases: &["basis"],
        definition: "A list of nonzero elements such that each element of the group is a sum of \
            multiples of them, one multiple of each, in only one way.",
    },
    Entry {
        term: "Smith normal form",
        phrases: &["Smith normal form"],
        definition: "A diagonal matrix in which each diagonal entry divides the next. Any \
            relation matrix can be brought to this form by swapping or negating rows \
            or columns, and by adding integer multiples of one to another. These \
            operations do not change the group, so the diagonal shows its cyclic \
            factors.",
    },
    Entry {
        term: "Column erasing",
        phrases: &["column erasing"],
        definition: "A method for finding $G/⟨x⟩$, one prime $p$ at a time. Setting $x = 0$ \
            gives a relation among the generators. Each generator has a column with \
            two numbers: $f$ is the exponent of $p$ in its coefficient, and $e$ is the \
            exponent of $p$ in its order. A coefficient of $0$ has $f = e$. Sort the \
            columns by $f$, and go from left to right. If $f < e$, add $e − f$ to \
            every later $f$. In every case, then erase the larger of the column’s two \
            numbers, or either one if they are equal. The numbers that remain are the \
            exponents in the quotient.",
    },
    Entry {
        term: "Tensor product",
        phrases: &["tensor product"],
        definition: "The group $A ⊗ B$ with a generator $a ⊗ b$ for each $a$ in $A$ and $b$ in \
            $B$, and with the relations that make $⊗$ distribute over addition on both \
            sides. It belongs to a later course, as do the related groups $Ext(A, B)$ \
            and $Tor(A, B)$.",
    },
];
