//! Tests the guided tour, and the claims that its text makes about its examples.

use crate::common::page::answer_at_url;
use abelia::session::{Action, State, tour};
use abelia::url::{Param, UrlState};

fn open_page(state: &State, index: usize) -> State {
    state.after(Action::FollowLink(tour::link("", index).changes))
}

#[test]
fn each_page_opens_its_example_and_keeps_the_lecturers_slides() {
    let mut state = State::new(UrlState::parse(
        "g=Z7&x=1&step=3&slide=view%3Dgroup%26g%3DZ12",
    ));
    let slides = state.url.slide_list();
    // The order of x, then the quotient three times, and then whether x and y are automorphic.
    for (index, answer) in ["2", "4", "4", "4", "true"].into_iter().enumerate() {
        state = open_page(&state, index);
        assert_eq!(tour::current_index(&state.url), Some(index));
        assert!(tour::shows_example(&state.url, index) && !state.url.has(Param::Step));
        assert_eq!(answer_at_url(&state.url.to_string()), answer);
        assert_eq!(state.url.slide_list(), slides);
    }
    state = state.after(Action::EditField(Param::Y, "(0, 2)".into()));
    assert_eq!(answer_at_url(&state.url.to_string()), "false");
}

#[test]
fn the_tour_survives_an_edit_and_ends_when_another_view_is_chosen() {
    let state = open_page(&State::new(UrlState::default()), 1);
    let edited = state.after(Action::EditField(Param::G, "Z4 x Z4".into()));
    assert_eq!(tour::current_index(&edited.url), Some(1));
    assert!(!tour::shows_example(&edited.url, 1));
    let left = edited.after(Action::FollowLink(vec![(Param::View, "orbits".into())]));
    assert_eq!(tour::current_index(&left.url), None);
    assert_eq!(tour::current_index(&UrlState::parse("tour=99")), Some(4));
}
