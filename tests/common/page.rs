//! Sends requests to the engine (the code in the web worker), as the browser page does. The engine
//! returns a `Screen`, which is a tree of blocks to display. The helpers here pick out parts of it.
//!
//! A `url` is the text after the `#`, such as `view=group&g=Z4`. A *sheet* is a list of practice
//! problems, and a *move* is a step or an answer that a student submits.

use abelia::document::figure::Figure;
use abelia::document::{
    Block, Cell, Exercise, Export, Layout, Link, ParamChanges, Screen, Step, Table, Text,
};
use abelia::page::Runtime;
use abelia::session::{Reply, Request, Session};
use abelia::url::{Param, UrlState};
use abelia::views;

use super::text::paragraphs;

/// Stands in for the web worker that the engine runs in.
pub struct Worker;

impl Runtime for Worker {
    fn progress(&self, _: &str) {}

    fn now(&self) -> f64 {
        std::time::UNIX_EPOCH.elapsed().unwrap().as_secs_f64() * 1000.0
    }

    fn is_on_main_thread(&self) -> bool {
        false
    }
}

pub fn session() -> Session {
    Session::new(Worker, views::open)
}

pub fn screen(url: &str) -> Screen {
    session().screen(&UrlState::parse(url))
}

/// Returns the machine-readable answer, and fails if the input has an error.
pub fn answer_at_url(url: &str) -> String {
    let screen = screen(url);
    assert_eq!(screen.error, None, "{url}");
    screen.answer.unwrap().data
}

/// Returns the exports in a screen's Export menu.
pub fn offered_exports(screen: &Screen) -> Vec<Export> {
    screen.export_menu.exports.clone()
}

/// Returns the export with this file name, or its error message.
pub fn export(url: &str, file: &str) -> Result<String, String> {
    let (mut session, url) = (session(), UrlState::parse(url));
    let mut offered_exports = offered_exports(&session.screen(&url)).into_iter();
    let export = offered_exports
        .find(|export| export.file_name == file)
        .expect(file);
    let Reply::Export(text) = session.reply(&Request::Export(url, export)) else {
        panic!()
    };
    text
}

/// Returns all the worked steps, requesting them one at a time.
pub fn steps(url: &str) -> Vec<Step> {
    let (mut session, mut url) = (session(), UrlState::parse(url));
    let count = session.screen(&url).steps.unwrap().count;
    let step = |number: usize| {
        url.set(Param::Step, &number.to_string());
        session.screen(&url).steps.unwrap().steps.remove(0)
    };
    (1..=count).map(step).collect()
}

/// Flattens nested blocks into those that contain no other block.
pub fn leaf_blocks(blocks: &[Block]) -> Vec<&Block> {
    let mut leaves = Vec::new();
    for block in blocks {
        match block {
            Block::Group(_, inner)
            | Block::Details(_, inner)
            | Block::AlwaysPrintedDetails(_, inner) => {
                leaves.extend(leaf_blocks(inner));
            }
            other => leaves.push(other),
        }
    }
    leaves
}

pub fn tables(blocks: &[Block]) -> Vec<&Table> {
    let tables = leaf_blocks(blocks)
        .into_iter()
        .filter_map(|block| match block {
            Block::Table(table) => Some(table),
            _ => None,
        });
    tables.collect()
}

/// Returns a table's cells as plain text, without the row headings.
pub fn cells(table: &Table) -> Vec<Vec<String>> {
    let row = |row: &Vec<Cell>| {
        row[1..]
            .iter()
            .map(|cell| cell.text.to_plain_text())
            .collect()
    };
    table.rows.iter().map(row).collect()
}

/// Returns all headings, paragraphs and formulas as plain text, one to a line.
pub fn plain_paragraphs(blocks: &[Block]) -> String {
    Vec::from_iter(paragraphs(blocks).into_iter().map(Text::to_plain_text)).join("\n")
}

/// Returns the paragraphs that appear when `params` are added to a URL.
pub fn paragraphs_added_by(url: &str, params: &str) -> Vec<Text> {
    let (before, after) = (
        screen(url).blocks,
        screen(&format!("{url}&{params}")).blocks,
    );
    let before = paragraphs(&before);
    let added = paragraphs(&after)
        .into_iter()
        .filter(|text| !before.contains(text));
    added.cloned().collect()
}

/// Returns the lines of the exported file `answer.txt`, each without its label.
pub fn exported_values(url: &str) -> Vec<String> {
    let text = export(url, "answer.txt").unwrap();
    text.lines()
        .map(|line| line.rsplit(": ").next().unwrap().into())
        .collect()
}

/// Returns the statement of a practice problem, given URL parameters such as `kind=order&level=2`.
/// The statement is the paragraph after the heading.
pub fn statement_of_problem(problem_params: &str) -> Text {
    paragraphs(&problem_blocks(problem_params, &[]))[1].clone()
}

/// Replays a student's moves on a practice problem. Returns the `Exercise`, which holds the
/// feedback so far and the next task.
pub fn replay_moves(problem_params: &str, moves: &[&str]) -> Exercise {
    let Some(Block::Exercise(exercise)) = problem_blocks(problem_params, moves).pop() else {
        panic!("{problem_params}")
    };
    *exercise
}

/// Returns the blocks that show a practice problem after a student's moves.
pub fn problem_blocks(problem_params: &str, moves: &[&str]) -> Vec<Block> {
    let mut url = UrlState::parse(&format!("view=practice&{problem_params}"));
    moves
        .iter()
        .for_each(|student_move| url.push(Param::Move, student_move));
    let mut blocks = screen(&url.to_string()).blocks.into_iter();
    let card = blocks.find_map(|block| match block {
        Block::Group(Layout::Problem, inner) => Some(inner),
        _ => None,
    });
    card.unwrap()
}

/// Returns the first link that sets `param` to `value`.
#[track_caller]
pub fn link_to(url: &str, param: Param, value: &str) -> Link {
    let mut candidates = links(&screen(url).blocks).into_iter();
    candidates
        .find(|link| link.changes.contains(&(param, value.into())))
        .expect(url)
}

/// Returns the first link whose first change to the URL is to the parameter `param`.
pub fn link_changing_param(url: &str, param: Param) -> Option<Link> {
    let mut candidates = links(&screen(url).blocks).into_iter();
    candidates.find(|link| {
        link.changes
            .first()
            .is_some_and(|(changed, _)| *changed == param)
    })
}

/// Returns the URL of the next page of a long list. `param` holds the number of the list's first
/// visible row.
pub fn next_page(url: &str, param: Param) -> Option<String> {
    let first_row = |url: &str| UrlState::parse(url).value_as_index(param).unwrap_or(0);
    let mut candidates = links(&screen(url).blocks);
    candidates.retain(|link| matches!(link.changes[..], [(changed, _)] if changed == param));
    let pages = candidates
        .iter()
        .map(|link| url_after_changes(url, &link.changes));
    pages
        .filter(|page| first_row(page) > first_row(url))
        .min_by_key(|page| first_row(page))
}

/// Returns the URL after following a link that makes these changes.
pub fn url_after_changes(url: &str, changes: &ParamChanges) -> String {
    UrlState::parse(url).follow(changes).to_string()
}

pub fn figures(blocks: &[Block]) -> Vec<&Figure> {
    let figures = leaf_blocks(blocks)
        .into_iter()
        .filter_map(|block| match block {
            Block::Figure(figure) => Some(figure),
            _ => None,
        });
    figures.collect()
}

/// Returns the table with this label.
pub fn table(url: &str, label: &str) -> Table {
    let blocks = screen(url).blocks;
    let found = tables(&blocks)
        .into_iter()
        .find(|table| table.label == label);
    found
        .unwrap_or_else(|| panic!("{url} has no {label}"))
        .clone()
}

/// Returns the unsigned integers in a text, in order.
pub fn integers_in_text(text: &str) -> Vec<u64> {
    text.split(|c: char| !c.is_ascii_digit())
        .flat_map(str::parse)
        .collect()
}

/// Adds a student's moves to a sheet's URL state. Each is given as `<problem number>.<move>`. The
/// number is replaced by the problem's id, as the page does.
pub fn with_moves(sheet: &UrlState, moves: &[&str]) -> UrlState {
    let (mut session, mut url) = (session(), sheet.clone());
    for (number, student_move) in moves
        .iter()
        .map(|student_move| student_move.split_once('.').unwrap())
    {
        let problem_url = sheet.follow(&[(Param::At, number.into())]);
        let blocks = session.screen(&problem_url).blocks;
        // `prefix` is the problem's id and a dot. A problem that cannot be marked has no `Exercise`
        // block, and gets a made-up id.
        let prefix = leaf_blocks(&blocks)
            .into_iter()
            .find_map(|block| match block {
                Block::Exercise(exercise) => Some(&exercise.log.prefix),
                _ => None,
            });
        let prefix = prefix.map_or("unmarked.", String::as_str);
        url.push(Param::Move, &format!("{prefix}{student_move}"));
    }
    url
}

/// Returns every link and button among the blocks.
pub fn links(blocks: &[Block]) -> Vec<Link> {
    let links_in_block = |block: &Block| match block {
        Block::Links(links) => links.clone(),
        Block::Link(link) => vec![link.clone()],
        _ => Vec::new(),
    };
    leaf_blocks(blocks)
        .into_iter()
        .flat_map(links_in_block)
        .collect()
}

/// Returns the URL state of one page (such as `problems`, or `key` for the answer key) of a sheet.
/// Each of the `slides` is a URL that becomes one problem.
pub fn sheet_url(page: &str, slides: &[&str]) -> UrlState {
    let mut url = UrlState::parse(&format!("view=practice&from=list&sheet={page}"));
    for slide in slides {
        url.push(Param::Slide, slide);
    }
    url
}

/// Returns the blocks of each problem of each printed copy of a sheet.
pub fn printed_sheets(url: &str) -> Vec<Vec<Vec<Block>>> {
    let groups_with_layout = |blocks: Vec<Block>, wanted_layout| {
        blocks.into_iter().filter_map(move |block| match block {
            Block::Group(layout, inner) if layout == wanted_layout => Some(inner),
            _ => None,
        })
    };
    groups_with_layout(screen(url).blocks, Layout::Sheet)
        .map(|sheet| groups_with_layout(sheet, Layout::NumberedItem).collect())
        .collect()
}

/// Returns the text of each problem on the first printed copy of a sheet.
pub fn problem_texts(url: &str) -> Vec<String> {
    let items = printed_sheets(url).remove(0);
    items
        .iter()
        .map(|item| plain_paragraphs(&item[1..]))
        .collect()
}
