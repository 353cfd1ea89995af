//! Checks that homework poses the question that was on the screen, and is graded fairly.
//!
//! Homework is a practice problem made from the lecturer's own input. A *move* is a step or an
//! answer that the student submits. `replay_moves` replays some moves, and its `task` is what the
//! student is asked next, or `None` once the problem is solved.

use crate::common::page::{links, replay_moves, screen, statement_of_problem, tables};
use crate::common::phrases::{MARKED_RIGHT, MARKED_WRONG};
use crate::common::text::{snapshot_entry, without_prose};
use abelia::document::Judgement;
use abelia::session::sharing::url_for_sharing;
use abelia::session::{Action, State};
use abelia::url::{Param, UrlState};

/// Returns the URL that “Set as homework” leads to.
fn homework_url(url: &str) -> String {
    let link = screen(url).homework_link.expect(url);
    UrlState::parse(url).follow(&link.changes).to_string()
}

#[test]
fn homework_poses_the_question_on_the_screen() {
    // Each case has a view's URL, the formulas that the homework must show, and the right answers.
    let cases: [(&str, &str, &[&str]); 9] = [
        ("g=Z24/<8>&x=14", "$H = ⟨8⟩$ $x = 14$ $x + H$", &["4"]),
        ("g=U(32)/<17>&x=3", "$xH$", &["order 4"]),
        ("g=<a,b|3a+6b,4b>&x=a", "$x = a$ $G$", &["6"]),
        (
            "g=Z^2/<(2,4)>&x=(0,1)",
            "$x = (0, 1)$ $x + H$",
            &["infinite"],
        ),
        (
            "g=<a,b|3a+6b>",
            "$G = ⟨a, b | 3a + 6b = 0⟩$ $G$",
            &["Z x Z3"],
        ),
        ("g=<a,b|4a,4b>&x=<2a>", "$H = ⟨2a⟩$ $G/H$", &["Z2 x Z4"]),
        (
            "g=Z^2/<(2,4)>&x=(2,0),(0,6)",
            "$K = ⟨(2, 0), (0, 6)⟩$ $G/(H + K)$",
            &["2,2"],
        ),
        (
            "view=orbits&g=Z2xZ8&x=(1,7)",
            "$x = (1, 7)$",
            &["6 orbits", "8"],
        ),
        (
            "view=compare&g=<a,b|2a,8b>&x=2b&y=a+2b",
            "$x = 2b$ $y = a + 2b$",
            &["no"],
        ),
    ];
    let mut statements = String::new();
    for (url, formulas, answers) in cases {
        let problem_url = homework_url(url);
        let statement = statement_of_problem(&problem_url);
        assert!(
            without_prose(&statement).contains(formulas),
            "{statement:?}"
        );
        statements += &snapshot_entry(url, [statement.to_plain_text()]);
        let moves: Vec<_> = answers
            .iter()
            .map(|answer| format!("answer:{answer}"))
            .collect();
        let moves: Vec<_> = moves.iter().map(String::as_str).collect();
        assert!(
            replay_moves(&problem_url, &moves[1..]).task.is_some(),
            "{url}"
        );
        assert_eq!(replay_moves(&problem_url, &moves).task, None, "{url}");
    }
    insta::assert_snapshot!("statements", statements);
}

#[test]
fn old_homework_links_pose_the_same_problem() {
    // Links from earlier releases name a kind of problem that ignores some of the input.
    let erasing_link = "kind=erasing&g=Z24/<8>&x=14";
    assert_eq!(
        without_prose(&statement_of_problem(erasing_link)),
        "$G = ℤ24$ $x = 8$ $G/⟨x⟩$"
    );
    // The first task is to fill in the table for column erasing.
    assert_eq!(
        replay_moves(erasing_link, &[]).task.unwrap().move_name,
        "fill"
    );
    let orbits_link = "kind=orbits&g=Z2xZ8&x=(1,7)";
    assert_eq!(
        without_prose(&statement_of_problem(orbits_link)),
        "$G = ℤ2 × ℤ8$"
    );
    assert_eq!(replay_moves(orbits_link, &["answer:6"]).task, None);
}

#[test]
fn a_right_answer_passes_in_any_spelling() {
    let group_spellings = "G/<x> = Z6 x Z24;≅ Z6 x Z24;G/⟨x⟩ ≅ ℤ₆ × ℤ₂₄.;\
        $G/\\langle x\\rangle \\cong Z_6+Z_{24}$;\
        G/H is isomorphic to C24 x C6;\
        = Z6 x Z24 = Z2 x Z3 x Z24;AbelianGroup([6,24], names=\"ab\")";
    let cases = [
        ("kind=quotient&g=Z6xZ48&x=(0,24)", group_spellings),
        (
            "kind=quotient&g=Z6&x=1",
            "0;{e};{0};\\{0\\};1;Z1;the trivial group;G/<x> = 0;Trivial",
        ),
        (
            "kind=orbits&g=Z2xZ8",
            "6;6 orbits;There are 6 orbits.;n = 6;orbits: 6",
        ),
        (
            "kind=coset&g=Z28000/<14000>&x=1",
            "14,000;14 000;|x + H| = 14000;it has order 14000",
        ),
    ];
    for (problem, answers) in cases {
        for answer in answers.split(';') {
            let result = replay_moves(problem, &[&format!("answer:{answer}")]);
            assert_eq!(result.task, None, "{answer}: {:?}", result.feedback);
        }
    }
    for wrong_answer in [
        "Z8 = Z6 x Z24",
        "Z6 x Z24 = Z144",
        "0",
        "not Z6 x Z24",
        "not isomorphic to Z6 x Z24",
        "G isn’t isomorphic to Z6 x Z24",
    ] {
        assert!(
            replay_moves(cases[0].0, &[&format!("answer:{wrong_answer}")])
                .task
                .is_some(),
            "{wrong_answer}"
        );
    }
    for wrong_answer in ["not 6", "at most 6", "6 or 7", "6 7", "> 6", ">= 6", "!= 6"] {
        assert!(
            replay_moves(cases[2].0, &[&format!("answer:{wrong_answer}")])
                .task
                .is_some(),
            "{wrong_answer}"
        );
    }
}

#[test]
fn an_unreadable_or_repeated_entry_does_not_count_as_a_wrong_move() {
    let mut state = State::new(UrlState::parse(
        "view=practice&kind=quotient&g=Z4xZ8&x=(1,2)",
    ));
    let huge_entry = "Z2 x ".repeat(200_000);
    let entries = [
        ("Z4 x", false),
        ("", false),
        ("Z2^1000000", false),
        ("Z7^4000000000", false),
        (huge_entry.as_str(), false),
        ("Z2", true),
        ("Z2", true),
        ("banana", false),
        ("Z8", true),
    ];
    for (entry, is_readable) in entries {
        let earlier_moves = replay_moves(&state.url.to_string(), &[]).log;
        let action = Action::Move(earlier_moves, format!("answer:{entry}"));
        // Submit each entry twice.
        state = state.after(action.clone()).after(action);
        let feedback = replay_moves(&state.url.to_string(), &[]).feedback.unwrap();
        assert_eq!(feedback.judgement != Judgement::Unparsed, is_readable);
    }
    assert_eq!(state.url.all(Param::Move).count(), 3);
    let blocks = screen(&state.url.to_string()).blocks;
    let history = tables(&blocks)[0].rows.iter();
    let history = Vec::from_iter(
        history.map(|row| [without_prose(&row[1].text), row[2].text.to_plain_text()]),
    );
    assert_eq!(history, [["$ℤ2$", MARKED_WRONG], ["$ℤ8$", MARKED_RIGHT]]);
    for entry in ["fill:;;;", "fill:0;1;2;x"] {
        let feedback = replay_moves("g=Z4xZ8&x=(1,2)", &[entry]).feedback.unwrap();
        assert_eq!(feedback.judgement, Judgement::Unparsed);
    }
}

fn switch_view(state: &State, view: &str) -> State {
    state.after(Action::FollowLink(vec![(Param::View, view.into())]))
}

#[test]
fn switching_to_another_view_and_back_restores_the_url() {
    for link in [
        "view=practice&kind=verdict&level=3&seed=a&problem=4&move=answer:no",
        "view=practice&g=Z4xZ8&x=(1,2)&move=fill:0%3B1%3B2%3B3",
    ] {
        let before = State::new(UrlState::parse(link));
        let in_other_view = switch_view(&switch_view(&before, "orbits"), "compare");
        assert_eq!(switch_view(&in_other_view, "practice").url, before.url);
    }
    let with_input = State::new(UrlState::parse("view=quotient&g=Z9&x=3&step=2"));
    assert_eq!(
        switch_view(&switch_view(&with_input, "practice"), "quotient").url,
        with_input.url
    );
}

#[test]
fn switching_views_does_not_reveal_the_homework_answer() {
    for link in ["g=Z4xZ8&x=(1,2)", "", "view=orbits", "view=compare"] {
        let state = State::new(UrlState::parse(link));
        let kind = UrlState::parse(&homework_url(&state.url.to_string()))
            .get(Param::Kind)
            .into();
        let homework_state = state.after(Action::FollowLink(vec![
            (Param::View, "practice".into()),
            (Param::Kind, kind),
        ]));
        for view in ["quotient", "compare", "orbits"] {
            assert_ne!(
                switch_view(&homework_state, view).url.get(Param::G),
                homework_state.url.get(Param::G)
            );
        }
    }
}

#[test]
fn a_link_that_hides_the_answer_hides_it_at_any_step() {
    for link in [
        "g=Z4xZ8&x=(1,2)&step=99",
        "g=Z4xZ8&x=(1,2)&method=matrix&all=1&reveal=1",
        "view=compare&g=Z8&x=1&y=3&method=moves",
    ] {
        let hides_answer = true;
        let opened = screen(&url_for_sharing(&UrlState::parse(link), hides_answer).to_string());
        assert!(
            opened.answer.is_none() && opened.question.is_some(),
            "{link}"
        );
        assert!(
            opened
                .steps
                .unwrap()
                .tabs
                // The tab for `method=moves` factors the automorphism, which gives the answer away.
                .iter()
                .all(|tab| tab.changes[0].1 != "moves")
        );
    }
}

#[test]
fn more_practice_leads_from_homework_to_a_generated_problem() {
    for url in ["view=group&g=Z12&x=8", "view=ask&g=Z7&q=Is Z6 cyclic?"] {
        let homework = homework_url(url);
        let link = links(&screen(&homework).blocks).pop().unwrap().clone();
        let next = State::new(UrlState::parse(&homework)).after(Action::FollowLink(link.changes));
        assert_eq!(next.url.to_string(), "view=practice");
    }
}
