//! The root component. It holds the state, applies each message to it, sends requests to the
//! engine, and renders the latest screen.
//!
//! The *engine* runs in a web worker. It takes a *URL state*, the parameters after the URL's `#`,
//! and returns a *screen*, the data to display. The *host* is the JavaScript that mounted this
//! component. *Saved work* is a student's answers on a sheet of practice problems.

use std::rc::Rc;

use abelia::document::Screen;
use abelia::session::{Action, HistoryUpdate, Reply, Request, State, Storage, saved_lists};
use abelia::url::{Param, UrlState};
use gloo::events::EventListener;
use gloo::timers::callback::Interval;
use yew::prelude::*;

use crate::engine_client::{Client, EngineEvent};
use crate::host::Host;
use crate::message::{Dialog, Message};
use crate::printing::Printing;
use crate::results::{self, Results};
use crate::sheet_work::{SaveOutcome, SheetWork};
use crate::storage::BrowserStorage;
use crate::ui_context::{UiContext, button};
use crate::{fields, keyboard, layout};

/// The time between steps when they play automatically.
const PLAY_INTERVAL_MS: u32 = 1800;
/// The open dialog closes when any of these parameters changes.
const PARAMS_CLOSING_DIALOG: [Param; 4] =
    [Param::Present, Param::Editing, Param::Sheet, Param::From];
const THEME_STORAGE_KEY: &str = "theme";
const TOO_LONG_MESSAGE: &str =
    "This input is too long for a URL, so it will be lost if you reload the page.";

#[derive(Properties, PartialEq)]
pub struct PlaygroundProps {
    pub host: Host,
    pub url: UrlState,
}

pub struct Playground {
    state: State,
    host: Host,
    client: Client,
    /// The URL state as it is sent to the engine: without the theme, and with any saved work.
    engine_url: UrlState,
    /// The user's saved theme, which applies when the URL state names none.
    theme: String,
    /// The latest screen, and the URL state that it was computed for.
    latest_screen: Option<(UrlState, Rc<Screen>)>,
    /// What the engine is doing, for the status line.
    activity: String,
    /// The message to show after the computation was cancelled or has failed.
    stop_message: Option<String>,
    dialog: Option<Dialog>,
    play_timer: Option<Interval>,
    /// Whether a long task that the user started, such as the benchmark, is running.
    is_running_task: bool,
    /// The callback is created once, so that props that contain it stay equal between renders.
    send: Callback<Message>,
    sheet_work: SheetWork,
    printing: Printing,
    _key_listener: EventListener,
}

impl Component for Playground {
    type Message = Message;
    type Properties = PlaygroundProps;

    fn create(context: &Context<Self>) -> Self {
        let PlaygroundProps { host, url } = context.props();
        let link = context.link();
        let state = State::new(url.clone());
        let mut client = Client::new(host.clone(), link.callback(Message::Engine));
        let engine_url = state.url.without(&[Param::Theme]);
        client.request(Request::Screen(engine_url.clone()));
        let send = link.callback(|message| message);
        // `is_page` is true if the playground fills the document, and is not a widget in another.
        let is_standalone = host.is_page() && !engine_url.is_embedded();
        Self {
            theme: if is_standalone {
                BrowserStorage::Local.get(THEME_STORAGE_KEY)
            } else {
                String::new()
            },
            engine_url,
            state,
            host: host.clone(),
            client,
            latest_screen: None,
            activity: "Starting".into(),
            stop_message: None,
            dialog: None,
            play_timer: None,
            is_running_task: false,
            send,
            sheet_work: SheetWork::new(host, link.callback(Message::Work)),
            printing: Printing::new(link.callback(Message::Print)),
            _key_listener: keyboard::listen(&host.key_target(), link.callback(Message::KeyPress)),
        }
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Action(action) => self.handle_user_action(action),
            Message::Engine(EngineEvent::Progress(activity)) => {
                self.activity = activity;
                return self.client.is_user_waiting();
            }
            Message::Engine(EngineEvent::Reply(reply)) => self.receive(reply),
            Message::Engine(EngineEvent::Slow) => self.client.on_slow(),
            Message::Engine(EngineEvent::Failure(reason)) => self.stop(&reason),
            Message::KeyPress(key_press) => {
                match key_press.action(&self.state.url, self.screen()) {
                    Some(action) => self.handle_user_action(action),
                    None => return false,
                }
            }
            Message::StepBy(offset) => {
                if let Some((step, count)) = self.step_position() {
                    self.handle_user_action(Action::Step(
                        step.saturating_add_signed(offset).min(count - 1),
                    ));
                }
            }
            Message::Play(true) => self.play(),
            Message::Play(false) => self.play_timer = None,
            Message::Tick => {
                let (step, count) = self.step_position().unwrap_or_default();
                // Stop playing if this tick reaches the last step.
                self.play_timer.take_if(|_| step + 2 >= count);
                self.dispatch(Action::Step(step + 1));
            }
            Message::SetRunning(should_run) => self.set_task_running(should_run),
            Message::Export(export) => {
                let url = self.engine_url.clone();
                self.client.request(Request::Export(url, export));
            }
            Message::SetDialog(dialog) => self.dialog = dialog,
            Message::Theme(name) => {
                BrowserStorage::Local.set(THEME_STORAGE_KEY, name);
                self.theme = name.into();
                self.dispatch(Action::FollowLink(vec![(Param::Theme, name.into())]));
            }
            Message::Cancel => self.stop("Cancelled."),
            Message::Retry => self.request_screen(),
            Message::Work(event) => {
                let url = self.sheet_work.update(event, &self.state.url);
                if self.state.url.has(Param::Sheet) {
                    self.go_to_and_refresh(url);
                }
            }
            Message::Print(event) => match self.printing.update(event, &self.engine_url) {
                Some(request) => {
                    self.client.request(request);
                    return false;
                }
                None => self.play_timer = None,
            },
        }
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let ui = UiContext {
            url: self.state.url.clone(),
            host: self.host.clone(),
            send: self.send.clone(),
            is_running: self.is_running_task,
            is_printing: self.printing.is_active,
        };
        let theme = ui.url.all(Param::Theme).next().unwrap_or(&self.theme);
        let dialog = self.dialog.as_ref();
        let dialog = dialog.map(|dialog| layout::dialog(&ui, dialog, &self.state));
        layout::page(&ui, self.body(&ui), self.screen(), theme, dialog)
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        let screen_url = self
            .latest_screen
            .as_ref()
            .map(|(screen_url, _)| screen_url);
        // Tell the host once the result is rendered, so that it can restore the scroll position.
        let is_complete = screen_url == Some(&self.engine_url)
            && !self.screen().is_some_and(Screen::needs_full_engine);
        if self.stop_message.is_some() || is_complete {
            self.host.drawn();
        }
        if std::mem::take(&mut self.printing.should_open_dialog) {
            self.host.print();
        }
    }
}

impl Playground {
    fn request_screen(&mut self) {
        (self.stop_message, self.activity) = (None, "Working".into());
        self.printing.cancel_prefetch();
        self.client
            .request(Request::Screen(self.engine_url.clone()));
    }

    /// Stops all work, and shows the reason with a button to try again.
    fn stop(&mut self, reason: &str) {
        self.client.cancel();
        self.stop_message = Some(format!("{reason} What you typed is kept."));
        (self.play_timer, self.is_running_task) = (None, false);
    }

    /// Plays the steps automatically. From the last step, it starts again at the first.
    fn play(&mut self) {
        if self
            .step_position()
            .is_some_and(|(step, count)| step + 1 == count)
        {
            self.dispatch(Action::Step(0));
        }
        let send = self.send.clone();
        self.play_timer = Some(Interval::new(PLAY_INTERVAL_MS, move || {
            send.emit(Message::Tick)
        }));
    }

    fn set_task_running(&mut self, should_run: bool) {
        self.is_running_task = should_run;
        if should_run {
            let url = self.engine_url.clone();
            let should_restart = true;
            self.client.request(Request::Run(url, should_restart));
        } else {
            self.client.cancel();
        }
    }

    /// Applies an action of the user's, which also stops any automatic playing.
    fn handle_user_action(&mut self, action: Action) {
        self.play_timer = None;
        // A sandboxed frame may refuse to print, and then never reports that it has finished.
        self.printing.is_active = false;
        self.dispatch(action);
    }

    /// Applies an action to the state, and then updates the engine, the browser's URL, the saved
    /// lists of slides and the dialog.
    fn dispatch(&mut self, action: Action) {
        let next = self.state.after(action);
        let previous_url = std::mem::replace(&mut self.state, next).url;
        if previous_url == self.state.url {
            return;
        }
        // The request goes first, so that the engine works while the browser changes its URL.
        let engine_url = self.build_engine_url();
        if engine_url != self.engine_url {
            (self.engine_url, self.is_running_task) = (engine_url, false);
            self.request_screen();
        }
        let (url, history) = (&self.state.url, self.state.history);
        let history_entry = self.sheet_work.url_for_history(url);
        if history != HistoryUpdate::Keep && history_entry.fits_in_a_link() {
            // The host writes the URL state to the browser's history.
            self.host
                .save(&history_entry.to_string(), history == HistoryUpdate::Push);
        }
        if self.state.has_edited_slides {
            saved_lists::replace(
                &BrowserStorage::Local,
                &previous_url.slide_list(),
                &url.slide_list(),
            );
        }
        if previous_url.has(Param::Present) != url.has(Param::Present) {
            self.host.full_screen(url.has(Param::Present));
        }
        if previous_url.has(Param::Editing) && previous_url.slides() != url.slides() {
            self.dialog = Some(Dialog::Slides);
        } else if previous_url.only(&PARAMS_CLOSING_DIALOG) != url.only(&PARAMS_CLOSING_DIALOG) {
            self.dialog = None;
        }
    }

    fn build_engine_url(&self) -> UrlState {
        let url = self.state.url.without(&[Param::Theme]);
        self.sheet_work.url_with_saved_work(&url)
    }

    /// Goes to a URL state. If it is already the current one, this requests its screen again,
    /// because the saved work may have changed.
    fn go_to_and_refresh(&mut self, url: UrlState) {
        if url == self.state.url {
            self.engine_url = self.build_engine_url();
            self.request_screen();
        } else {
            self.dispatch(Action::RestoreSavedWork(url));
        }
    }

    fn receive_screen(&mut self, url: UrlState, mut screen: Screen) {
        // Slides and problem sheets are a lecturer's own material, and get no links.
        if !url.has(Param::Present) && !url.has(Param::Sheet) {
            screen.link_terms();
        }
        if url == self.engine_url {
            if screen.needs_full_engine() {
                self.client
                    .request_from_full_engine(Request::Screen(url.clone()));
            } else {
                self.printing.schedule_prefetch(&url, &screen);
            }
            // If the error is in an example value that the page filled in, clear that value.
            if let Some(error) = &screen.error {
                self.dispatch(Action::ClearAutofilled(error.param));
            }
            // On a sheet, `marks` holds the student's score and work.
            if let Some(marks) = &screen.marks {
                match self.sheet_work.save(marks, &url, &self.state) {
                    SaveOutcome::Saved(next) => self.dispatch(Action::RestoreSavedWork(next)),
                    SaveOutcome::OutOfDate(next) => return self.go_to_and_refresh(next),
                }
            }
        }
        // A screen for another step of the same question is still worth showing.
        if url.only_input_params() == self.state.url.only_input_params() {
            self.latest_screen = Some((url, screen.into()));
        }
    }

    fn receive(&mut self, reply: Reply) {
        match (self.client.finish_request(), reply) {
            (Some(Request::Screen(url)), Reply::Screen(screen)) => {
                self.receive_screen(url, *screen);
            }
            (Some(Request::AllSteps(url, pages)), Reply::AllSteps(steps)) => {
                let steps = steps.map(|steps| *steps);
                self.printing.receive(url, pages, steps);
            }
            (Some(Request::Export(_, export)), Reply::Export(text)) => match text {
                Ok(text) if export.dialog_title.is_none() => {
                    self.host.download(&export.file_name, &text)
                }
                text => self.dialog = Some(Dialog::Export(export, text)),
            },
            (Some(Request::Run(url, _)), Reply::Run(screen, is_finished))
                if self.is_running_task && url == self.engine_url =>
            {
                self.latest_screen = Some((url.clone(), screen.into()));
                self.is_running_task = !is_finished;
                if !is_finished {
                    let should_restart = false;
                    self.client.request(Request::Run(url, should_restart));
                }
            }
            _ => {}
        }
    }

    /// Returns the index of the current step, and the number of steps.
    fn step_position(&self) -> Option<(usize, usize)> {
        self.screen()?.steps.as_ref()?.position(&self.state.url)
    }

    fn screen(&self) -> Option<&Screen> {
        self.latest_screen.as_ref().map(|(_, screen)| &**screen)
    }

    fn is_waiting(&self) -> bool {
        self.client.is_user_waiting() && !self.is_running_task
    }

    fn body(&self, ui: &UiContext) -> Html {
        let url = &self.engine_url;
        let is_current = self.latest_screen.as_ref().is_some_and(|(screen_url, _)| {
            screen_url == url
                || (screen_url.only_input_params() == url.only_input_params()
                    && !url.hides_answer())
        });
        // The old screen stays until the request counts as slow, so that the layout does not jump.
        // It also stays while the user types in an input field inside the results, such as Seed.
        let is_editing_in_results = self
            .state
            .typing_field
            .is_some_and(|param| !param.is_user_input());
        let is_slow_or_stopped = self.is_waiting() || self.stop_message.is_some();
        let may_stay = is_current || is_editing_in_results || !is_slow_or_stopped;
        let is_same_view = |screen_url: &UrlState| screen_url.view() == url.view();
        let latest_screen = self
            .latest_screen
            .as_ref()
            .filter(|(screen_url, _)| may_stay && is_same_view(screen_url));
        let is_loading_steps =
            self.stop_message.is_none() && self.screen().is_some_and(Screen::needs_full_engine);
        // The key below changes when the student clears their work, which empties the input fields.
        html! {
            <>
                { fields::render_fields(ui, latest_screen.map(|(_, screen)| &**screen)) }
                { self.status(ui) }
                if !self.state.url.fits_in_a_link() {
                    <p class="note">{ TOO_LONG_MESSAGE }</p>
                }
                { self.sheet_work.notice(ui) }
                <div class="results" aria-busy={(!is_current || is_loading_steps).to_string()}>
                    if let Some((screen_url, screen)) = latest_screen {
                        <key={self.sheet_work.clear_count}>
                            { self.results(ui, screen_url, screen, is_current) }
                        </>
                    }
                </div>
            </>
        }
    }

    fn status(&self, ui: &UiContext) -> Html {
        html! {
            if let Some(message) = &self.stop_message {
                <div class="status" role="alert">
                    { message }{ button("Try again", "", ui.listener_for_message(|| Message::Retry)) }
                </div>
            } else if self.is_waiting() {
                <div class="status" role="status">
                    <progress aria-label="Working" />
                    { &self.activity }{ "…" }
                    { button("Cancel", "", ui.listener_for_message(|| Message::Cancel)) }
                </div>
            }
        }
    }

    fn results(
        &self,
        ui: &UiContext,
        screen_url: &UrlState,
        screen: &Rc<Screen>,
        is_current: bool,
    ) -> Html {
        // While the engine works on a new question, the old results keep their old URL state. Their
        // props then do not change, so they are not redrawn.
        let mut results_ui = ui.clone();
        if screen_url.only_input_params() != ui.url.only_input_params() {
            results_ui.url = screen_url.clone();
        }
        let is_playing = self.play_timer.is_some();
        let rendered_screen = self.printing.screen(screen_url, screen);
        let mut parts = [
            results::answer(ui, screen, is_current),
            html! { <Results ui={results_ui} screen={rendered_screen} {is_playing} /> },
        ];
        if screen.shows_answer_at_bottom {
            parts.reverse();
        }
        parts.into_iter().collect()
    }
}
