//! Writes tables in LaTeX so that they fit the width of the page.

use super::symbols::text_to_latex;
use crate::document::Text;
use crate::document::{Cell, Highlight, Table, TableKind};

/// The width of the text area, in units of one digit's width.
const MAX_WIDTH: usize = 88;
/// A table with more rows than this may break across pages.
const MAX_UNBROKEN_ROWS: usize = 10;

/// How a column lays out its cells.
#[derive(Clone, Copy)]
enum ColumnLayout {
    Centred,
    RightAligned,
    /// The text is aligned to the left, and wraps at this width.
    FixedWidth {
        points: usize,
    },
}

impl ColumnLayout {
    /// Returns the LaTeX column specifier, such as `c`.
    fn specifier(self) -> String {
        match self {
            Self::Centred => "c".into(),
            Self::RightAligned => "r".into(),
            Self::FixedWidth { points } => {
                format!(">{{\\raggedright\\arraybackslash}}p{{{points}pt}}")
            }
        }
    }
}

/// Returns the LaTeX for a table, which is split into several tables if it is too wide.
pub fn table_to_latex(table: &Table) -> String {
    let narrow_tables: Vec<_> = table
        .split_to_fit(MAX_WIDTH)
        .iter()
        .map(table_environment)
        .collect();
    narrow_tables.join("\n\n")
}

fn table_environment(table: &Table) -> String {
    let columns = column_layouts(table);
    let (may_break_across_pages, mut lines) = (table.rows.len() > MAX_UNBROKEN_ROWS, Vec::new());
    if !table.header.is_empty() {
        lines.push(row_to_latex(&table.header, &columns));
        lines.push(
            if may_break_across_pages {
                "\\hline\\endhead"
            } else {
                "\\hline"
            }
            .into(),
        );
    }
    lines.extend(table.rows.iter().map(|row| row_to_latex(row, &columns)));
    let specifiers: Vec<_> = columns.iter().map(|column| column.specifier()).collect();
    let (first, others) = specifiers.split_at(specifiers.len().min(1));
    let content = format!(
        "{{{}|{}}}\n{}\n",
        first.concat(),
        others.concat(),
        lines.join("\n")
    );
    if may_break_across_pages {
        format!("\\begin{{longtable}}{content}\\end{{longtable}}")
    } else {
        format!("{{\\centering\\begin{{tabular}}{content}\\end{{tabular}}\\par}}")
    }
}

/// Returns the layout of each column. If the table is too wide, its widest columns all get the same
/// fixed width, and their text wraps.
fn column_layouts(table: &Table) -> Vec<ColumnLayout> {
    let widths = table.column_widths();
    let fits = |max_width: &usize| {
        widths
            .iter()
            .map(|width| width.min(max_width))
            .sum::<usize>()
            <= MAX_WIDTH
    };
    let width_cap = (1..=MAX_WIDTH).rev().find(fits).unwrap_or(1);
    let column = |&width: &usize| match table.kind {
        _ if width > width_cap => {
            // A digit is about 5 points wide.
            let points = 5 * width_cap.saturating_sub(1);
            ColumnLayout::FixedWidth { points }
        }
        TableKind::Matrix => ColumnLayout::RightAligned,
        _ => ColumnLayout::Centred,
    };
    widths.iter().map(column).collect()
}

fn row_to_latex(cells: &[Cell], columns: &[ColumnLayout]) -> String {
    let to_latex = |(cell, column): (&Cell, &ColumnLayout)| {
        cell_to_latex(cell, matches!(column, ColumnLayout::FixedWidth { .. }))
    };
    let cells: Vec<_> = cells.iter().zip(columns).map(to_latex).collect();
    cells.join(" & ") + " \\\\"
}

fn small_text(text: &Text) -> String {
    format!("{{\\scriptsize {}}}", text_to_latex(text))
}

fn cell_to_latex(cell: &Cell, has_fixed_width: bool) -> String {
    let text = text_to_latex(&cell.text);
    let text = match cell.highlight {
        Some(Highlight::Changed) => format!("\\underline{{\\boldmath {text}}}"),
        Some(Highlight::Struck) => format!("\\rlap{{/}}{text}"),
        Some(Highlight::Pivot) => format!("\\fbox{{{text}}}"),
        None | Some(Highlight::Faint) => text,
    };
    // A cell may show the calculation before its value, as in `1 + 2 = 3`.
    let text = if cell.derivation.is_empty() {
        text
    } else {
        format!("{} {text}", small_text(&cell.derivation))
    };
    if cell.caption.is_empty() {
        text
    } else if has_fixed_width {
        // `\shortstack` would keep a long formula on one line, and so run off the page.
        format!("\\strut {text}\\newline{}", small_text(&cell.caption))
    } else {
        format!(
            "\\shortstack{{\\strut {text}\\\\{}}}",
            small_text(&cell.caption)
        )
    }
}
