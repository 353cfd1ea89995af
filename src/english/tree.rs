//! The parse tree of one question that was written in English.
//!
//! Its leaves are texts in mathematical notation, such as `Z4 x Z6`. A name that was defined
//! earlier, as by “Let G = Z4 x Z6”, has already been replaced by its value. The module `resolve`
//! parses the leaves, and the module `restatement` turns the tree back into English to show how it
//! was understood.

pub use crate::query::conditions::{Comparison, MapPart, NumericInvariant, SimpleProperty};
pub use crate::query::counting::ClaimedCount;

/// What a question asks for. A `String` in a variant is the text of an element or a set.
#[derive(Clone, Debug, PartialEq)]
pub enum Question {
    /// Asks how many members the collection has.
    Count(Collection),
    /// Asks for all the members of the collection.
    List(Collection),
    /// Asks for the only element in the collection.
    UniqueMember(Collection),
    /// Asks whether the collection has at least this many members, and for that many examples.
    Exists(Collection, usize),
    /// Asks whether the collection has the number of members that the question states. The
    /// `ClaimedCount` holds that number, and whether the question says “exactly”.
    HasCount(Collection, ClaimedCount),
    /// Asks whether every member of the collection meets the condition.
    Every(Collection, Condition),
    /// Asks for a feature of the group, such as its order.
    OfGroup(GroupFeature, GroupTerm),
    /// Asks for a feature of an element of the group, such as its inverse.
    OfElement(ElementFeature, String, GroupTerm),
    /// Asks for the image of an element under the map.
    Image(String, MapTerm),
    /// Asks for the only element that has this image.
    Preimage(String, MapTerm),
    /// Asks for a formula for the map.
    FormulaOfMap(MapTerm),
    /// Asks whether the group has the property.
    GroupIs(GroupTerm, Property),
    /// Asks whether an element of the group has the property.
    ElementIs(String, GroupTerm, Property),
    /// Asks whether the map has the property.
    MapIs(MapTerm, Property),
    /// Asks whether a set in braces is a subgroup.
    IsSubgroup(String, GroupTerm),
    /// Asks whether some automorphism of the group maps one element to the other.
    Automorphic([String; 2], GroupTerm),
}

/// Something that a question can ask for about a group.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GroupFeature {
    /// The group up to isomorphism.
    IsomorphismType,
    Order,
    Exponent,
    /// The least number of elements that generate the group.
    Rank,
    /// The number of factors ℤ in a decomposition into cyclic groups.
    FreeRank,
    /// The index of a subgroup in the group that contains it.
    Index,
    /// The order of each element.
    OrderOfEachElement,
    /// The number of elements of each order.
    OrderCounts,
    CayleyTable,
}

/// Something that a question can ask for about an element.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ElementFeature {
    /// The element itself, simplified.
    Value,
    Order,
    Inverse,
}

/// A phrase that refers to a group.
#[derive(Clone, Debug, PartialEq)]
pub enum GroupTerm {
    /// A group that is written out in mathematical notation, such as `Z4 x Z6`.
    InNotation(String),
    /// A group that is known only by these conditions, as in “Let G be an abelian group of order
    /// 12”. The question is answered for every abelian group that meets them, and is refused unless
    /// all the answers agree.
    AnySatisfying(Vec<Condition>),
    /// A subgroup of a group G, or a quotient of two of its subgroups. The second field is G. The
    /// string is a formula in terms of the letter G, such as `2G` or `2G/4G`.
    SubquotientOf(String, Box<Self>),
    /// The automorphism group of the given group.
    Automorphisms(Box<Self>),
    /// The kernel, image or cokernel of a map.
    OfMap(MapPart, Box<MapTerm>),
}

/// A phrase that defines a map.
#[derive(Clone, Debug, PartialEq)]
pub struct MapTerm {
    /// The definition of the map, such as `1 ↦ 8`.
    pub rule: String,
    /// The source and the target.
    pub groups: [GroupTerm; 2],
}

/// All the objects of one kind that meet some conditions, such as “the cyclic subgroups of G”.
#[derive(Clone, Debug, PartialEq)]
pub struct Collection {
    pub kind: CollectionKind,
    pub conditions: Vec<Condition>,
}

/// The kind of object in a collection, with the group or map that the objects belong to.
#[derive(Clone, Debug, PartialEq)]
pub enum CollectionKind {
    Elements(GroupTerm),
    /// The numbers that are orders of elements.
    ElementOrders(GroupTerm),
    /// The numbers that are orders of subgroups.
    SubgroupOrders(GroupTerm),
    /// The orbits of the elements under the group's automorphisms.
    Orbits(GroupTerm),
    Subgroups(GroupTerm),
    /// The subgroups up to isomorphism.
    SubgroupTypes(GroupTerm),
    /// The cosets of the subgroup that the text describes.
    Cosets(String, GroupTerm),
    /// The elements of G that lie in one coset x + H. The string is x, and the group is G/H.
    CosetMembers(String, GroupTerm),
    /// The homomorphisms from the first group to the second.
    Maps([GroupTerm; 2]),
    /// The elements that the map sends to the element in the text.
    Preimages(String, MapTerm),
    /// The abelian groups up to isomorphism. A condition must bound their order.
    Groups,
}

/// A property or its negation.
#[derive(Clone, Debug, PartialEq)]
pub struct Condition {
    pub property: Property,
    pub is_negated: bool,
}

/// A property of a group, an element or a map. A `String` is the text of a number, of elements or
/// of a subgroup.
#[derive(Clone, Debug, PartialEq)]
pub enum Property {
    /// Compares an order, index or exponent with a number, as in “order at most 4”.
    InvariantComparison(NumericInvariant, Comparison, String),
    /// A property that takes no argument, such as “cyclic” or “injective”.
    Is(SimpleProperty),
    IsomorphicTo(GroupTerm),
    HasElementOfOrder(String),
    /// The group has exactly this many elements of the given order.
    HasElementCountOfOrder(usize, String),
    /// The group has exactly this many subgroups of the given order.
    HasSubgroupCountOfOrder(usize, String),
    /// The subgroup contains all these elements, which are separated by commas.
    Contains(String),
    /// These elements, which are separated by commas, together generate the group.
    GeneratedBy(String),
    /// The element is equal to this one.
    Equals(String),
    /// The map's kernel or image meets the condition.
    OfKernelOrImage(MapPart, Box<Condition>),
    /// The group is the internal direct sum of these subgroups.
    SumOf(Vec<String>),
}

impl Condition {
    /// Returns the condition that the property holds.
    pub fn new(property: Property) -> Self {
        Self {
            property,
            is_negated: false,
        }
    }

    pub fn is(simple_property: SimpleProperty) -> Self {
        Self::new(Property::Is(simple_property))
    }

    /// Returns the property if a restatement can put it before the noun, as in “cyclic subgroups”,
    /// or use it as the noun, as in “generators”. That excludes properties with an argument. It
    /// also excludes `Finite` and `OfMaximalOrder`, which are restated after the noun, as “has
    /// finite order” and “has the largest order”. The latter means that no element has a larger
    /// order.
    pub fn adjective(&self) -> Option<SimpleProperty> {
        match self.property {
            Property::Is(simple_property)
                if ![SimpleProperty::Finite, SimpleProperty::OfMaximalOrder]
                    .contains(&simple_property) =>
            {
                Some(simple_property)
            }
            _ => None,
        }
    }

    pub fn negated(self) -> Self {
        Self {
            is_negated: !self.is_negated,
            ..self
        }
    }
}

impl Collection {
    /// Sorts the conditions into the order in which a restatement writes them, so that two wordings
    /// of one question give equal trees.
    pub fn new(kind: CollectionKind, mut conditions: Vec<Condition>) -> Self {
        conditions
            .sort_by_key(|condition| (condition.adjective().is_none(), condition.adjective()));
        Self { kind, conditions }
    }
}

impl CollectionKind {
    /// Returns the group whose elements, orders, orbits, subgroups or cosets are collected. Returns
    /// `None` for the members of a coset, for maps, for preimages and for groups.
    pub fn group(&mut self) -> Option<&mut GroupTerm> {
        match self {
            Self::Elements(group)
            | Self::ElementOrders(group)
            | Self::SubgroupOrders(group)
            | Self::Orbits(group)
            | Self::Subgroups(group)
            | Self::SubgroupTypes(group)
            | Self::Cosets(_, group) => Some(group),
            Self::CosetMembers(..) | Self::Maps(_) | Self::Preimages(..) | Self::Groups => None,
        }
    }
}

impl Question {
    pub fn collection(&mut self) -> Option<&mut Collection> {
        match self {
            Self::Count(collection)
            | Self::List(collection)
            | Self::UniqueMember(collection)
            | Self::Exists(collection, _)
            | Self::HasCount(collection, _) => Some(collection),
            _ => None,
        }
    }

    /// Returns the group of a question about a feature or a property of a group or an element. For
    /// a question that has a [`Self::collection`], returns [`CollectionKind::group`]. Returns
    /// `None` for any other question, even one that names a single group, such as `Every` or
    /// `IsSubgroup`.
    pub fn group(&mut self) -> Option<&mut GroupTerm> {
        match self {
            Self::OfGroup(_, group)
            | Self::OfElement(_, _, group)
            | Self::GroupIs(group, _)
            | Self::ElementIs(_, group, _) => Some(group),
            _ => self.collection()?.kind.group(),
        }
    }
}

/// Whether a text is a matrix, in square brackets or in LaTeX.
pub fn is_matrix(text: &str) -> bool {
    // A group in LaTeX, such as `\mathbb{Z}_4`, can also start with a backslash. Its capital letter
    // tells it apart from a matrix of numbers.
    text.starts_with(['\\', '[']) && !text.contains(char::is_uppercase)
}
