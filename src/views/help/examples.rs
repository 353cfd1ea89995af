//! An example for each entry of the glossary. They are kept apart from the definitions, which are
//! in the page's first download, because only the Help view needs them.

pub struct Example {
    /// The term of the entry.
    pub term: &'static str,
    /// A template as for `text!`, in which `$…$` is a formula.
    pub text: &'static str,
    /// The URL parameters that open the example.
    pub url: &'static str,
}

pub const EXAMPLES: &[Example] = &[
    Example {
        term: "Abelian group",
        text: "The remainders $0, 1, …, 5$ form the abelian group $ℤ_[6]$ under addition \
            modulo $6$, which means adding and then taking the remainder on division \
            by $6$.",
        url: "view=group&g=Z6",
    },
    Example {
        term: "Order",
        text: "In $ℤ_[12]$, the element $8$ has order $3$, because $8 + 8 = 4$ and $8 + 8 \
            + 8 = 0$.",
        url: "view=ask&q=What is the order of 8 in Z12?",
    },
    Example {
        term: "Generator",
        text: "The element $3$ generates $ℤ_[4]$, because its multiples are $3, 2, 1, 0$.",
        url: "view=ask&q=Does 3 generate Z4?",
    },
    Example {
        term: "Cyclic group",
        text: "$ℤ_[5]$ is cyclic, because $1$ generates it.",
        url: "view=ask&q=Is Z5 cyclic?",
    },
    Example {
        term: "Trivial group",
        text: "In $ℤ_[1]$, every integer has the remainder $0$.",
        url: "view=group&g=Z1",
    },
    Example {
        term: "Direct product",
        text: "In $ℤ_[2] × ℤ_[4]$, $(1, 3) + (1, 2) = (0, 1)$.",
        url: "view=group&g=Z2 x Z4&x=(1, 3) %2B (1, 2)",
    },
    Example {
        term: "Cayley table",
        text: "In the table of $ℤ_[3]$, the row of $1$ is $1, 2, 0$.",
        url: "view=ask&q=Give the Cayley table of Z3.",
    },
    Example {
        term: "Coprime",
        text: "The numbers $3$ and $4$ are coprime. If $a$ has order $4$, then $3(3a) = 9a \
            = a$, so $3a$ is as good a generator as $a$.",
        url: "view=group&g=Z4&x=3",
    },
    Example {
        term: "Units modulo n",
        text: "$U(8)$ has the elements $1, 3, 5, 7$, and each of them has square $1$.",
        url: "view=group&g=U(8)",
    },
    Example {
        term: "Primitive root",
        text: "The powers of $3$ modulo $7$ are $3, 2, 6, 4, 5, 1$, so $3$ is a primitive \
            root.",
        url: "view=ask&q=Does 3 generate U(7)?",
    },
    Example {
        term: "Exponent",
        text: "The group $ℤ_[4] × ℤ_[6]$ has exponent $12$. The exponent of $2$ in $12$ \
            is $2$.",
        url: "view=ask&q=What is the exponent of Z4 x Z6?",
    },
    Example {
        term: "Subgroup",
        text: "In $ℤ_[12]$, the subgroup $⟨4⟩$ has the elements $0, 4, 8$.",
        url: "view=subgroups&g=Z12&x=<4>",
    },
    Example {
        term: "Coset",
        text: "In $ℤ_[12]$, the coset $1 + ⟨4⟩$ has the elements $1, 5, 9$.",
        url: "view=quotient&g=Z12&x=4&method=cosets",
    },
    Example {
        term: "Index",
        text: "The subgroup $⟨4⟩$ has index $12/3 = 4$ in $ℤ_[12]$.",
        url: "view=ask&q=What is the index of <4> in Z12?",
    },
    Example {
        term: "Quotient group",
        text: "In $ℤ_[12]/⟨4⟩$, both $4$ and $8$ count as $0$. What is left is addition \
            modulo $4$. It does not matter which member of a coset you add, because \
            another member differs from it by an element of $H$, and then so does the \
            sum.",
        url: "view=quotient&g=Z12&x=4",
    },
    Example {
        term: "Relation",
        text: "The presentation $⟨a, b | 2a = 0, 4b = 0⟩$ describes $ℤ_[2] × ℤ_[4]$.",
        url: "view=group&g=<a, b | 2a = 0, 4b = 0>",
    },
    Example {
        term: "Free abelian group",
        text: "The free abelian group on $a$ and $b$ consists of all sums $sa + tb$ with \
            integers $s$ and $t$.",
        url: "view=group&g=Z x Z",
    },
    Example {
        term: "Subgroup lattice",
        text: "The lattice of $ℤ_[12]$ has six subgroups, one for each divisor of $12$.",
        url: "view=subgroups&g=Z12",
    },
    Example {
        term: "Direct summand",
        text: "In $ℤ_[6]$, the subgroup $⟨2⟩$ has the complement $⟨3⟩$.",
        url: "view=subgroups&g=Z6&x=<2>",
    },
    Example {
        term: "Torsion subgroup",
        text: "The torsion subgroup of $ℤ × ℤ_[4]$ consists of the four pairs $(0, b)$.",
        url: "view=subgroups&g=Z x Z4&x=T(G)",
    },
    Example {
        term: "Sylow subgroup",
        text: "In $ℤ_[12]$, the Sylow $2$-subgroup has the elements $0, 3, 6, 9$.",
        url: "view=subgroups&g=Z12&x=Syl_2(G)",
    },
    Example {
        term: "Homomorphism",
        text: "There are two homomorphisms from $ℤ_[4]$ to $ℤ_[6]$. One takes $1$ to $0$, \
            and the other takes $1$ to $3$.",
        url: "view=maps&g=Z4&h=Z6",
    },
    Example {
        term: "Kernel",
        text: "The map $φ(x) = 3x$ from $ℤ_[12]$ to itself has the kernel $⟨4⟩$.",
        url: "view=ask&q=Find the kernel of the map x -> 3x from Z12 to Z12.",
    },
    Example {
        term: "Image",
        text: "The map $φ(x) = 3x$ from $ℤ_[12]$ to itself has the image $⟨3⟩$.",
        url: "view=ask&q=Find the image of the map x -> 3x from Z12 to Z12.",
    },
    Example {
        term: "Endomorphism",
        text: "$ℤ_[4]$ has four endomorphisms, which multiply every element by $0$, $1$, \
            $2$ or $3$.",
        url: "view=maps&g=Z4",
    },
    Example {
        term: "Isomorphism",
        text: "$ℤ_[6] ≅ ℤ_[2] × ℤ_[3]$, by the isomorphism that takes $1$ to $(1, 1)$.",
        url: "view=ask&q=Is Z6 isomorphic to Z2 x Z3?",
    },
    Example {
        term: "First isomorphism theorem",
        text: "For $φ(x) = 3x$ on $ℤ_[12]$, both $ℤ_[12]/⟨4⟩$ and the image $⟨3⟩$ are \
            cyclic of order $4$.",
        url: "view=maps&g=Z12&map=x -> 3x",
    },
    Example {
        term: "Automorphism",
        text: "$ℤ_[8]$ has four automorphisms, which multiply every element by $1$, $3$, \
            $5$ or $7$.",
        url: "view=ask&q=How many automorphisms does Z8 have?",
    },
    Example {
        term: "Elementary automorphism",
        text: "On $ℤ_[2] × ℤ_[4]$, the map $(s, t) ↦ (s, t + 2s)$ is one.",
        url: "view=compare&g=Z2 x Z4&x=(1, 0)&y=(1, 2)&method=moves",
    },
    Example {
        term: "Automorphic elements",
        text: "In $ℤ_[8]$, the elements $2$ and $6$ are automorphic, because multiplying \
            by $3$ takes $2$ to $6$.",
        url: "view=compare&g=Z8&x=2&y=6",
    },
    Example {
        term: "Orbit",
        text: "$ℤ_[8]$ has four orbits: the odd elements, the pair $2$ and $6$, the element \
            $4$, and the element $0$. Orbits cannot overlap, because automorphisms can \
            be undone, and can be applied one after another.",
        url: "view=orbits&g=Z8",
    },
    Example {
        term: "Representative",
        text: "In $ℤ_[8]$, the reduced form $2$ represents the orbit of $2$ and $6$.",
        url: "view=orbits&g=Z8&x=6",
    },
    Example {
        term: "Lattice of orbits",
        text: "In $ℤ_[8]$, doubling takes $1$ to $2$, then to $4$ and then to $0$, so the \
            four orbits form a chain.",
        url: "view=orbits&g=Z8",
    },
    Example {
        term: "Stabiliser",
        text: "In $ℤ_[8]$, the stabiliser of $2$ consists of multiplication by $1$ and \
            multiplication by $5$.",
        url: "view=orbits&g=Z8&x=2",
    },
    Example {
        term: "Characteristic subgroup",
        text: "In $ℤ_[2] × ℤ_[4]$, the subgroup $⟨(0, 2)⟩$ is characteristic, because it \
            consists of all the doubles $a + a$.",
        url: "view=subgroups&g=Z2 x Z4&x=<(0, 2)>",
    },
    Example {
        term: "Chinese remainder theorem",
        text: "$ℤ_[12] ≅ ℤ_[4] × ℤ_[3]$.",
        url: "view=ask&q=Is Z12 isomorphic to Z4 x Z3?",
    },
    Example {
        term: "Invariant factors",
        text: "$ℤ_[4] × ℤ_[6] ≅ ℤ_[2] × ℤ_[12]$, so the invariant factors are $2$ and \
            $12$.",
        url: "view=group&g=Z4 x Z6",
    },
    Example {
        term: "Primary decomposition",
        text: "The primary decomposition of $ℤ_[60]$ is $ℤ_[4] × ℤ_[3] × ℤ_[5]$.",
        url: "view=group&g=Z60",
    },
    Example {
        term: "Rank",
        text: "$ℤ × ℤ_[2] × ℤ_[3] ≅ ℤ × ℤ_[6]$ has rank $2$ and free rank $1$.",
        url: "view=group&g=Z x Z2 x Z3",
    },
    Example {
        term: "Basis",
        text: "The elements $(1, 0)$ and $(1, 1)$ are a basis of $ℤ_[2] × ℤ_[4]$, with \
            orders $2$ and $4$.",
        url: "view=subgroups&g=Z2 x Z4&x=<(1, 0), (1, 1)>",
    },
    Example {
        term: "Smith normal form",
        text: "The matrix with rows $(2, 4)$ and $(6, 8)$ has the diagonal $2, 4$ in \
            Smith normal form, so its group is $ℤ_[2] × ℤ_[4]$.",
        url: "view=quotient&g=[[2, 4], [6, 8]]&method=matrix",
    },
    Example {
        term: "Column erasing",
        text: "For $x = (1, 2)$ in $ℤ_[2] × ℤ_[8]$, the columns $(f, e)$ are $(0, 1)$ and \
            $(1, 3)$. The first adds $1$ to the second $f$. The numbers $0$ and $2$ \
            remain, so the quotient is cyclic of order $2^[2] = 4$.",
        url: "view=quotient&g=Z2 x Z8&x=(1, 2)",
    },
    Example {
        term: "Tensor product",
        text: "$ℤ_[4] ⊗ ℤ_[6] ≅ ℤ_[2]$, because the gcd of $4$ and $6$ is $2$.",
        url: "view=group&g=Z4 ⊗ Z6",
    },
];
