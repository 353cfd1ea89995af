//! The root component: it keeps the state, talks to the engine, and lays out the view.

use std::rc::Rc;

use abelia::api::model::{Block, Format};
use abelia::api::{Action, Address, History, Key, Reply, Request, Screen, State, View};
use gloo::events::EventListener;
use gloo::timers::callback::Interval;
use yew::prelude::*;

use crate::client::{Client, Event};
use crate::host::Host;
use crate::keys::{self, Stroke};
use crate::results::{Results, Same};
use crate::shell::{Shell, button};
use crate::{exports, fields, frame, presenter, share};

/// Milliseconds between steps in play.
const PACE: u32 = 1800;
/// Browsers refuse an address much longer than this.
const LONGEST_ADDRESS: usize = 600_000;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub host: Host,
    pub address: Address,
}

pub enum Message {
    Act(Action),
    Engine(Event),
    Key(Stroke),
    /// Goes so many steps on from where the state is, which may be ahead of what is drawn.
    Turn(isize),
    Play(bool),
    Tick,
    Race(bool),
    Export(Format),
    Open(Option<Dialog>),
    Cancel,
    Retry,
}

#[derive(Clone)]
pub enum Dialog {
    Share,
    Slides,
    Export(Format, Result<String, String>),
}

pub struct Playground {
    state: State,
    client: Client,
    /// The latest screen, and the address that it is for.
    shown: Option<(Address, Rc<Screen>)>,
    doing: String,
    /// Why no answer is on its way.
    halt: Option<String>,
    dialog: Option<Dialog>,
    playing: Option<Interval>,
    race: Option<Rc<Vec<Block>>>,
    /// One callback for all time, so that props with it in them stay equal.
    send: Callback<Message>,
    is_racing: bool,
    _keys: EventListener,
}

impl Component for Playground {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let Props { host, address } = context.props();
        let (state, mut client) = (
            State::new(address.clone()),
            Client::new(host.clone(), context.link().callback(Message::Engine)),
        );
        client.ask(Request::Screen(state.address.clone()));
        let _keys = keys::listen(&host.key_target(), context.link().callback(Message::Key));
        Self {
            state,
            client,
            shown: None,
            doing: "Starting".into(),
            halt: None,
            dialog: None,
            playing: None,
            race: None,
            send: context.link().callback(|message| message),
            is_racing: false,
            _keys,
        }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let host = &context.props().host;
        match message {
            Message::Act(action) => {
                self.playing = None;
                self.act(host, action);
            }
            Message::Engine(Event::Progress(doing)) => {
                self.doing = doing;
                return self.client.is_slow;
            }
            Message::Engine(Event::Reply(reply)) => self.receive(host, reply),
            Message::Engine(Event::Slow) => self.client.turned_slow(),
            Message::Engine(Event::Failure(cause)) => self.stop(format!(
                "The engine stopped ({cause}). What you typed is kept."
            )),
            Message::Key(stroke) => {
                let action = stroke.action(&self.state.address, self.position());
                context
                    .link()
                    .send_message_batch(Vec::from_iter(action.map(Message::Act)));
                return false;
            }
            Message::Turn(by) => {
                let Some((step, count)) = self.position() else {
                    return false;
                };
                self.playing = None;
                self.act(
                    host,
                    Action::Step(step.saturating_add_signed(by).min(count - 1)),
                );
            }
            Message::Play(is_on) => {
                if is_on
                    && self
                        .position()
                        .is_some_and(|(step, count)| step + 1 == count)
                {
                    self.act(host, Action::Step(0));
                }
                let link = context.link().clone();
                self.playing =
                    is_on.then(|| Interval::new(PACE, move || link.send_message(Message::Tick)));
            }
            Message::Tick => {
                let (step, count) = self.position().unwrap_or_default();
                self.playing.take_if(|_| step + 2 >= count);
                self.act(host, Action::Step(step + 1));
            }
            Message::Race(is_on) => {
                self.is_racing = is_on;
                if is_on {
                    self.client
                        .ask(Request::Race(self.state.address.clone(), true))
                } else {
                    self.client.cancel()
                }
            }
            Message::Export(format) => self
                .client
                .ask(Request::Export(self.state.address.clone(), format)),
            Message::Open(dialog) => self.dialog = dialog,
            Message::Cancel => self.stop("Cancelled. What you typed is kept.".into()),
            Message::Retry => self.ask(),
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let address = &self.state.address;
        let shell = Shell {
            address: address.clone(),
            host: context.props().host.clone(),
            send: self.send.clone(),
        };
        // The header and the footer stay as they are while one types.
        let still = Shell {
            address: address.only(&[Key::View, Key::Embed, Key::Theme, Key::Present]),
            ..shell.clone()
        };
        let is_presenting = address.has(Key::Present);
        let theme = ["light", "dark"]
            .into_iter()
            .find(|theme| *theme == address.get(Key::Theme));
        let class = classes!(
            "abelia",
            address.view().name(),
            theme,
            shell.is_embed().then_some("embed"),
            is_presenting.then_some("presenting")
        );
        let dialog = match &self.dialog {
            Some(Dialog::Share) => html! { <share::Share shell={shell.clone()} /> },
            Some(Dialog::Slides) => presenter::slides(&shell),
            Some(Dialog::Export(format, text)) => exports::dialog(&shell, *format, text),
            None => Html::default(),
        };
        html! {
            <div {class}>
                if is_presenting {
                    { presenter::bar(&shell) }
                } else {
                    <frame::Header shell={still.clone()} />
                }
                { frame::main(&shell, self.body(&shell)) }
                <frame::Footer shell={still} />
                { dialog }
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        if self.halt.is_some()
            || self
                .shown
                .as_ref()
                .is_some_and(|shown| shown.0 == self.state.address)
        {
            context.props().host.drawn();
        }
    }
}

impl Playground {
    fn ask(&mut self) {
        (self.halt, self.doing) = (None, "Working".into());
        self.client.ask(Request::Screen(self.state.address.clone()));
    }

    fn stop(&mut self, why: String) {
        self.client.cancel();
        (self.halt, self.playing, self.is_racing) = (Some(why), None, false);
    }

    fn act(&mut self, host: &Host, action: Action) {
        let next = self.state.after(action);
        let before = std::mem::replace(&mut self.state, next).address;
        if before == self.state.address {
            return;
        }
        // The engine goes first, and works while the browser changes its address.
        self.ask();
        (self.race, self.is_racing) = (None, false);
        let State {
            address, history, ..
        } = &self.state;
        if *history != History::Keep && address.size() < LONGEST_ADDRESS {
            host.save(&address.to_string(), *history == History::Push);
        }
        if before.has(Key::Present) != address.has(Key::Present) {
            host.full_screen(address.has(Key::Present));
            self.dialog = None;
        }
    }

    fn receive(&mut self, host: &Host, reply: Reply) {
        match (self.client.answered(), reply) {
            (Some(Request::Screen(address)), Reply::Screen(screen)) => {
                if address == self.state.address
                    && screen.fault.as_ref().is_some_and(|fault| fault.is_needless)
                {
                    self.act(host, Action::DropPicked);
                }
                if address.question() == self.state.address.question() {
                    self.shown = Some((address, screen.into()));
                }
            }
            (Some(Request::Export(_, format)), Reply::Export(Ok(text)))
                if exports::is_download(format) =>
            {
                host.download(exports::names(format).1, &text)
            }
            (Some(Request::Export(_, format)), Reply::Export(text)) => {
                self.dialog = Some(Dialog::Export(format, text))
            }
            (Some(Request::Race(address, _)), Reply::Race(blocks, is_over))
                if self.is_racing && address == self.state.address =>
            {
                (self.race, self.is_racing) = (Some(blocks.into()), !is_over);
                if !is_over {
                    self.client.ask(Request::Race(address, false));
                }
            }
            _ => {}
        }
    }

    /// The step that the address asks for, and how many there are.
    fn position(&self) -> Option<(usize, usize)> {
        self.shown
            .as_ref()?
            .1
            .working
            .as_ref()?
            .position(&self.state.address)
    }

    fn body(&self, shell: &Shell) -> Html {
        let address = &self.state.address;
        let is_current = self.shown.as_ref().is_some_and(|(asked, _)| {
            asked == address || (asked.question() == address.question() && !address.hides_answer())
        });
        let is_waiting = self.client.is_slow && !self.is_racing;
        // The old screen stays for the few milliseconds that a new one usually takes, so nothing jumps.
        let shown = self
            .shown
            .as_ref()
            .filter(|(asked, _)| asked.view() == address.view());
        let shown = shown.filter(|_| is_current || !(is_waiting || self.halt.is_some()));
        let status = match &self.halt {
            Some(why) => {
                html! { <div class="status" role="alert">{ why }{ button("Try again", "", shell.on(|| Message::Retry)) }</div> }
            }
            None if is_waiting => html! {
                <div class="status" role="status">
                    <progress aria-label="Working" />{ &self.doing }{ "…" }{ button("Cancel", "", shell.on(|| Message::Cancel)) }
                </div>
            },
            None => Html::default(),
        };
        let results = shown.map(|(asked, screen)| {
            let is_same_question = asked.question() == address.question();
            // While a new question waits, the props stay equal, and the old results are not drawn again.
            let own = Shell { address: if is_same_question { address } else { asked }.clone(), ..shell.clone() };
            let (screen, race) = (Same(screen.clone()), self.race.clone().map(Same));
            let answer = frame::answer(shell, &screen.0, is_current);
            let results = html! { <Results shell={own} {screen} {race} is_playing={self.playing.is_some()} is_racing={self.is_racing} /> };
            if address.view() == View::Practice { html! { <>{ results }{ answer }</> } } else { html! { <>{ answer }{ results }</> } }
        });
        html! {
            <>
                { fields::all(shell, shown.map(|shown| &*shown.1)) }
                { status }
                if address.size() >= LONGEST_ADDRESS {
                    <p class="note">{ "This input is too long for the address, so a reload or a link will not keep it." }</p>
                }
                <div class="results" aria-busy={(!is_current).to_string()}>{ for results }</div>
            </>
        }
    }
}
