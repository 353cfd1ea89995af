//! Everything below the answer. It is a component so that a keystroke does not draw it twice.

use std::rc::Rc;

use abelia::api::model::Block;
use abelia::api::{Screen, View};
use yew::prelude::*;

use crate::shell::Shell;
use crate::{blocks, exports, player, speed, task};

/// Equal only to itself, which is quick to check.
pub struct Same<T>(pub Rc<T>);

impl<T> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub shell: Shell,
    pub screen: Same<Screen>,
    pub race: Option<Same<Vec<Block>>>,
    pub is_playing: bool,
    pub is_racing: bool,
}

#[component]
pub fn Results(
    Props {
        shell,
        screen: Same(screen),
        race,
        is_playing,
        is_racing,
    }: &Props,
) -> Html {
    let working = screen
        .working
        .as_ref()
        .map(|shown| player::player(shell, shown, *is_playing));
    match shell.address.view() {
        View::Speed => speed::view(
            shell,
            race.as_ref().map_or(&screen.blocks, |race| &race.0),
            *is_racing,
        ),
        View::Practice => html! { <>{ task::view(shell, screen) }{ for working }</> },
        _ => {
            html! { <>{ blocks::all(shell, &screen.blocks) }{ for working }{ exports::row(shell, screen) }</> }
        }
    }
}
