//! The printable pages of a sheet of practice problems: the problems, the answer key and a handout.
//!
//! The problems are either generated or taken from the lecturer's slides. A slide is a saved input
//! to one of the page's tools, and the handout shows each slide with its answer. A *variant* is a
//! version of the sheet with different generated numbers. If the URL parameter `Personal` is on,
//! each student gets a different variant.

use super::controls::{self, is_read_only};
use crate::document::{
    Block, Export, ExportMenu, InputError, Layout, Screen, Text, text, with_thousands_separators,
};
use crate::error::Error;
use crate::limits;
use crate::page::Context;
use crate::practice::settings::{
    is_from_slides, is_homework, prints_several_variants, variants_differ_by_student,
};
use crate::practice::sheet::items::{Sheet, listed_slides};
use crate::practice::sheet::marks::SheetWork;
use crate::practice::sheet::{solutions, wording};
use crate::url::{Param, SheetPage, UrlState};

#[derive(Clone, Copy, PartialEq)]
pub enum PrintedPage {
    Problems,
    AnswerKey,
    Handout,
}

impl PrintedPage {
    fn export(self) -> Export {
        match self {
            Self::Problems => Export::dialog("Problems as LaTeX", "problems.tex", "LaTeX"),
            Self::AnswerKey => Export::dialog("Answer key as LaTeX", "answer-key.tex", "LaTeX"),
            Self::Handout => Export::dialog("Handout as LaTeX", "handout.tex", "LaTeX"),
        }
    }
}

/// Returns the page that an export writes as LaTeX, or `None` for any other export.
pub fn page_for_export(export: &Export) -> Option<PrintedPage> {
    [
        PrintedPage::Problems,
        PrintedPage::AnswerKey,
        PrintedPage::Handout,
    ]
    .into_iter()
    .find(|page| page.export() == *export)
}

/// Builds the printable page that the URL asks for, with its controls.
pub fn screen(sheet: &mut Sheet, url: &UrlState, context: Context) -> Result<Screen, InputError> {
    let page = match url.sheet_page() {
        _ if url.is_sheet_for_students() => PrintedPage::Problems,
        Some(SheetPage::Key) => PrintedPage::AnswerKey,
        Some(SheetPage::Handout) if is_from_slides(url) => PrintedPage::Handout,
        _ => PrintedPage::Problems,
    };
    let (mut blocks, is_editable) = (Vec::new(), !is_read_only(url));
    // The settings apply only to generated problems, and not to slides or to homework (a problem
    // that the lecturer entered).
    if is_editable && !is_from_slides(url) && !is_homework(url) {
        blocks.push(controls::problem_settings_bar(url)?);
    }
    blocks.push(controls::page_links(url, sheet.has_generated_problems));
    blocks.extend(is_editable.then(|| {
        controls::title_and_variants(
            url,
            sheet.has_generated_problems && page != PrintedPage::Handout,
        )
    }));
    let mut blocks = vec![Block::Group(Layout::Controls, blocks)];
    blocks.extend(
        variant_blocks(sheet, page, url, context)
            .unwrap_or_else(|error| vec![Block::Text(error.message.into())]),
    );
    if is_editable && is_from_slides(url) && page == PrintedPage::Problems {
        blocks.push(Block::Group(
            Layout::Controls,
            vec![controls::add_problems_card(url)?],
        ));
    }
    // A student's printout must show the same variant as their work on the screen. `marks` holds
    // the student's saved work, which includes the variant.
    let is_personal_copy = url.is_sheet_for_students() && url.is_on(Param::Personal);
    let marks = (is_personal_copy && sheet.has_generated_problems && !prints_several_variants(url))
        .then(|| SheetWork::new(sheet, url, context))
        .transpose()?
        .map(|work| work.marks(sheet, url));
    Ok(Screen {
        export_menu: ExportMenu {
            exports: vec![page.export()],
            offers_printing: true,
        },
        blocks,
        marks,
        ..Screen::default()
    })
}

/// Returns one block for each variant of the sheet that the URL asks to print.
pub fn variant_blocks(
    sheet: &mut Sheet,
    page: PrintedPage,
    url: &UrlState,
    context: Context,
) -> Result<Vec<Block>, InputError> {
    if page != PrintedPage::Problems && url.is_sheet_for_students() {
        return Err(Error::unsupported("This sheet was shared without its answer key.").into());
    }
    if page == PrintedPage::Handout {
        return Ok(vec![handout(url, context)]);
    }
    let variant = url.get(Param::Variant).trim();
    // Printed copies are numbered from 1, and each number gives another variant.
    // `url.value_as_index` gives the number of copies minus 1.
    let last_copy_index = match url
        .value_as_index(Param::Copies)
        .filter(|_| sheet.has_generated_problems)
    {
        Some(last_copy_index @ 1..) => last_copy_index,
        _ if sheet.has_generated_problems && variant.is_empty() && url.is_on(Param::Personal) => 0,
        _ => return Ok(vec![sheet_block(sheet, page, variant, url, context)]),
    };
    limits::MAX_PRINTED_PROBLEMS.check(
        sheet
            .items
            .len()
            .saturating_mul(last_copy_index.saturating_add(1)),
    )?;
    let copy_block = |index: usize| {
        let variant = format!("{variant}{}", index + 1);
        Ok(sheet_block(
            &mut Sheet::new(url, &variant, context)?,
            page,
            &variant,
            url,
            context,
        ))
    };
    (0..=last_copy_index).map(copy_block).collect()
}

/// Returns the title that the lecturer entered, or `default` if it is blank.
pub fn title(url: &UrlState, default: &str) -> Text {
    Some(url.get(Param::ListTitle).trim())
        .filter(|title| !title.is_empty())
        .unwrap_or(default)
        .into()
}

/// Returns the notes under the title: the variant, any omitted duplicates, and whether the sheet is
/// empty.
pub fn notes(sheet: &Sheet, variant: &str) -> Vec<Block> {
    let mut notes = Vec::new();
    if sheet.has_generated_problems && !variant.is_empty() {
        notes.push(Block::Note(text!("Variant {}", variant)));
    }
    if !sheet.omitted_positions.is_empty() {
        let positions = Text::join(
            sheet
                .omitted_positions
                .iter()
                .map(with_thousands_separators),
            ", ",
        );
        notes.push(Block::Note(match sheet.omitted_positions.len() {
            1 => text!(
                "Item {} of the list is left out, to avoid repeating a problem.",
                positions
            ),
            _ => text!(
                "Items {} of the list are left out, to avoid repeating a problem.",
                positions
            ),
        }));
    }
    if sheet.items.is_empty() {
        notes.push(Block::Note("This sheet has no problems yet.".into()));
    }
    notes
}

fn numbered_item(number: usize, blocks: Vec<Block>) -> Block {
    Block::Group(
        Layout::NumberedItem,
        vec![Block::Text(text!("{}. ", number)), Block::stack(blocks)],
    )
}

fn sheet_block(
    sheet: &mut Sheet,
    page: PrintedPage,
    variant: &str,
    url: &UrlState,
    context: Context,
) -> Block {
    let title = match (page, title(url, "")) {
        (PrintedPage::AnswerKey, custom_title) if custom_title.is_empty() => "Answer key".into(),
        (PrintedPage::AnswerKey, custom_title) => text!("{}: answer key", custom_title),
        _ => title(url, "Problems"),
    };
    let mut blocks = [vec![Block::Heading(title)], notes(sheet, variant)].concat();
    if page == PrintedPage::Problems
        && sheet.has_generated_problems
        && variants_differ_by_student(url)
    {
        blocks.push(Block::Note(text!(
            "To work on these same problems on the screen, open the sheet there and enter {} as \
             the variant.",
            variant
        )));
    }
    for (item, number) in sheet.items.iter_mut().zip(sheet.first_number..) {
        let mut item_blocks = wording::item_blocks(item, context);
        if page == PrintedPage::AnswerKey && item.instance.is_ok() {
            item_blocks.extend(
                solutions::item_solution(item, context).unwrap_or_else(|error| {
                    vec![Block::Note(text!(
                        "Abelia could not solve this problem. {}",
                        error.message
                    ))]
                }),
            );
        }
        blocks.push(numbered_item(number, item_blocks));
    }
    Block::Group(Layout::Sheet, blocks)
}

fn handout(url: &UrlState, context: Context) -> Block {
    let mut blocks = vec![Block::Heading(title(url, "Handout"))];
    for (slide, number) in listed_slides(url).iter().zip(1..) {
        let solution = solutions::slide_solution(slide, context);
        blocks.push(numbered_item(number, solution));
    }
    Block::Group(Layout::Sheet, blocks)
}
