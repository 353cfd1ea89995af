//! Saves a student's work on a *sheet* (a list of practice problems), and tells the student where
//! it is stored: in the browser, or with the *course page*, the learning platform that embeds the
//! sheet.
//!
//! A *record* is the saved text of that work. The *engine*, which runs in a web worker, merges the
//! records with the answers in the URL, and replies with the [`SheetProgress`]: the score and a new
//! record.

use std::rc::Rc;

use abelia::document::SheetProgress;
use abelia::session::saved_work::{
    CourseEvent, CourseSystem, SavedWork, TOKENS_PREFIX, WorkLocation,
};
use abelia::session::{State, drafts};
use abelia::url::{Param, SheetPage, UrlState};
use gloo::events::EventListener;
use web_sys::js_sys::Math;
use yew::prelude::*;

use crate::course::{CourseListener, CoursePage};
use crate::host::Host;
use crate::message::{Message, WorkEvent};
use crate::storage::BrowserStorage;
use crate::ui_context::{UiContext, button, ignore_double_click};

const LOADING_NOTICE: &str = "Abelia is asking the course page for your saved work.";
const SAVED_IN_COURSE_NOTICE: &str = "Your work is saved by the course page.";
const SAVED_IN_BROWSER_NOTICE: &str = "Your work is saved in this browser. If other people use \
    this computer, clear your work when you have finished.";
const UNCONFIRMED_NOTICE: &str = "This work was restored from this browser. Is it yours? If so, \
    confirm it, and the course page will be told your score. If not, it will be removed.";
const ONLY_IN_URL_NOTICE: &str = "This browser does not let Abelia store anything. Your work is \
    kept only in the address of this page, so bookmark the page before you close it.";
const CANNOT_SAVE_NOTICE: &str = "Your work cannot be saved, so reloading this page will lose it.";
const READ_ONLY_NOTICE: &str = "This sheet is open for review only. Nothing that you do now is \
    saved, and your grade will not change.";
const SAVE_FAILED_NOTICE: &str = "The course has not saved your latest work. Keep this page open, \
    and check that you are online and still logged in. Abelia will keep trying.";
const CLEARED_NOTICE: &str = "Your work on this sheet has been removed from this browser.";
const STILL_IN_COURSE_NOTICE: &str = "None of your work on this sheet is stored in this browser \
    now. You can still see it because the course page has saved it.";

/// The result of [`SheetWork::save`]. Each case holds the next URL state.
pub enum SaveOutcome {
    Saved(UrlState),
    /// The saved work has changed since the request, so the request must be sent again.
    OutOfDate(UrlState),
}

pub struct SheetWork {
    /// The work on the latest sheet that was on the screen.
    saved_work: Option<SavedWork>,
    course: Option<CoursePage>,
    /// Whether the app is the whole document, and so controls the address bar.
    is_page: bool,
    has_failed_to_save: bool,
    /// The number of times the work has been cleared. When it changes, the input fields are
    /// emptied.
    pub clear_count: usize,
    _course_listener: CourseListener,
    _storage_listener: Option<EventListener>,
}

impl SheetWork {
    pub fn new(host: &Host, on_event: Callback<WorkEvent>) -> Self {
        let on_course_event = on_event.clone();
        let listener = CourseListener::new(move |kind: String, record: Option<String>| {
            on_course_event.emit(match kind.as_str() {
                "record" => WorkEvent::Course(CourseEvent::Record(record.unwrap_or_default())),
                "no-record" => WorkEvent::Course(CourseEvent::NoRecord),
                "slow" => WorkEvent::Course(CourseEvent::Slow),
                outcome => WorkEvent::Saved(outcome == "saved"),
            });
        });
        let course = host.course().inspect(|course| course.listen(&listener));
        Self {
            saved_work: None,
            course,
            is_page: host.is_page(),
            has_failed_to_save: false,
            clear_count: 0,
            _course_listener: listener,
            _storage_listener: BrowserStorage::watch(move |key| {
                // These storage keys change whenever a tab clears its work.
                if key.starts_with(TOKENS_PREFIX) {
                    on_event.emit(WorkEvent::ClearedElsewhere);
                }
            }),
        }
    }

    /// Returns the URL state with the saved records that the engine must merge into it.
    pub fn url_with_saved_work(&self, url: &UrlState) -> UrlState {
        let mut request = url.without(&[Param::Saved]);
        for saved_work in self.saved_work.iter().filter(|_| is_on_sheet(url)) {
            for record in saved_work.records() {
                request.push(Param::Saved, &record);
            }
        }
        request
    }

    /// Returns the URL state to store in the browser's history. Inside a course page it holds no
    /// work, because the frame may be reloaded for another student or a new attempt.
    pub fn url_for_history(&self, url: &UrlState) -> UrlState {
        match self.course.is_some() && is_on_sheet(url) {
            // If each student is given a different variant, leave that out too.
            true if url.is_on(Param::Personal) => {
                url.without(&[Param::Move, Param::Work, Param::Variant])
            }
            true => url.without(&[Param::Move, Param::Work]),
            false => url.clone(),
        }
    }

    /// Saves the marks that the engine gave for `request`.
    pub fn save(
        &mut self,
        marks: &SheetProgress,
        request: &UrlState,
        state: &State,
    ) -> SaveOutcome {
        let (url, course) = (&state.url, self.course.clone());
        self.saved_work
            .take_if(|saved_work| !saved_work.is_for(marks));
        let saved_work = self.saved_work.get_or_insert_with(|| {
            let system = course.map(|course| Rc::new(course) as Rc<dyn CourseSystem>);
            let seed = Math::random().to_bits().to_string();
            SavedWork::open(marks, Rc::new(BrowserStorage::Local), system, &seed)
        });
        if let Some(next_url) = saved_work.without_cleared_work(url) {
            self.clear_drafts();
            return SaveOutcome::OutOfDate(next_url);
        }
        if !request.all(Param::Saved).eq(saved_work.records()) {
            return SaveOutcome::OutOfDate(url.clone());
        }
        // A variant is a version of the sheet with other numbers. Do not assign one while the
        // student is typing one in.
        if state.typing_field != Some(Param::Variant)
            && let Some(next_url) = saved_work.with_student_variant(marks, url)
        {
            return SaveOutcome::OutOfDate(next_url);
        }
        SaveOutcome::Saved(saved_work.save(marks, url))
    }

    /// Handles an event, and returns the next URL state.
    pub fn update(&mut self, event: WorkEvent, url: &UrlState) -> UrlState {
        let Some(saved_work) = &mut self.saved_work else {
            return url.clone();
        };
        match event {
            WorkEvent::Course(event) => return saved_work.receive(event, url),
            WorkEvent::Saved(is_saved) => self.has_failed_to_save = !is_saved,
            WorkEvent::Clear => {
                let next_url = saved_work.clear(url);
                self.clear_drafts();
                return next_url;
            }
            // Another tab has cleared some sheet. The next call of `save` checks if it was this
            // one.
            WorkEvent::ClearedElsewhere => {}
            WorkEvent::UndoClear => saved_work.undo_clear(),
            WorkEvent::Confirm => saved_work.confirm(),
            WorkEvent::Retry => self.course.iter().for_each(CoursePage::retry),
        }
        url.clone()
    }

    /// Discards the answers that the student has entered but not yet had accepted.
    fn clear_drafts(&mut self) {
        drafts::clear(&BrowserStorage::Session);
        self.clear_count += 1;
    }

    /// Renders the note that says where the work is stored, with buttons to confirm and clear it.
    pub fn notice(&self, ui: &UiContext) -> Html {
        let is_work_page = ui.url.sheet_page() == Some(SheetPage::Work);
        let Some(saved_work) = self.saved_work.as_ref().filter(|_| is_work_page) else {
            return Html::default();
        };
        let action_button = |label, class, event: WorkEvent| {
            let onclick = ui.listener_for_message(move || Message::Work(event.clone()));
            button(label, class, ignore_double_click(onclick))
        };
        let clear_button = action_button("Clear my work", "subtle", WorkEvent::Clear);
        let (text, needs_attention, buttons) = match saved_work.location() {
            _ if self.has_failed_to_save => {
                let retry = action_button("Try again now", "", WorkEvent::Retry);
                (SAVE_FAILED_NOTICE, true, retry)
            }
            _ if self.course.as_ref().is_some_and(CoursePage::is_read_only) => {
                (READ_ONLY_NOTICE, true, Html::default())
            }
            WorkLocation::Course if saved_work.was_just_cleared() => {
                (STILL_IN_COURSE_NOTICE, false, Html::default())
            }
            _ if saved_work.was_just_cleared() => (
                CLEARED_NOTICE,
                false,
                action_button("Undo", "subtle", WorkEvent::UndoClear),
            ),
            WorkLocation::Loading => (LOADING_NOTICE, false, Html::default()),
            WorkLocation::Course => (SAVED_IN_COURSE_NOTICE, false, clear_button),
            WorkLocation::Browser => (SAVED_IN_BROWSER_NOTICE, false, clear_button),
            WorkLocation::Unconfirmed => {
                let confirm = action_button("This is my work", "primary", WorkEvent::Confirm);
                let refuse = action_button("This is not my work", "", WorkEvent::Clear);
                (
                    UNCONFIRMED_NOTICE,
                    true,
                    html! { <>{ confirm }{ refuse }</> },
                )
            }
            WorkLocation::Nowhere if self.is_page && self.course.is_none() => {
                (ONLY_IN_URL_NOTICE, true, clear_button)
            }
            WorkLocation::Nowhere => (CANNOT_SAVE_NOTICE, true, clear_button),
        };
        let class = if needs_attention { "notice" } else { "note" };
        let role = if needs_attention { "alert" } else { "status" };
        html! {
            <div class={classes!("bar", "saved-work", "on-screen", class)}>
                <p {role}>{ text }</p>
                { buttons }
            </div>
        }
    }
}

fn is_on_sheet(url: &UrlState) -> bool {
    url.has(Param::Sheet)
}
