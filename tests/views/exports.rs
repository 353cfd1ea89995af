//! Checks that exports and long results are complete, or say what they leave out. `screen` returns
//! what the page displays for a URL. “Show all” (`all=1`) displays many solution steps at once.
//! `working.tex` is the LaTeX export of the worked solution.

use crate::common::page::{cells, export, integers_in_text, screen, steps, tables};
use crate::common::phrases;
use abelia::document::{ColumnWindow, RequestedColumns, Step};

#[test]
fn show_all_has_every_column_or_states_the_range_shown() {
    let column_count_and_is_partial = |rank: usize| {
        let visible_steps = screen(&format!("g=Z4^{rank}&x=(1,...,1)&all=1"))
            .steps
            .unwrap();
        // This step has a table with a column for each factor. Its `window` is the range of columns
        // that is shown, or `None` if all of them are.
        let step = &visible_steps.steps[3];
        (
            tables(&step.panels[0].blocks)[0].header.len() - 1,
            step.window.is_some(),
        )
    };
    assert_eq!(
        [9, 200, 201].map(column_count_and_is_partial),
        [(9, false), (200, false), (8, true)]
    );
    let latex = export("g=Z4^201&x=(1,...,1)", "working.tex").unwrap();
    let window = ColumnWindow::new(RequestedColumns::ALL, 0, 201);
    assert_eq!(integers_in_text(&window.describe()), [1, 8, 201]);
    assert!(latex.contains(&window.describe()));
}

#[test]
fn show_all_limits_the_number_of_cells_for_a_large_matrix() {
    let row = |i: i64| {
        (0..39)
            .map(|j| (i * i * 7 + j * j * j * 13 + i * j) % 23)
            .collect()
    };
    let rows: Vec<Vec<_>> = (0..39).map(row).collect();
    let visible_steps = screen(&format!("g={rows:?}&all=1&step=100")).steps.unwrap();
    let cell_count = |step: &Step| cells(tables(&step.panels[0].blocks)[0]).concat().len();
    assert!(
        visible_steps.steps.len() > 1
            && visible_steps.steps.iter().map(cell_count).sum::<usize>() <= 12_000
    );
    assert!((visible_steps.first..visible_steps.first + visible_steps.steps.len()).contains(&99));
}

#[test]
fn latex_has_every_orbit_and_its_figures_but_no_on_screen_instructions() {
    let latex = export("view=orbits&g=Z6xZ72", "working.tex").unwrap();
    let row_count = |letter: char| latex.matches(&format!("\n{letter} & $(")).count();
    assert!(('A'..='X').all(|letter| row_count(letter) == 1));
    assert_eq!(latex.matches("\\node").count(), 24);
    for url in ["view=orbits&g=Z6xZ72", "view=orbits&g=2^300&x=2^30"] {
        let latex = export(url, "working.tex").unwrap().to_lowercase();
        // The start of a caption such as “Rows $1$ to $16$”, which only a list with pages has.
        let pager_caption = format!("{} $", phrases::PAGER_CAPTION).to_lowercase();
        for phrase in phrases::SCREEN_INSTRUCTIONS
            .into_iter()
            .chain([&*pager_caption])
        {
            assert!(!latex.contains(phrase), "{phrase}");
        }
    }
    for file in ["working.tex", "picture.svg"] {
        assert!(
            export("view=orbits&g=2^300", file)
                .unwrap()
                .contains(phrases::LATTICE_TOO_LARGE)
        );
    }
}

#[test]
fn cosets_are_listed_whenever_they_are_few() {
    let first_step_blocks = |url: &str| {
        steps(&format!("{url}&method=cosets"))
            .remove(0)
            .panels
            .remove(0)
            .blocks
    };
    let coset_rows = |url| cells(tables(&first_step_blocks(url)).pop().unwrap());
    assert_eq!(coset_rows("g=(Z x Z)/<(2,0),(0,3)>").len(), 6);
    assert_eq!(
        coset_rows("g=Z200&x=2")[1][3],
        "{1, 3, 5, 7, 9, 11, …, 197, 199}"
    );
    assert_eq!(coset_rows("g=Z(10^30)&x=512").len(), 512);
    assert_eq!(coset_rows("g=U(1000003)&x=4").len(), 2);
}

#[test]
fn the_script_for_the_gap_algebra_system_omits_trivial_factors() {
    for view in ["quotient", "orbits"] {
        let code = export(&format!("view={view}&g=Z2^8 x Z1^200000"), "check.g").unwrap();
        let (before, _) = code
            .split_once("\norders := [2, 2, 2, 2, 2, 2, 2, 2];;")
            .unwrap();
        let comment = before.lines().last().unwrap();
        assert!(
            comment.starts_with('#') && integers_in_text(comment).contains(&1),
            "{code}"
        );
    }
}

#[test]
fn a_long_number_in_a_csv_is_split_into_strings_that_a_spreadsheet_accepts() {
    let csv = export("view=orbits&g=2^4000", "orders.csv").unwrap();
    let cell = csv.lines().last().unwrap().split(',').next().unwrap();
    let pieces: Vec<_> = cell.split(['"', '=', '&']).collect();
    assert!(pieces.iter().all(|piece| piece.len() <= 255));
    assert_eq!(
        pieces.concat(),
        abelia::Integer::from(2).pow(4000).to_string()
    );
}
