//! The entries of the glossary. A definition uses only terms from earlier entries.

use super::Entry;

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
        example: "The remainders $0, 1, …, 5$ form the abelian group $ℤ_[6]$ under addition \
            modulo $6$, which means adding and then taking the remainder on division \
            by $6$.",
        example_url: "view=group&g=Z6",
    },
    Entry {
        term: "Order",
        phrases: &["order"],
        definition: "The order of a group is its number of elements. The order of an element \
            $x$ is the least positive integer $n$ with $nx = 0$, and is infinite if \
            there is no such $n$.",
        example: "In $ℤ_[12]$, the element $8$ has order $3$, because $8 + 8 = 4$ and $8 + 8 \
            + 8 = 0$.",
        example_url: "view=ask&q=What is the order of 8 in Z12?",
    },
    Entry {
        term: "Generator",
        phrases: &["generator", "generate", "generated"],
        definition: "Some elements generate a group if every element of the group is a sum of \
            integer multiples of them.",
        example: "The element $3$ generates $ℤ_[4]$, because its multiples are $3, 2, 1, 0$.",
        example_url: "view=ask&q=Does 3 generate Z4?",
    },
    Entry {
        term: "Cyclic group",
        phrases: &["cyclic"],
        definition: "A group that one element generates. Abelia writes a cyclic group of order \
            $n$ as $ℤ_[n]$ or $C_[n]$, whichever you typed. The integers $ℤ$ are an \
            infinite cyclic group.",
        example: "$ℤ_[5]$ is cyclic, because $1$ generates it.",
        example_url: "view=ask&q=Is Z5 cyclic?",
    },
    Entry {
        term: "Trivial group",
        phrases: &["trivial group", "trivial"],
        definition: "The group whose only element is $0$. It is cyclic of order $1$, so it is \
            also written $ℤ_[1]$ or $C_[1]$.",
        example: "In $ℤ_[1]$, every integer has the remainder $0$.",
        example_url: "view=group&g=Z1",
    },
    Entry {
        term: "Direct product",
        phrases: &["direct product", "direct sum", "cyclic factor"],
        definition: "The group $A × B$ of all pairs $(a, b)$, which are added one coordinate at a \
            time. The groups $A$ and $B$ are its factors, and a factor that is cyclic is \
            a cyclic factor. It is also called the direct sum, and written $A ⊕ B$.",
        example: "In $ℤ_[2] × ℤ_[4]$, $(1, 3) + (1, 2) = (0, 1)$.",
        example_url: "view=group&g=Z2 x Z4&x=(1, 3) %2B (1, 2)",
    },
    Entry {
        term: "Cayley table",
        phrases: &["Cayley table"],
        definition: "The addition table of a group. It has $a + b$ in the row of $a$ and the \
            column of $b$.",
        example: "In the table of $ℤ_[3]$, the row of $1$ is $1, 2, 0$.",
        example_url: "view=ask&q=Give the Cayley table of Z3.",
    },
    Entry {
        term: "Coprime",
        phrases: &["coprime", "gcd", "lcm"],
        definition: "Two integers are coprime if no prime divides both. Their greatest common \
            divisor, or gcd, is then $1$. Their least common multiple, or lcm, is the \
            least positive integer that both divide.",
        example: "The numbers $4$ and $9$ are coprime, so $(1, 1)$ has order $36$ in $ℤ_[4] × \
            ℤ_[9]$.",
        example_url: "view=group&g=Z4 x Z9&x=(1, 1)",
    },
    Entry {
        term: "Units modulo n",
        phrases: &["unit"],
        definition: "The group $U(n)$ of the remainders that are coprime to $n$, under \
            multiplication modulo $n$.",
        example: "$U(8)$ has the elements $1, 3, 5, 7$, and each of them has square $1$.",
        example_url: "view=group&g=U(8)",
    },
    Entry {
        term: "Primitive root",
        phrases: &["primitive root", "discrete logarithm"],
        definition: "A unit $g$ that generates $U(n)$. Every unit is then a power $g^[k]$, and \
            $k$ is called its discrete logarithm.",
        example: "The powers of $3$ modulo $7$ are $3, 2, 6, 4, 5, 1$, so $3$ is a primitive \
            root.",
        example_url: "view=ask&q=Does 3 generate U(7)?",
    },
    Entry {
        term: "Exponent",
        phrases: &["exponent"],
        definition: "The exponent of a finite group is the least positive $n$ such that $nx = \
            0$ for every element $x$. The exponent of a prime $p$ in a number is the \
            number of times that $p$ divides it.",
        example: "The group $ℤ_[4] × ℤ_[6]$ has exponent $12$. The exponent of $2$ in $12$ \
            is $2$.",
        example_url: "view=ask&q=What is the exponent of Z4 x Z6?",
    },
];

const QUOTIENTS: &[Entry] = &[
    Entry {
        term: "Subgroup",
        phrases: &["subgroup"],
        definition: "A subset that contains $0$, and that contains $a + b$ and $−a$ whenever it \
            contains $a$ and $b$. The subgroup $⟨x⟩$ consists of all integer multiples \
            of $x$.",
        example: "In $ℤ_[12]$, the subgroup $⟨4⟩$ has the elements $0, 4, 8$.",
        example_url: "view=subgroups&g=Z12&x=<4>",
    },
    Entry {
        term: "Coset",
        phrases: &["coset"],
        definition: "For a subgroup $H$, the coset $a + H$ is the set of all sums $a + h$ with \
            $h$ in $H$. Each element of the group lies in exactly one coset of $H$.",
        example: "In $ℤ_[12]$, the coset $1 + ⟨4⟩$ has the elements $1, 5, 9$.",
        example_url: "view=quotient&g=Z12&x=4&method=cosets",
    },
    Entry {
        term: "Index",
        phrases: &["index"],
        definition: "The number of cosets of a subgroup. In a finite group, it is the order of \
            the group divided by the order of the subgroup.",
        example: "The subgroup $⟨4⟩$ has index $12/3 = 4$ in $ℤ_[12]$.",
        example_url: "view=ask&q=What is the index of <4> in Z12?",
    },
    Entry {
        term: "Quotient group",
        phrases: &["quotient group", "quotient"],
        definition: "The group $G/H$ whose elements are the cosets of $H$, added by the rule \
            $(a + H) + (b + H) = (a + b) + H$. You can think of it as $G$ with every \
            element of $H$ set equal to $0$.",
        example: "In $ℤ_[12]/⟨4⟩$, both $4$ and $8$ count as $0$. What is left is addition \
            modulo $4$.",
        example_url: "view=quotient&g=Z12&x=4",
    },
    Entry {
        term: "Relation",
        phrases: &["relation", "presentation"],
        definition: "An equation that the generators of a group satisfy. A presentation \
            describes a group by its generators and a list of relations from which all \
            others follow. The relation matrix has one row for each relation, which \
            lists its coefficients.",
        example: "The presentation $⟨a, b | 2a = 0, 4b = 0⟩$ describes $ℤ_[2] × ℤ_[4]$.",
        example_url: "view=group&g=<a, b | 2a = 0, 4b = 0>",
    },
    Entry {
        term: "Free abelian group",
        phrases: &["free abelian group"],
        definition: "A group whose generators satisfy no relations, other than commuting. With \
            $n$ generators, it is the product of $n$ copies of $ℤ$.",
        example: "The free abelian group on $a$ and $b$ consists of all sums $sa + tb$ with \
            integers $s$ and $t$.",
        example_url: "view=group&g=Z x Z",
    },
    Entry {
        term: "Subgroup lattice",
        phrases: &["lattice of subgroups"],
        definition: "A diagram of all the subgroups, in which a line goes up from each subgroup \
            to those that contain it with no other subgroup in between.",
        example: "The lattice of $ℤ_[12]$ has six subgroups, one for each divisor of $12$.",
        example_url: "view=subgroups&g=Z12",
    },
    Entry {
        term: "Direct summand",
        phrases: &["direct summand", "complement"],
        definition: "A subgroup $H$ is a direct summand if there is a subgroup $K$, called a \
            complement, such that each element of the group is $h + k$ for exactly one \
            $h$ in $H$ and one $k$ in $K$.",
        example: "In $ℤ_[6]$, the subgroup $⟨2⟩$ has the complement $⟨3⟩$.",
        example_url: "view=subgroups&g=Z6&x=<2>",
    },
    Entry {
        term: "Torsion subgroup",
        phrases: &["torsion subgroup", "torsion"],
        definition: "The subgroup of all the elements of finite order.",
        example: "The torsion subgroup of $ℤ × ℤ_[4]$ consists of the four pairs $(0, b)$.",
        example_url: "view=subgroups&g=Z x Z4&x=T(G)",
    },
    Entry {
        term: "Sylow subgroup",
        phrases: &["Sylow subgroup", "Sylow", "component"],
        definition: "For a prime $p$, the subgroup of all the elements whose order is a power of \
            $p$. It is also called the $p$-component. A finite abelian group splits into \
            these subgroups, one for each prime, and each can be studied separately.",
        example: "In $ℤ_[12]$, the Sylow $2$-subgroup has the elements $0, 3, 6, 9$.",
        example_url: "view=subgroups&g=Z12&x=Syl_2(G)",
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
        example: "There are two homomorphisms from $ℤ_[4]$ to $ℤ_[6]$. One takes $1$ to $0$, \
            and the other takes $1$ to $3$.",
        example_url: "view=maps&g=Z4&h=Z6",
    },
    Entry {
        term: "Kernel",
        phrases: &["kernel"],
        definition: "The subgroup of the elements that a homomorphism takes to $0$.",
        example: "The map $φ(x) = 3x$ from $ℤ_[12]$ to itself has the kernel $⟨4⟩$.",
        example_url: "view=ask&q=Find the kernel of the map x -> 3x from Z12 to Z12.",
    },
    Entry {
        term: "Image",
        phrases: &["image", "preimage", "cokernel"],
        definition: "The image of an element $x$ under a homomorphism $φ$ is $φ(x)$, and $x$ is a \
            preimage of $φ(x)$. The image of $φ$ itself is the subgroup of all its \
            values. The quotient of the second group by that subgroup is the cokernel.",
        example: "The map $φ(x) = 3x$ from $ℤ_[12]$ to itself has the image $⟨3⟩$.",
        example_url: "view=ask&q=Find the image of the map x -> 3x from Z12 to Z12.",
    },
    Entry {
        term: "Endomorphism",
        phrases: &["endomorphism"],
        definition: "A homomorphism from a group to itself.",
        example: "$ℤ_[4]$ has four endomorphisms, which multiply every element by $0$, $1$, \
            $2$ or $3$.",
        example_url: "view=maps&g=Z4",
    },
    Entry {
        term: "Isomorphism",
        phrases: &["isomorphism", "isomorphic", "bijection"],
        definition: "A homomorphism that is a bijection, which means that it is both injective \
            and surjective. If there is one from $G$ to $H$, we write $G ≅ H$, and say \
            that the groups are isomorphic or have the same isomorphism type. They then \
            differ only in the names of their elements.",
        example: "$ℤ_[6] ≅ ℤ_[2] × ℤ_[3]$, by the isomorphism that takes $1$ to $(1, 1)$.",
        example_url: "view=ask&q=Is Z6 isomorphic to Z2 x Z3?",
    },
    Entry {
        term: "First isomorphism theorem",
        phrases: &["first isomorphism theorem"],
        definition: "A homomorphism takes all the elements of one coset of its kernel to the same \
            value. So the quotient by the kernel is isomorphic to the image.",
        example: "For $φ(x) = 3x$ on $ℤ_[12]$, both $ℤ_[12]/⟨4⟩$ and the image $⟨3⟩$ are \
            cyclic of order $4$.",
        example_url: "view=maps&g=Z12&map=x -> 3x",
    },
    Entry {
        term: "Automorphism",
        phrases: &["automorphism"],
        definition: "An isomorphism from a group $G$ to itself. The automorphisms form a group, \
            $Aut(G)$, under composition.",
        example: "$ℤ_[8]$ has four automorphisms, which multiply every element by $1$, $3$, \
            $5$ or $7$.",
        example_url: "view=ask&q=How many automorphisms does Z8 have?",
    },
    Entry {
        term: "Elementary automorphism",
        phrases: &["elementary automorphism"],
        definition: "An automorphism of a product of cyclic groups that does one simple thing. It \
            multiplies coordinates by a number coprime to their orders, adds a multiple \
            of one coordinate to another, or swaps two coordinates.",
        example: "On $ℤ_[2] × ℤ_[4]$, the map $(s, t) ↦ (s, t + 2s)$ is one.",
        example_url: "view=compare&g=Z2 x Z4&x=(1, 0)&y=(1, 2)&method=moves",
    },
    Entry {
        term: "Automorphic elements",
        phrases: &["automorphic"],
        definition: "Two elements $x$ and $y$ are automorphic if some automorphism takes $x$ to \
            $y$. In a finite abelian group, this happens exactly when $G/⟨x⟩ ≅ G/⟨y⟩$.",
        example: "In $ℤ_[8]$, the elements $2$ and $6$ are automorphic, because multiplying \
            by $3$ takes $2$ to $6$.",
        example_url: "view=compare&g=Z8&x=2&y=6",
    },
    Entry {
        term: "Orbit",
        phrases: &["orbit"],
        definition: "The set of all the elements that are automorphic to a given element. Each \
            element of the group lies in exactly one orbit.",
        example: "$ℤ_[8]$ has four orbits: the odd elements, the pair $2$ and $6$, the \
            element $4$, and the element $0$.",
        example_url: "view=orbits&g=Z8",
    },
    Entry {
        term: "Representative",
        phrases: &["representative", "reduced form"],
        definition: "One element that is chosen to stand for its whole coset or orbit. For an \
            orbit, Abelia chooses a reduced form, which is an element whose coordinates \
            are $0$ or divide the orders of their cyclic factors.",
        example: "In $ℤ_[8]$, the reduced form $2$ represents the orbit of $2$ and $6$.",
        example_url: "view=orbits&g=Z8&x=6",
    },
    Entry {
        term: "Lattice of orbits",
        phrases: &["lattice of orbits"],
        definition: "A diagram of the orbits. One orbit is above another if an endomorphism takes \
            an element of the upper orbit to an element of the lower one.",
        example: "In $ℤ_[8]$, doubling takes $1$ to $2$, then to $4$ and then to $0$, so the \
            four orbits form a chain.",
        example_url: "view=orbits&g=Z8",
    },
    Entry {
        term: "Stabiliser",
        phrases: &["stabiliser"],
        definition: "The group of the automorphisms that take a given element to itself. In a \
            finite group, the size of the element’s orbit times the size of its \
            stabiliser is the number of all automorphisms.",
        example: "In $ℤ_[8]$, the stabiliser of $2$ consists of multiplication by $1$ and \
            multiplication by $5$.",
        example_url: "view=orbits&g=Z8&x=2",
    },
    Entry {
        term: "Characteristic subgroup",
        phrases: &["characteristic"],
        definition: "A subgroup that every automorphism maps to itself.",
        example: "In $ℤ_[2] × ℤ_[4]$, the subgroup $⟨(0, 2)⟩$ is characteristic, because it \
            consists of all the doubles $a + a$.",
        example_url: "view=subgroups&g=Z2 x Z4&x=<(0, 2)>",
    },
];

const STRUCTURE: &[Entry] = &[
    Entry {
        term: "Chinese remainder theorem",
        phrases: &["Chinese remainder theorem"],
        definition: "If $m$ and $n$ are coprime, then $ℤ_[mn] ≅ ℤ_[m] × ℤ_[n]$. So a cyclic group \
            splits into one cyclic factor for each prime that divides its order.",
        example: "$ℤ_[12] ≅ ℤ_[4] × ℤ_[3]$.",
        example_url: "view=ask&q=Is Z12 isomorphic to Z4 x Z3?",
    },
    Entry {
        term: "Invariant factors",
        phrases: &["invariant factor"],
        definition: "A finite abelian group is isomorphic to exactly one product of nontrivial \
            cyclic groups in which each order divides the next. These orders are its \
            invariant factors.",
        example: "$ℤ_[4] × ℤ_[6] ≅ ℤ_[2] × ℤ_[12]$, so the invariant factors are $2$ and \
            $12$.",
        example_url: "view=group&g=Z4 x Z6",
    },
    Entry {
        term: "Primary decomposition",
        phrases: &["primary decomposition", "elementary divisor"],
        definition: "A way of writing a finite abelian group as a product of nontrivial cyclic \
            groups whose orders are powers of primes. It is unique, apart from \
            rearranging the factors. Those prime powers are the elementary divisors of \
            the group.",
        example: "The primary decomposition of $ℤ_[60]$ is $ℤ_[4] × ℤ_[3] × ℤ_[5]$.",
        example_url: "view=group&g=Z60",
    },
    Entry {
        term: "Rank",
        phrases: &["free rank", "rank"],
        definition: "In Abelia, the least number of elements that generate a group. The free \
            rank is the number of factors $ℤ$ when the group is written as a product \
            of cyclic groups. Some books call that the rank.",
        example: "$ℤ × ℤ_[2] × ℤ_[3] ≅ ℤ × ℤ_[6]$ has rank $2$ and free rank $1$.",
        example_url: "view=group&g=Z x Z2 x Z3",
    },
    Entry {
        term: "Basis",
        phrases: &["basis"],
        definition: "A list of nonzero elements such that each element of the group is a sum of \
            multiples of them, one multiple of each, in only one way.",
        example: "The elements $(1, 0)$ and $(1, 1)$ are a basis of $ℤ_[2] × ℤ_[4]$, with \
            orders $2$ and $4$.",
        example_url: "view=subgroups&g=Z2 x Z4&x=<(1, 0), (1, 1)>",
    },
    Entry {
        term: "Smith normal form",
        phrases: &["Smith normal form"],
        definition: "A diagonal matrix in which each diagonal entry divides the next. Any \
            relation matrix can be brought to this form by swapping or negating rows \
            or columns, and by adding integer multiples of one to another. These \
            operations do not change the group, so the diagonal shows its cyclic \
            factors.",
        example: "The matrix with rows $(2, 4)$ and $(6, 8)$ has the diagonal $2, 4$ in \
            Smith normal form, so its group is $ℤ_[2] × ℤ_[4]$.",
        example_url: "view=quotient&g=[[2, 4], [6, 8]]&method=matrix",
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
        example: "For $x = (1, 2)$ in $ℤ_[2] × ℤ_[8]$, the columns $(f, e)$ are $(0, 1)$ and \
            $(1, 3)$. The first adds $1$ to the second $f$. The numbers $0$ and $2$ \
            remain, so the quotient is cyclic of order $2^[2] = 4$.",
        example_url: "view=quotient&g=Z2 x Z8&x=(1, 2)",
    },
    Entry {
        term: "Tensor product",
        phrases: &["tensor product"],
        definition: "The group $A ⊗ B$ with a generator $a ⊗ b$ for each $a$ in $A$ and $b$ in \
            $B$, and with the relations that make $⊗$ distribute over addition on both \
            sides. It belongs to a later course, as do the related groups $Ext(A, B)$ \
            and $Tor(A, B)$.",
        example: "$ℤ_[4] ⊗ ℤ_[6] ≅ ℤ_[2]$, because the gcd of $4$ and $6$ is $2$.",
        example_url: "view=group&g=Z4 ⊗ Z6",
    },
];
