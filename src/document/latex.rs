//! Blocks as a LaTeX document that needs only the standard packages.

use super::blocks::Block;
use super::step::Step;
use super::table::{Cell, Mark, Table, TableKind};
use super::template::text;
use super::text::{Atom, Formula, Stretch, Text};
use crate::notation::GREEK;

const PREAMBLE: &str = "\\documentclass{article}\n\\usepackage{amsmath,amssymb,longtable}\n\
    \\setlength{\\parindent}{0pt}\n\\setlength{\\parskip}{1ex}\n\\sloppy\n";

const SYMBOLS: [(char, &str); 20] = [
    ('ℤ', "\\mathbb{Z}"),
    ('×', "\\times "),
    ('⊕', "\\oplus "),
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
    ('∞', "\\infty "),
    ('…', "\\dots "),
    ('·', "\\cdot "),
    ('−', "-"),
    ('{', "\\{"),
    ('}', "\\}"),
    ('|', "\\mid "),
];

pub fn document(blocks: &[Block]) -> String {
    format!(
        "{PREAMBLE}\\begin{{document}}\n\n{}\\end{{document}}\n",
        all(blocks)
    )
}

/// A step as blocks, with its number before its sentence.
pub fn step_blocks(step: Step, number: Option<usize>) -> Vec<Block> {
    let mut blocks = Vec::new();
    for panel in step.panels {
        let (title, sentence) = (panel.title, panel.sentence);
        blocks.push(Block::Text(match number {
            None => sentence,
            Some(number) if title.is_empty() => {
                text!("Step {number}. {sentence}", number, sentence)
            }
            Some(number) => text!(
                "Step {number} for {title}. {sentence}",
                number,
                title,
                sentence
            ),
        }));
        blocks.extend(panel.blocks);
    }
    blocks
}

fn all(blocks: &[Block]) -> String {
    blocks.iter().map(block).collect()
}

fn block(block: &Block) -> String {
    match block {
        Block::Heading(text) => format!("\\subsection*{{{}}}\n", written(text)),
        Block::Text(text) | Block::Lead(text) => format!("{}\n\n", written(text)),
        Block::Note(text) => format!("{{\\small {}\\par}}\n\n", written(text)),
        Block::Formula(text) => format!("\\begin{{center}}{}\\end{{center}}\n\n", written(text)),
        Block::Table(own) => table(own),
        Block::Details(title, inner) | Block::Record(title, inner) => {
            format!("\\subsection*{{{}}}\n{}", written(title), all(inner))
        }
        Block::Group(_, inner) => all(inner),
        Block::Figure(_)
        | Block::Links(_)
        | Block::Link(_)
        | Block::Field(_)
        | Block::Export(_)
        | Block::Print
        | Block::Run(_)
        | Block::Exercise(_) => String::new(),
    }
}

fn table(table: &Table) -> String {
    let width = table
        .rows
        .iter()
        .map(Vec::len)
        .fold(table.head.len(), usize::max)
        .max(1);
    let line = |cells: &Vec<Cell>| {
        format!(
            "{} \\\\\n",
            cells.iter().map(cell).collect::<Vec<_>>().join(" & ")
        )
    };
    let mut columns = vec![
        if table.kind == TableKind::Matrix {
            "r"
        } else {
            "c"
        };
        width
    ];
    if table
        .rows
        .iter()
        .filter_map(|row| row.last())
        .any(|cell| cell.text.plain().len() > 58)
    {
        columns[width - 1] = "p{0.5\\textwidth}";
    }
    let head = if table.head.is_empty() {
        String::new()
    } else {
        format!("{}\\hline\n", line(&table.head))
    };
    let rows: String = table.rows.iter().map(line).collect();
    format!(
        "\\begin{{longtable}}{{{}|{}}}\n{head}{rows}\\end{{longtable}}\n\n",
        columns[0],
        columns[1..].concat()
    )
}

fn cell(cell: &Cell) -> String {
    let text = written(&cell.text);
    let text = match cell.mark {
        Some(Mark::Changed) => format!("\\underline{{{text}}}"),
        Some(Mark::Struck) => format!("\\rlap{{/}}{text}"),
        Some(Mark::Pivot) => format!("\\fbox{{{text}}}"),
        None | Some(Mark::Faint) => text,
    };
    if cell.origin.is_empty() {
        text
    } else {
        format!("{} {text}", written(&cell.origin))
    }
}

fn written(text: &Text) -> String {
    let stretch = |stretch: &Stretch| match stretch {
        Stretch::Prose(prose) => symbols(prose, false),
        Stretch::Math(formula) => format!("${}$", math(formula)),
    };
    text.stretches().iter().map(stretch).collect()
}

fn math(formula: &Formula) -> String {
    let atom = |atom: &Atom| match atom {
        Atom::Signs(own) | Atom::Variable(own) => symbols(own, true),
        Atom::Name(name) if name == "mod" => "\\bmod ".into(),
        Atom::Name(name) => format!("\\;\\text{{{}}}", symbols(name, false)),
        Atom::Below(script) => format!("_{{{}}}", math(script)),
        Atom::Above(script) => format!("^{{{}}}", math(script)),
    };
    formula.atoms().iter().map(atom).collect()
}

fn symbols(plain: &str, in_math: bool) -> String {
    plain.chars().map(|own| symbol(own, in_math)).collect()
}

fn symbol(character: char, in_math: bool) -> String {
    let symbol = SYMBOLS
        .iter()
        .find(|pair| pair.0 == character)
        .map(|pair| pair.1.into());
    let greek = || {
        GREEK
            .iter()
            .find(|pair| pair.0 == character)
            .map(|pair| format!("\\{} ", pair.1))
    };
    match symbol.or_else(greek) {
        Some(command) if in_math => command,
        Some(command) => format!("${command}$"),
        None if character == '’' => "'".into(),
        None if character == '^' => "\\^{}".into(),
        None if character == '\\' => "\\textbackslash{}".into(),
        None if "$%&#_".contains(character) => format!("\\{character}"),
        None if character == ',' && in_math => ",\\allowbreak ".into(),
        None if character.is_ascii() => character.into(),
        // A generator's letter from another alphabet goes by its code.
        None => format!("\\text{{U+{:04X}}}", u32::from(character)),
    }
}
