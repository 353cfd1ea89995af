//! The parameters of the page's URL. `docs/embedding.md` describes them for users.
//!
//! A *view* is one of the page's tools, such as Quotient or Maps. A *sheet* is a list of practice
//! problems. A *slide* is a saved state of the page, which a lecturer can present.

use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};

/// A URL parameter. Parameters appear in the URL in this order. A student's work is saved under a
/// hash of the URL's text, so the existing ones must not be reordered. A new one can go anywhere.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    EnumString,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum Param {
    /// The view that is shown.
    View,
    /// The text that the user entered for the group G.
    G,
    /// The text that the user entered for an element or a subgroup.
    X,
    /// The element or subgroup that x is compared with.
    Y,
    /// The target group in the Maps view.
    H,
    /// The text that the user entered for a map from G to H.
    Map,
    /// The question: the text of a pasted exercise.
    Q,
    /// The number that is substituted for a symbolic prime p, as in `Z_p`.
    P,
    /// The least and greatest coordinates in the picture of ℤ², as `left,right,bottom,top`. A drag
    /// sets this, so that the axes stay where they are.
    Axes,
    /// Which computation is shown step by step.
    Method,
    /// The current step, counted from 1.
    Step,
    /// Whether all the steps are shown at once.
    All,
    /// The first visible column of a wide table.
    Column,
    /// The first visible row of a view's main list.
    Row,
    /// Restricts a list to elements or subgroups of this order.
    Order,
    /// The first visible row of the table of orders, which counts the elements or subgroups of each
    /// order. Unlike `Order`, it filters nothing.
    Orders,
    /// The first multiple of x that is listed.
    Multiple,
    /// The first visible row of the list of elements that each generate a cyclic group G.
    Generator,
    /// The selected orbit of Aut(G) on G. If the user entered x, its orbit is selected instead.
    Orbit,
    /// The first member of the selected orbit that is listed.
    Member,
    /// The prime p whose Sylow p-subgroup is drawn, when the lattice of all subgroups is too large.
    Prime,
    /// Restricts the list of subgroups to those that are isomorphic to this group.
    Type,
    /// Restricts the list of subgroups to the cyclic ones (1) or to the others (0).
    Cyclic,
    /// The first visible row of the table of isomorphism types. Unlike `Type`, it filters nothing.
    Types,
    /// Which part of a large lattice of subgroups is drawn.
    Part,
    /// An element to test for membership in the selected subgroup, or to apply the map to.
    Element,
    /// An element whose preimages are shown.
    Value,
    /// Restricts the list of homomorphisms to the injective or to the surjective ones.
    Only,
    /// The kind of practice problem.
    Kind,
    /// The difficulty of generated problems, from 1 to 3.
    Level,
    /// The random seed for generated problems. It can be any text.
    Seed,
    /// The number of a generated problem.
    Problem,
    /// Which page of a problem sheet is shown.
    Sheet,
    /// Where a sheet's problems come from: `seed` generates them at random, and `list` uses the
    /// lecturer's slides as the problems.
    From,
    /// Whether each student gets a different variant of a sheet.
    Personal,
    /// The name of a sheet's variant, which is a version with different generated numbers.
    Variant,
    /// How many variants of a sheet are printed.
    Copies,
    /// How many generated problems the lecturer is about to add.
    Count,
    /// The number of the problem that the student is at on a sheet.
    At,
    /// A step or an answer that the student has entered.
    Move,
    /// A random token that ties the moves in the URL to the copy that is saved in the browser.
    /// Clearing that copy retires the token, so other open tabs know to drop their moves too.
    Work,
    /// The family of groups that the Speed view times.
    Family,
    /// The entry of the glossary that the Help view shows.
    Term,
    /// The current page of the guided tour, counted from 1.
    Tour,
    /// With the value `hidden`, the answer is hidden until the last step.
    Answer,
    /// Whether the user has asked to see a hidden answer.
    Reveal,
    /// Whether the page is embedded, and so has no header.
    Embed,
    /// `light` or `dark`.
    Theme,
    /// The slide that is being presented, counted from 1.
    Present,
    /// The current screen of a slide that is split over several screens.
    Screen,
    /// The encoded URL state at which the presentation was paused.
    Paused,
    /// The slide that is being edited, counted from 1.
    Editing,
    /// A slide's title. It appears only in the URL state that is encoded in a `Slide` value.
    Title,
    /// A slide's caption line. Like `Title`, it appears only inside a `Slide` value.
    Line,
    /// The title of the list of slides.
    ListTitle,
    /// One slide, as an encoded URL state.
    Slide,
    /// A student's saved work on a sheet. It is sent to the web worker, and is never in a URL.
    Saved,
}

impl Param {
    /// The parameters that hold the user's input: the input fields, and the number for p.
    pub const USER_INPUTS: [Self; 7] = [
        Self::G,
        Self::X,
        Self::Y,
        Self::H,
        Self::Map,
        Self::Q,
        Self::P,
    ];

    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn is_user_input(self) -> bool {
        Self::USER_INPUTS.contains(&self)
    }

    /// Returns whether the parameter keeps its value in every view and on every slide, as the theme
    /// does.
    pub fn is_page_setting(self) -> bool {
        use Param::*;
        matches!(
            self,
            Answer | Embed | Theme | Present | Paused | Editing | ListTitle | Slide
        )
    }
}
