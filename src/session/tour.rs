//! The guided tour, which takes a beginner from a small group to two automorphic elements. Each of
//! its pages opens an example in an ordinary view, and says what to look at there.

use crate::document::Link;
use crate::url::{Param, UrlState};

pub struct TourPage {
    pub title: &'static str,
    /// A template as for `text!`, in which `$…$` is a formula.
    pub text: &'static str,
    /// The URL parameters of the example.
    example_url: &'static str,
}

pub const PAGES: [TourPage; 5] = [
    TourPage {
        title: "A small group",
        text: "The group $G = ℤ_[2] × ℤ_[4]$ has eight elements, the pairs $(s, t)$. To add two \
            pairs, add the first coordinates modulo $2$ and the second modulo $4$. We will follow \
            the element $x = (1, 2)$. Since $x + x = (0, 0)$, it has order $2$, and its multiples \
            form the subgroup $⟨x⟩ = {{(0, 0), (1, 2)}}$.",
        example_url: "view=group&g=Z2 x Z4&x=(1, 2)",
    },
    TourPage {
        title: "Its cosets",
        text: "Take any element, such as $(0, 1)$, and add each multiple of $x$ to it. This gives \
            $(0, 1)$ and $(1, 3)$, which together form a coset of $⟨x⟩$. The eight elements fall \
            into four cosets. In the grid below, each coset has its own colour and number.",
        example_url: "view=quotient&g=Z2 x Z4&x=(1, 2)&method=cosets",
    },
    TourPage {
        title: "The quotient",
        text: "Now treat each coset as a single element. Press “Collapse the cosets” to see this \
            happen. The four cosets form the quotient group $G/⟨x⟩$, in which $x$ counts as $0$. \
            To add two cosets, add an element of each, and take the coset of the sum. The table \
            “How the cosets add” shows that this is addition modulo $4$, so $G/⟨x⟩$ is isomorphic \
            to $ℤ_[4]$.",
        example_url: "view=quotient&g=Z2 x Z4&x=(1, 2)&method=cosets",
    },
    TourPage {
        title: "Column erasing",
        text: "A large group has too many cosets to list. Column erasing finds the quotient \
            without them. It writes $x = 0$ as a relation between the generators $a = (1, 0)$ and \
            $b = (0, 1)$, and then chooses new generators that make the relation simple. Press \
            “Next →” in the card below to follow the steps to the same answer, $ℤ_[4]$. Help \
            explains why the method works.",
        example_url: "view=quotient&g=Z2 x Z4&x=(1, 2)",
    },
    TourPage {
        title: "Two automorphic elements",
        text: "An automorphism rearranges the elements of $G$ and preserves addition. Does one \
            take $x$ to $y = (1, 0)$? In a finite abelian group, this happens exactly when the \
            quotients $G/⟨x⟩$ and $G/⟨y⟩$ are isomorphic. Here both are $ℤ_[4]$, so it does. All \
            the elements that an automorphism can take $x$ to form the orbit of $x$. Try \
            $y = (0, 2)$, which has the same order as $x$ but a different quotient.",
        example_url: "view=compare&g=Z2 x Z4&x=(1, 2)&y=(1, 0)",
    },
];

/// Returns the index of the page of the tour that is open, if any.
pub fn current_index(url: &UrlState) -> Option<usize> {
    Some(url.value_as_index(Param::Tour)?.min(PAGES.len() - 1))
}

/// Returns a link that opens the page at `index` with its example.
pub fn link(label: &str, index: usize) -> Link {
    let mut link = Link::to_example(label, PAGES[index].example_url);
    link.changes.push((Param::Tour, (index + 1).to_string()));
    link
}

/// Returns whether the input fields for G and x still hold the example of the page at `index`. The
/// last page invites the reader to change y, so that field is ignored.
pub fn shows_example(url: &UrlState, index: usize) -> bool {
    let example = UrlState::parse(PAGES[index].example_url);
    let is_same = |param| url.get(param).replace(' ', "") == example.get(param).replace(' ', "");
    is_same(Param::G) && is_same(Param::X)
}
