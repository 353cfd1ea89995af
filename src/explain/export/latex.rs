//! Blocks as a LaTeX document that needs only the standard packages.

use crate::explain::model::{Block, Cell, Mark, Step, Table, TableKind};
use crate::explain::rich::{Piece, parse};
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
        let number = number.map(|number| {
            format!(
                "Step {number}{}{}. ",
                if panel.title.is_empty() { "" } else { " for " },
                panel.title
            )
        });
        blocks.push(Block::Text(number.unwrap_or_default() + &panel.sentence));
        blocks.extend(panel.blocks);
    }
    blocks
}

fn all(blocks: &[Block]) -> String {
    blocks.iter().map(block).collect()
}

fn block(block: &Block) -> String {
    match block {
        Block::Heading(text) => format!("\\subsection*{{{}}}\n", rich(text)),
        Block::Text(text) => format!("{}\n\n", rich(text)),
        Block::Note(text) => format!("{{\\small {}\\par}}\n\n", rich(text)),
        Block::Formula(text) => format!("\\begin{{center}}{}\\end{{center}}\n\n", rich(text)),
        Block::Table(own) => table(own),
        Block::Details(title, inner) => format!("\\subsection*{{{}}}\n{}", rich(title), all(inner)),
        Block::Group(_, inner) => all(inner),
        Block::Figure(_) | Block::Links(_) | Block::Field(..) | Block::Export(_) => String::new(),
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
        .any(|cell| cell.text.len() > 60)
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
    let text = rich(&cell.text);
    let text = match cell.mark {
        Mark::Changed => format!("\\underline{{{text}}}"),
        Mark::Struck => format!("\\rlap{{/}}{text}"),
        Mark::Pivot => format!("\\fbox{{{text}}}"),
        Mark::None | Mark::Faint => text,
    };
    if cell.origin.is_empty() {
        text
    } else {
        format!("{} {text}", rich(&cell.origin))
    }
}

fn rich(text: &str) -> String {
    pieces(&parse(text), false)
}

fn pieces(pieces: &[Piece], in_math: bool) -> String {
    let piece = |piece: &Piece| match piece {
        Piece::Plain(text) | Piece::Variable(text) => text
            .chars()
            .map(|character| symbol(character, in_math))
            .collect(),
        Piece::Name("mod") => "\\bmod ".into(),
        Piece::Name(name) => format!(
            "\\;\\text{{{}}}",
            self::pieces(&[Piece::Plain(name)], false)
        ),
        Piece::Math(inner) => format!("${}$", self::pieces(inner, true)),
        Piece::Below(inner) => format!("_{{{}}}", self::pieces(inner, true)),
        Piece::Above(inner) => format!("^{{{}}}", self::pieces(inner, true)),
    };
    pieces.iter().map(piece).collect()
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
        None if character == ',' && in_math => ",\\allowbreak ".into(),
        None if character.is_ascii() => character.into(),
        // A generator's letter from another alphabet goes by its code.
        None => format!("\\text{{U+{:04X}}}", u32::from(character)),
    }
}
