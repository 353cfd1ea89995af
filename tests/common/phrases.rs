//! The wording that tests need in order to find something in the page's output. When one of these
//! phrases is reworded in `src/`, change it here.

// The accessible names of tables and figures.
pub const CAYLEY_TABLE: &str = "The Cayley table";
pub const ELEMENTS: &str = "Elements";
pub const ELEMENTS_BY_ORDER: &str = "Elements of each order";
pub const GENERATORS: &str = "Generators";
pub const GROUPS: &str = "The groups";
pub const HOMOMORPHISMS: &str = "The homomorphisms";
/// The figure that has one node for each isomorphism type of subgroup.
pub const LATTICE_OF_TYPES: &str = "The lattice of isomorphism types";
pub const MULTIPLES: &str = "Multiples of x";
pub const POWERS: &str = "Powers of x";
pub const SUBGROUPS: &str = "The subgroups";
pub const UNITS_BY_PRIME: &str = "The cyclic factors of the group of units";

// Parts of accessible names.
/// The table of the elements of a p-group whose coordinates are all 0 or powers of p.
pub const REDUCED_FORMS: &str = "Reduced forms";
/// The draggable top of a stack of boxes, which sets the order of a cyclic factor.
pub const TOP_HANDLE_NAME: &str = "Top";
/// The draggable line across a stack of boxes, which sets a coordinate of an element.
pub const LINE_HANDLE_NAME: &str = "Line";
/// The draggable point that sets a generator.
pub const GENERATOR_HANDLE_NAME: &str = "Generator";
/// The text before the number of a subgroup's orbit under Aut(G).
pub const CLASS_NUMBER_PREFIX: &str = ", class ";

// Parts of sentences.
pub const CLAIM_HOLDS: &str = "The claim is true.";
pub const CLAIM_IS_FALSE: &str = "The claim is false.";
pub const INTERNAL_ERROR: &str = "bug in Abelia";
pub const LATTICE_TOO_LARGE: &str = "too large";
pub const MARKED_RIGHT: &str = "Right";
pub const MARKED_WRONG: &str = "Wrong";
/// A word from the note that the row labels of a pasted matrix were skipped.
pub const SKIPPED_ROW_LABELS: &str = "label";
/// The ways in which a sentence states a count of 0.
pub const WORDS_FOR_ZERO: [&str; 2] = ["no ", "No "];

// Tests check that the following are absent from some output. `tests/project` checks that they
// still occur in `src/`, because otherwise those tests would pass without checking anything.

/// Text that replaces a solution which could not be computed.
pub const MISSING_SOLUTION_PHRASES: [&str; 3] = [
    "could not solve",
    "cannot be shown",
    "could not be computed",
];
/// The word that starts the caption of a paginated list, as in “Rows 1 to 16 of 24”.
pub const PAGER_CAPTION: &str = "Rows";
/// Words, in lower case, that tell the user to click or type something.
pub const SCREEN_INSTRUCTIONS: [&str; 3] = ["select", "type an", "enter an"];

/// Pairs of a phrase in `tests/stored`, which holds output of earlier releases, and the phrase that
/// has replaced it. The stored files never change, so a reworded problem statement or step needs a
/// pair here.
const REWORDINGS: &[(&str, &str)] = &[
    ("add 2 to every later f", "Add 2 to every f on its right"),
    ("Count how often", "Find the exponent of"),
    ("Every order", "Here every order"),
    ("Split G", "G splits into one component"),
];

/// Translates text from `tests/stored` into the current wording.
pub fn update_stored_wording(stored: &str) -> String {
    let reword = |text: String, (old, new): &(&str, &str)| text.replace(old, new);
    REWORDINGS.iter().fold(stored.into(), reword)
}
