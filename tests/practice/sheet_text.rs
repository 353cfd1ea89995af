//! Checks that a sheet (a list of practice problems) shows the lecturer's questions and formulas
//! faithfully, and that students cannot reach its answer key.
//!
//! The lecturer builds a sheet from *slides*, each a query string that holds one question. A sheet
//! has four forms: `problems`, `key` and `handout` for printing, and `work` for answering on
//! screen.

use crate::common::page::{
    export, exported_values, figures, integers_in_text, link_to, links, plain_paragraphs,
    printed_sheets, problem_texts, replay_moves, screen, session, sheet_url, steps, tables,
};
use crate::common::text::{math_in_paragraphs, notes, paragraphs, snapshot_entry};
use abelia::document::{Block, Export, MathNode, Segment, parse_latex_text};
use abelia::session::sharing::{url_for_scorm_package, url_for_sharing};
use abelia::session::{Reply, Request};
use abelia::url::{Param, UrlState};
use serde_json::Value;

/// Returns a slide that holds an exercise written in English.
fn exercise_slide(text: &str) -> String {
    let mut slide = UrlState::parse("view=ask");
    slide.set(Param::Q, text);
    slide.to_string()
}

fn sheet_link(form: &str, slides: &[&str]) -> String {
    sheet_url(form, slides).to_string()
}

/// Parses a lecturer's text, and returns it with each typeset formula between « and ».
fn with_formulas_marked(source: &str) -> String {
    let text = parse_latex_text(source);
    let segment = |segment: &Segment| match segment {
        Segment::Latex(formula) => format!("«{}»", formula.source),
        Segment::Prose(prose) => prose.clone(),
        Segment::Math(_) | Segment::Term { .. } => panic!("{source}"),
    };
    text.segments().iter().map(segment).collect()
}

#[test]
fn dollar_signs_delimit_formulas_as_in_pandoc_and_unsafe_latex_stays_text() {
    for (source, expected) in [
        (r"Let $G = \Z_4$ and \(x\).", r"Let «G = \Z_4» and «x»."),
        (r"So $$ a < b $$ or \[c\]", "So « a < b » or «c»"),
        (
            r"$\text{if } a~b \quad \{x \mid x\,y\}$",
            r"«\text{if } a~b \quad \{x \mid x\,y\}»",
        ),
        (
            r"$\begin{pmatrix}1&2\\3&4\end{pmatrix}$",
            r"«\begin{pmatrix}1&2\\3&4\end{pmatrix}»",
        ),
        (
            r"$\text{a b} \operatorname{Hom}(A,\ B)$",
            r"«\text{a b} \operatorname{Hom}(A,\ B)»",
        ),
        (r"It is \$5 for $x$", "It is $5 for «x»"),
        ("a\r\nb", "a\nb"),
    ] {
        assert_eq!(with_formulas_marked(source), expected);
    }
    for text in [
        "$5 or $10",
        "$ x$ and $y $",
        "$x$1",
        "$x",
        "$$",
        r"$\unknown$",
        r"$\def\a{b}\a$",
        r"$\newcommand{\a}{b}$",
        r"$\input{notes}$",
        r"$\text{\input{notes}}$",
        r"$x % \input{notes}$",
        r"$\begin{matrix}x \\% y\end{matrix}$",
        r"$\text{^^5cinput}$",
        r"$\href{https://example.edu}{x}$",
        "<b>bold</b>",
    ] {
        assert_eq!(with_formulas_marked(text), text);
    }
}

#[test]
fn a_formula_loses_its_colour_and_stays_text_if_nested_too_deeply() {
    fn attributes(node: &MathNode) -> Vec<&str> {
        let MathNode::Element {
            attributes: pairs,
            children,
            ..
        } = node
        else {
            return Vec::new();
        };
        let names = pairs.iter().map(|(name, _)| name.as_str());
        names.chain(children.iter().flat_map(attributes)).collect()
    }
    let coloured = parse_latex_text(r"$$\color{red} x$$");
    let [Segment::Latex(formula)] = coloured.segments() else {
        panic!()
    };
    assert_eq!(attributes(&formula.mathml), ["display"]);
    for deep in [
        "{".repeat(590),
        r"\sqrt".repeat(110) + " x",
        "x^{".repeat(30_000),
    ] {
        let text = format!("${deep}$");
        assert_eq!(with_formulas_marked(&text), text);
    }
}

#[test]
fn a_pasted_exercise_appears_whole_wherever_it_is_shown() {
    let text = "Let $G = \\mathbb{Z}_{12}$ and $H = \\langle 4 \\rangle$.\n\
                (a) Is $G$ cyclic?\n(b) Write a poem about $H$ [5 marks]";
    let (slide, plain_text) = (exercise_slide(text), text.replace('$', ""));
    for form in ["problems", "key", "handout", "work"] {
        let shown_text = plain_paragraphs(&screen(&sheet_link(form, &[&slide])).blocks);
        assert_eq!(
            shown_text.matches(&plain_text).count(),
            1,
            "{form}: {shown_text}"
        );
    }
    let homework = screen(&slide.replace("view=ask", "view=practice&kind=exercise"));
    assert!(plain_paragraphs(&homework.blocks).contains(&plain_text));
    let presented = format!("{slide}&present=1");
    assert_eq!(
        screen(&presented).question.unwrap().to_plain_text(),
        plain_text
    );
    assert!(
        plain_paragraphs(&screen(&format!("{presented}&reveal=1")).blocks).contains(&plain_text)
    );
    let latex = export(&sheet_link("problems", &[&slide]), "problems.tex").unwrap();
    assert!(
        latex.contains(r"Let \(G = \mathbb{Z}_{12}\) and"),
        "{latex}"
    );
}

/// Makes a sheet from one slide, and returns the blocks of its problem without the problem's
/// number.
fn single_problem_blocks(form: &str, slide: &str) -> Vec<Block> {
    printed_sheets(&sheet_link(form, &[slide]))
        .remove(0)
        .remove(0)
        .split_off(1)
}

#[test]
fn a_sheet_states_the_question_that_a_slide_asks_through_its_filters_and_inputs() {
    let mut snapshot = String::new();
    // Each case has a slide, formulas that its question must contain, and formulas of its answer.
    // The next test checks the answers that are lists.
    for (slide, question, answer) in [
        ("view=subgroups&g=Z2xZ8&order=4", "$4$ $G$", None),
        ("view=subgroups&g=Z2xZ8&cyclic=0", "$G$", None),
        (
            "view=subgroups&g=Z12&x=<4>&element=8",
            "$8$ $H$",
            Some("8 ∈ H"),
        ),
        ("view=group&g=Z12&order=4", "$4$ $G$", Some("$2$ $4$")),
        ("view=orbits&g=Z2xZ8&order=4", "$4$", Some("$4$ $2$ $6$")),
        ("view=maps&g=Z12&h=Z18&only=injective", "$G$ $H$", None),
        (
            "view=maps&g=Z12&h=Z18&map=1->3&element=5",
            "$5$",
            Some("5 ↦ 15"),
        ),
        (
            "view=maps&g=Z12&h=Z18&map=1->3&value=6",
            "$6$",
            Some("{2, 8}"),
        ),
        ("g=Z24/<8>&x=14", "\n$G/H$", Some("G/H ≅ ℤ8")),
        ("view=group&g=Hom(Z4, Z6)", "Hom(ℤ4, ℤ6)", Some("G ≅ ℤ2")),
        (
            r"view=group&g=\mathbb{Z}_4 \otimes \mathbb{Z}_6",
            r"\otimes",
            Some("G ≅ ℤ2"),
        ),
        ("view=group&g=Aut(Z20)", "Aut(ℤ20)", Some("G ≅ ℤ2 × ℤ4")),
        (
            "view=subgroups&g=Z4xZ8&x=G[2]",
            "$H$ $G[2]$",
            Some("H ≅ ℤ2 × ℤ2"),
        ),
        ("g=(Z4 x Z8)/2G", "/2G", Some("≅ ℤ2 × ℤ2")),
        ("g=Z4xZ8&x=(1,2)&method=cosets", "$G/⟨x⟩$", Some("≅ ℤ8")),
    ] {
        let (problem, key) = (
            single_problem_blocks("problems", slide),
            single_problem_blocks("key", slide),
        );
        assert!(
            math_in_paragraphs(&problem).contains(question),
            "{}",
            math_in_paragraphs(&problem)
        );
        let on_screen = plain_paragraphs(&screen(&sheet_link("work", &[slide])).blocks);
        for paragraph in paragraphs(&problem) {
            assert!(
                on_screen.contains(&paragraph.to_plain_text()),
                "{on_screen}"
            );
        }
        if let Some(answer) = answer {
            assert!(!math_in_paragraphs(&problem).contains(answer), "{slide}");
            assert!(
                math_in_paragraphs(&key).contains(answer),
                "{}",
                math_in_paragraphs(&key)
            );
        }
        let lines = [
            plain_paragraphs(&problem),
            plain_paragraphs(extra_question_blocks(&key)),
        ]
        .join("\n");
        snapshot += &snapshot_entry(slide, lines.lines().map(String::from));
    }
    insta::assert_snapshot!("questions", snapshot);
}

/// Returns the part of an answer key that repeats and answers an extra question, which the slide
/// asks through a filter or an input such as `order=4`.
fn extra_question_blocks(key: &[Block]) -> &[Block] {
    match key {
        [Block::Group(_, inner)] => extra_question_blocks(inner),
        _ => {
            let start = key
                .iter()
                .position(|block| matches!(block, Block::Introduction(_)));
            &key[start.unwrap_or(key.len())..]
        }
    }
}

#[test]
fn only_the_key_lists_what_a_filter_selects() {
    for (slide, count) in [
        ("view=subgroups&g=Z2xZ8&order=4", 3),
        ("view=subgroups&g=Z2xZ8&cyclic=0", 3),
        ("view=maps&g=Z12&h=Z18&only=injective", 0),
    ] {
        assert!(
            tables(&single_problem_blocks("problems", slide)).is_empty(),
            "{slide}"
        );
        let key = single_problem_blocks("key", slide);
        assert!(!extra_question_blocks(&key).is_empty(), "{slide}");
        let lists = tables(extra_question_blocks(&key));
        assert_eq!(
            lists.iter().map(|list| list.rows.len()).sum::<usize>(),
            count,
            "{slide}"
        );
    }
}

#[test]
fn questions_that_differ_are_not_taken_for_repeats() {
    let slides = [
        "view=group&g=Hom(Z4, Z6)",
        "view=group&g=Ext(Z4, Z6)",
        "view=subgroups&g=Z12&order=2",
        "view=subgroups&g=Z12&order=3",
        "view=subgroups&g=Z_12&order=3",
    ];
    assert_eq!(problem_texts(&sheet_link("problems", &slides)).len(), 4);
}

#[test]
fn copying_an_expression_from_the_question_is_not_accepted_as_its_answer() {
    let remaining_task =
        |answer| replay_moves("kind=subgroups&g=Z4xZ8&x=2G", &["answer:Z2xZ4", answer]).task;
    assert!(remaining_task("answer:2G").is_some());
    assert!(remaining_task("answer:(2,0), (0,2)").is_none());
    assert!(
        replay_moves("kind=quotient&g=Hom(Z4,Z6)", &["answer:Hom(Z4,Z6)"])
            .task
            .is_some()
    );
}

#[test]
fn the_key_and_the_handout_have_the_explanation_and_figures_of_every_step() {
    for slide in [
        "g=Z4xZ8&x=(1,2)",
        "g=Z4xZ8&x=(1,2)&method=matrix",
        "view=compare&g=Z2xZ8&x=(0,2)&y=(1,2)",
    ] {
        // A step has one or more panels, each with its own explanation (`reason`) and figures.
        let panels = Vec::from_iter(steps(slide).into_iter().flat_map(|step| step.panels));
        let pictures: usize = panels
            .iter()
            .map(|panel| figures(&panel.blocks).len())
            .sum();
        for form in ["key", "handout"] {
            let item = printed_sheets(&sheet_link(form, &[slide]))
                .remove(0)
                .remove(0);
            for panel in &panels {
                assert!(
                    plain_paragraphs(&item).contains(&panel.reason.to_plain_text()),
                    "{form} {slide}"
                );
            }
            assert!(figures(&item).len() >= pictures, "{form} {slide}");
            assert!(tables(&item).len() >= panels.len() / 2, "{form} {slide}");
        }
    }
}

#[test]
fn a_sheet_for_students_has_no_link_to_its_key_or_export_of_it() {
    for form in ["problems", "work", "key", "handout"] {
        let lecturer_url = sheet_url(form, &["g=Z4xZ8&x=(1,2)"]);
        let mut edited_url = lecturer_url.clone();
        edited_url.set(Param::Answer, "hidden");
        let hides_answer = true;
        for url in [
            url_for_sharing(&lecturer_url, hides_answer),
            url_for_scorm_package(&lecturer_url).unwrap(),
            edited_url,
        ] {
            let blocks = session().screen(&url).blocks;
            assert!(!plain_paragraphs(&blocks).contains("≅ ℤ8"), "{url}");
            for link in links(&blocks) {
                let next = url.follow(&link.changes);
                assert!(
                    ["problems", "work"].contains(&next.get(Param::Sheet)),
                    "{next}"
                );
            }
            let key = Export::dialog("Answer key as LaTeX", "answer-key.tex", "LaTeX");
            let reply = session().reply(&Request::Export(url, key));
            assert!(matches!(reply, Reply::Export(Err(_))));
        }
    }
}

#[test]
fn each_printed_variant_of_a_sheet_has_the_same_problems_on_screen() {
    // With `personal=1`, each student gets different problems, called a variant of the sheet.
    let url = "view=practice&kind=order&level=2&from=seed&personal=1";
    let on_screen = |url: &str| plain_paragraphs(&screen(url).blocks);
    let mentions_variant = |url: &str, variant: u64| {
        notes(&screen(url).blocks)
            .iter()
            .any(|note| integers_in_text(&note.to_plain_text()) == [variant])
    };
    let printed = format!("{url}&sheet=problems&copies=3");
    for (printed_copy, variant) in printed_sheets(&printed).iter().zip(1..) {
        assert!(mentions_variant(&printed, variant));
        let work = on_screen(&format!("{url}&sheet=work&variant={variant}"));
        // The first block of a problem is its number.
        let first_statement = plain_paragraphs(&printed_copy[0][1..]);
        assert!(work.contains(&first_statement));
    }
    let single = format!("{url}&sheet=problems");
    assert!(mentions_variant(&single, 1));
    let work = UrlState::parse(&single).follow(&link_to(&single, Param::Sheet, "work").changes);
    assert!(on_screen(&work.to_string()).contains(&problem_texts(&single)[0]));
}

#[test]
fn links_to_sheets_from_an_older_release_give_the_same_problems() {
    // The file is named after the commit that generated it.
    for line in include_str!("../stored/e7741e3-sheets.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let link = case["link"].as_str().unwrap();
        let digits =
            |text: &str| String::from_iter(integers_in_text(text).iter().map(u64::to_string));
        let items = printed_sheets(link).concat();
        let found = Vec::from_iter(
            items
                .iter()
                .map(|item| digits(&plain_paragraphs(&item[1..]))),
        );
        let stored = case["numbers"].as_array().unwrap().iter();
        let stored = Vec::from_iter(stored.map(|text| digits(text.as_str().unwrap())));
        assert_eq!(found, stored, "{link}");
    }
}

#[test]
fn text_exports_are_complete() {
    assert_eq!(exported_values("g=Z24/<8>&x=14"), ["C8", "4"]);
    let members = export(
        &exercise_slide("Determine the set <3> in Z12"),
        "answer.txt",
    )
    .unwrap();
    assert!(members.contains("0, 3, 6, 9"), "{members}");
}
