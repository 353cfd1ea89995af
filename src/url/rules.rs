//! How each URL parameter behaves: whether a shared link includes it, and what resets it. A view is
//! one of the page's tools, such as Quotient or Orbits. [`Param`] says what each parameter means.

use super::param::Param;

/// What a parameter affects, and how it is treated when the page is shared.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ParamRole {
    /// The parameter changes the answer.
    Input,
    /// The parameter changes only what is displayed, such as the current step, and not the answer.
    ViewState,
    /// The parameter can have several values. Following a link appends its value to the others.
    MultiValued,
    /// The parameter is left out when the page is shared.
    Private,
    /// The parameter can have several values, and is left out when the page is shared.
    PrivateMultiValued,
}

/// The event that resets a parameter. A parameter is also reset by the events listed after its own.
/// For example, `GroupChange` also resets the parameters marked `Typing` or `InputChange`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum ResetOn {
    /// Any parameter with the role [`ParamRole::Input`] changes.
    InputChange,
    /// The user types in an input field.
    Typing,
    /// The group G changes.
    GroupChange,
    /// The page switches to another view, by any means.
    ViewChange,
    /// The user picks a view in the page's header. Other links can carry the parameter to another
    /// view.
    HeaderLink,
    Never,
}

impl Param {
    pub fn role(self) -> ParamRole {
        use Param::*;
        match self {
            View | G | X | Y | H | Map | Q | P | Kind | Level | Seed | Problem | From | Variant
            | Family | Axes => ParamRole::Input,
            Method | Step | All | Column | Row | Order | Orders | Multiple | Generator | Orbit
            | Member | Prime | Type | Cyclic | Types | Part | Element | Value | Only | Sheet
            | Personal | Copies | Answer | Theme | ListTitle | Term | Tour => ParamRole::ViewState,
            Count | At | Work | Reveal | Embed | Present | Screen | Paused | Editing | Title
            | Line => ParamRole::Private,
            Move | Saved => ParamRole::PrivateMultiValued,
            Slide => ParamRole::MultiValued,
        }
    }

    pub fn reset_on(self) -> ResetOn {
        use Param::*;
        match self {
            View | G | X | Y | H | Map | P | Seed | Answer | Embed | Theme | Present | Paused
            | Editing | ListTitle | Slide => ResetOn::Never,
            Q | All | Sheet | From | Personal | Variant | Copies | Count | At | Title | Line
            | Term | Tour => ResetOn::ViewChange,
            Method | Kind | Level | Problem | Family => ResetOn::HeaderLink,
            Step | Column | Multiple | Orbit | Member | Move | Work | Reveal | Screen | Saved => {
                ResetOn::InputChange
            }
            Row | Axes => ResetOn::Typing,
            Order | Orders | Generator | Prime | Type | Cyclic | Types | Part | Element | Value
            | Only => ResetOn::GroupChange,
        }
    }

    /// Returns the other parameters that are cleared when this one gets a new value.
    pub fn params_to_clear(self) -> &'static [Self] {
        use Param::*;
        match self {
            Method => &[Step, Column],
            Step => &[Column],
            Order | Type | Cyclic | Only => &[Row],
            Orbit => &[X, Row, Order, Member],
            At => &[Reveal, Method, Step, Column],
            _ => &[],
        }
    }

    /// Returns the value that means the same as leaving the parameter out.
    pub fn default_value(self) -> &'static str {
        match self {
            // Problems that ask for G/⟨x⟩ by column erasing (`algebra/erasing.rs`).
            Self::Kind => "erasing",
            Self::Level | Self::Seed | Self::Problem => "1",
            _ => "",
        }
    }
}
