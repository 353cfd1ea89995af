//! Declares the views of the page, with the input fields and the URL parameters of each.
//!
//! A *view* is one of the page's tools, such as Quotient or Orbits. These declarations are all that
//! the page knows about a view before the view's code in `views/` has loaded.

use strum::{EnumString, IntoStaticStr, VariantArray};

use super::examples::{self, Example};
use super::param::Param;

/// A view of the page. The variants are in the order of the navigation links.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum View {
    Group,
    #[default]
    Quotient,
    Compare,
    Orbits,
    Subgroups,
    Maps,
    Practice,
    /// Answers a question that is typed in English.
    Ask,
    /// Times the algorithms on ever larger groups.
    Speed,
    /// A glossary of the terms that the page uses.
    Help,
}

/// Where the page offers navigation to a view.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NavLinkLocation {
    Header,
    /// The header of every page has a text box for a question, which takes the place of a link.
    QuestionBox,
    Footer,
}

/// A text field for one of a view's inputs, such as a group or an element.
pub struct Field {
    pub param: Param,
    /// The field's accessible name. Scripts that drive the page can find the field by this name,
    /// so it is part of the public interface and must not change.
    pub label: &'static str,
    pub placeholder: &'static str,
}

const fn field(param: Param, label: &'static str, placeholder: &'static str) -> Field {
    Field {
        param,
        label,
        placeholder,
    }
}

const GROUP: Field = field(Param::G, "Group", "Z4 x Z6");
const GROUP_OR_ORDER: Field = field(Param::G, "Group", "Z4 x Z6, or order 200");
const ELEMENT_X: Field = field(Param::X, "Element x", "");
const ELEMENT_Y: Field = field(Param::Y, "Element y", "");
// The subgroup is labelled H, but is stored in the parameter `x`. The parameter `h` is the target
// group of a map.
const SUBGROUP: Field = field(Param::X, "Subgroup H", "");
const SECOND_GROUP: Field = field(Param::H, "Second group", "The same group");
const MAP: Field = field(Param::Map, "Map", "1 -> 8, or x -> 3x");
const QUESTION: Field = field(
    Param::Q,
    "Question",
    "Ask about an abelian group, or paste an exercise",
);

impl View {
    pub const ALL: &[Self] = Self::VARIANTS;

    /// Returns the value of the `view` parameter that selects this view.
    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Group => "Group",
            Self::Quotient => "Quotient",
            Self::Compare => "Compare",
            Self::Orbits => "Orbits",
            Self::Subgroups => "Subgroups",
            Self::Maps => "Maps",
            Self::Practice => "Practice",
            Self::Ask => "Ask",
            Self::Speed => "Speed",
            Self::Help => "Help",
        }
    }

    /// Returns the sentence at the top of the view, in which `$…$` is a formula.
    pub fn introduction(self) -> &'static str {
        match self {
            Self::Group => {
                "Enter an abelian group to write it as a product of cyclic groups, and to find the \
                 orders of its elements."
            }
            Self::Quotient => {
                "Abelia explores abelian groups step by step. Enter a group $G$ and an element $x$ \
                 to find the quotient group $G/⟨x⟩$."
            }
            Self::Compare => {
                "Enter two elements $x$ and $y$ of a group $G$ to find out whether an automorphism, \
                 an isomorphism from $G$ to itself, takes $x$ to $y$."
            }
            Self::Orbits => {
                "Enter a finite abelian group to sort its elements into orbits. Two elements are \
                 in the same orbit when an automorphism takes one to the other."
            }
            Self::Subgroups => {
                "Enter an abelian group to list its subgroups, and to see which contain which."
            }
            Self::Maps => {
                "Enter two groups to list the homomorphisms from the first to the second, and \
                 enter a map to find its kernel and image."
            }
            Self::Practice => {
                "Solve a problem yourself. Abelia checks each step, and gives a hint if you make a \
                 mistake."
            }
            // These views start with a sentence of their own, which depends on what they show.
            Self::Ask | Self::Speed | Self::Help => "",
        }
    }

    pub fn nav_position(self) -> NavLinkLocation {
        match self {
            Self::Ask => NavLinkLocation::QuestionBox,
            Self::Speed => NavLinkLocation::Footer,
            _ => NavLinkLocation::Header,
        }
    }

    pub fn fields(self) -> &'static [Field] {
        match self {
            Self::Group => &[GROUP_OR_ORDER, ELEMENT_X],
            Self::Quotient | Self::Orbits => &[GROUP, ELEMENT_X],
            Self::Compare => &[GROUP, ELEMENT_X, ELEMENT_Y],
            Self::Subgroups => &[GROUP, SUBGROUP],
            Self::Maps => &[GROUP, SECOND_GROUP, MAP],
            Self::Ask => &[QUESTION],
            Self::Practice | Self::Speed | Self::Help => &[],
        }
    }

    pub fn has_field(self, param: Param) -> bool {
        self.fields().iter().any(|field| field.param == param)
    }

    /// Returns the parameters, other than the input fields, that are stored when a lecturer saves
    /// this view as a slide. Most hold a filter or the position in a list. [`Param`] describes
    /// each.
    pub fn slide_params(self) -> &'static [Param] {
        use Param::*;
        match self {
            Self::Group => &[Row, Order, Orders, Multiple, Generator],
            Self::Orbits => &[Orbit, Member, Row, Order, Prime, Orders],
            Self::Subgroups => &[
                Row, Order, Prime, Orders, Type, Cyclic, Types, Part, Element,
            ],
            Self::Maps => &[Row, Element, Value, Only],
            // Practice has no input fields, but can make a problem from those of any other view.
            Self::Practice => &[
                G, X, Y, H, Map, Q, Kind, Level, Seed, Problem, Sheet, From, Personal, Variant,
                Copies,
            ],
            Self::Speed => &[Family],
            Self::Help => &[Term],
            Self::Quotient | Self::Compare | Self::Ask => &[],
        }
    }

    pub fn examples(self) -> &'static [Example] {
        match self {
            Self::Group => examples::GROUP,
            Self::Quotient => examples::QUOTIENT,
            Self::Compare => examples::COMPARE,
            Self::Orbits => examples::ORBITS,
            Self::Subgroups => examples::SUBGROUPS,
            Self::Maps => examples::MAPS,
            Self::Practice | Self::Ask | Self::Speed | Self::Help => &[],
        }
    }
}
