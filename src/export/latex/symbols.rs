//! Converts text and formulas to LaTeX, by escaping special characters and replacing Unicode
//! symbols with commands.

use crate::document::mathml::{LatexFormula, NUMBER_SETS};
use crate::document::{Atom, Formula, Segment, Text};
use crate::notation::GREEK;

const SYMBOLS: [(char, &str); 28] = [
    ('ℤ', "\\mathbb{Z}"),
    ('×', "\\times "),
    ('⊕', "\\oplus "),
    ('⊗', "\\otimes "),
    ('→', "\\to "),
    ('⟨', "\\langle "),
    ('⟩', "\\rangle "),
    ('≅', "\\cong "),
    ('≈', "\\approx "),
    ('≡', "\\equiv "),
    ('≤', "\\le "),
    ('≥', "\\ge "),
    ('↦', "\\mapsto "),
    ('←', "\\leftarrow "),
    ('↔', "\\leftrightarrow "),
    ('⋮', "\\vdots "),
    ('∈', "\\in "),
    ('∉', "\\notin "),
    ('∩', "\\cap "),
    ('≇', "\\ncong "),
    ('≠', "\\ne "),
    ('∞', "\\infty "),
    ('…', "\\dots "),
    ('·', "\\cdot "),
    ('−', "-"),
    ('{', "\\{"),
    ('}', "\\}"),
    ('|', "\\mid "),
];

/// Non-ASCII characters that LaTeX accepts outside formulas. They let a user write a title in a
/// language other than English.
const SUPPORTED_TEXT_CHARS: &str =
    "‘–—¡¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿČčĞğİıŁłŃńŐőŒœŘřŚśŞşŠšŰűŹźŻżŽž";

/// A formula whose plain text is longer than this may break across lines at its commas.
const MAX_UNBREAKABLE_FORMULA_BYTES: usize = 40;

pub fn text_to_latex(text: &Text) -> String {
    let segment_to_latex = |segment: &Segment| match segment {
        Segment::Prose(prose) | Segment::Term { words: prose, .. } => escape(prose, false),
        Segment::Latex(formula) => user_formula_to_latex(formula),
        Segment::Math(formula) => {
            let may_break = formula.to_plain_text().len() > MAX_UNBREAKABLE_FORMULA_BYTES;
            let latex = formula_to_latex(formula).replace(
                "\\allowbreak ",
                if may_break { "\\allowbreak " } else { "" },
            );
            format!("${}$", latex.replace("  ", " ").trim_end())
        }
    };
    text.segments().iter().map(segment_to_latex).collect()
}

/// Returns a formula that the user wrote in LaTeX, with Unicode symbols and shorthands such as `\Z`
/// replaced by standard commands.
fn user_formula_to_latex(formula: &LatexFormula) -> String {
    let (mut latex, mut characters) = (String::new(), formula.source.trim().chars().peekable());
    while let Some(character) = characters.next() {
        match character {
            '\\' => {
                let letters = std::iter::from_fn(|| characters.next_if(char::is_ascii_alphabetic));
                let command_name = String::from_iter(letters);
                latex += &match command_name.parse() {
                    Ok(letter) if NUMBER_SETS.contains(&letter) => {
                        format!("{{\\mathbb{{{letter}}}}}")
                    }
                    _ if command_name.is_empty() => {
                        String::from_iter(['\\'].into_iter().chain(characters.next()))
                    }
                    _ => format!("\\{command_name}"),
                };
            }
            // A blank line would end the formula.
            _ if character.is_whitespace() => latex.push(' '),
            _ if character.is_ascii() => latex.push(character),
            _ => {
                latex += &format!(
                    "\\ensuremath{{{}}}",
                    escape_char(character, true).trim_end()
                )
            }
        }
    }
    match formula.is_display_math {
        true => format!("\\[{latex}\\]"),
        false => format!("\\({latex}\\)"),
    }
}

fn formula_to_latex(formula: &Formula) -> String {
    let atom_to_latex = |atom: &Atom| match atom {
        Atom::Symbols(text) | Atom::Variable(text) => escape(text, true),
        Atom::Name(name) if name == "mod" => "\\bmod ".into(),
        Atom::Name(name) => format!("\\;\\text{{{}}}", escape(name, false)),
        Atom::Subscript(script) => format!("_{{{}}}", formula_to_latex(script)),
        Atom::Superscript(script) => format!("^{{{}}}", formula_to_latex(script)),
    };
    formula.atoms().iter().map(atom_to_latex).collect()
}

fn escape(text: &str, is_math_mode: bool) -> String {
    text.chars()
        .map(|character| escape_char(character, is_math_mode))
        .collect()
}

fn escape_char(character: char, is_math_mode: bool) -> String {
    let symbol_command = SYMBOLS
        .iter()
        .find(|(symbol, _)| *symbol == character)
        .map(|&(_, command)| command.into());
    let greek_command = || {
        GREEK
            .iter()
            .find(|(letter, _)| *letter == character)
            .map(|(_, name)| format!("\\{name} "))
    };
    match symbol_command.or_else(greek_command) {
        Some(command) if is_math_mode => command,
        Some(command) => format!("${command}$"),
        None if character == '’' => "'".into(),
        None if character == '“' => "``".into(),
        None if character == '”' => "''".into(),
        None if "<>".contains(character) && !is_math_mode => format!("${character}$"),
        None if character == '^' => "\\^{}".into(),
        None if character == '\\' => "\\textbackslash{}".into(),
        None if "$%&#_".contains(character) => format!("\\{character}"),
        None if character == ',' && is_math_mode => ",\\allowbreak ".into(),
        None if character == '\n' && !is_math_mode => "\\newline{}".into(),
        None if character == '~' => "\\textasciitilde{}".into(),
        None if character.is_ascii() => character.into(),
        None if !is_math_mode && SUPPORTED_TEXT_CHARS.contains(character) => character.into(),
        // Any other character, such as a Cyrillic letter, is shown as its code point.
        None => format!("\\text{{U+{:04X}}}", u32::from(character)),
    }
}
