//! Sends requests, one at a time, to the engine: the code in a web worker that computes results.
//! The only way to interrupt a slow request is to terminate the worker.
//!
//! There are two builds of the engine. The small one, `app`, is downloaded with the page and can
//! only answer the Quotient view, with the steps of column erasing. The full one, `more`, has every
//! view and the exports, and is downloaded when it is first needed.

use std::collections::VecDeque;
use std::mem::discriminant;

use abelia::session::{Reply, Request};
use gloo::timers::callback::Timeout;
use wasm_bindgen::prelude::*;
use web_sys::js_sys::Uint8Array;
use yew::Callback;

use crate::host::{Connection, Host, Listener};
use crate::printing::PREFETCHED_STEP_PAGES;

/// A request counts as slow once it has run for this long.
const SLOW_AFTER_MS: u32 = 200;

pub enum EngineEvent {
    Progress(String),
    Reply(Reply),
    Slow,
    /// The worker has died, for this reason.
    Failure(String),
}

pub struct Client {
    /// The JavaScript side of the page, which starts workers.
    host: Host,
    events: Callback<EngineEvent>,
    on_message: Listener,
    connection: Option<Connection>,
    /// Whether the connection is to `more`, the build of the engine that has every view.
    has_full_engine: bool,
    /// The running request, and the timer that reports when it becomes slow.
    running: Option<(Request, Timeout)>,
    queue: VecDeque<Request>,
    is_slow: bool,
}

impl Client {
    pub fn new(host: Host, events: Callback<EngineEvent>) -> Self {
        let on_event = events.clone();
        let on_message = Closure::new(move |kind: String, value: JsValue| {
            on_event.emit(match kind.as_str() {
                "progress" => EngineEvent::Progress(value.as_string().unwrap_or_default()),
                "reply" => decode_reply(&value.unchecked_into()),
                _ => EngineEvent::Failure(value.as_string().unwrap_or_default()),
            });
        });
        Self {
            host,
            events,
            on_message,
            connection: None,
            has_full_engine: false,
            running: None,
            queue: VecDeque::new(),
            is_slow: false,
        }
    }

    /// Queues a request, replacing any queued request of the same kind.
    pub fn request(&mut self, request: Request) {
        self.queue
            .retain(|other| discriminant(other) != discriminant(&request));
        self.queue.push_back(request);
        self.advance_queue();
    }

    /// Called when a reply arrives. Starts the next request, and returns the one that was answered.
    pub fn finish_request(&mut self) -> Option<Request> {
        let request = self.running.take().map(|(request, _)| request);
        self.is_slow = false;
        self.advance_queue();
        request
    }

    /// Sends a request to the full engine, unless a newer request is already running.
    pub fn request_from_full_engine(&mut self, request: Request) {
        if self.running.is_none() {
            let needs_full_engine = true;
            self.post(request, needs_full_engine);
        }
    }

    /// Returns whether the user has waited long enough to be shown a status line. Fetching the
    /// steps of a solution in advance, in case the page is printed, does not count unless it delays
    /// another request.
    pub fn is_user_waiting(&self) -> bool {
        let is_prefetch = matches!(
            self.running,
            Some((Request::AllSteps(_, PREFETCHED_STEP_PAGES), _))
        );
        self.is_slow && !(is_prefetch && self.queue.is_empty())
    }

    pub fn on_slow(&mut self) {
        self.is_slow = true;
        self.advance_queue();
    }

    /// Terminates the worker and drops all requests. The next request starts a new worker.
    pub fn cancel(&mut self) {
        self.queue.clear();
        self.terminate_worker();
    }

    fn terminate_worker(&mut self) {
        (self.running, self.is_slow) = (None, false);
        if let Some(connection) = self.connection.take() {
            connection.terminate();
        }
    }

    /// Returns whether the user has changed the input since the running request was sent, so that a
    /// request for the new results is queued behind it.
    fn is_outdated(&self) -> bool {
        let Some((running, _)) = &self.running else {
            return false;
        };
        let question = running.url().only_input_params();
        let is_other_question = |request: &Request| match request {
            // This is the request for the results to display.
            Request::Screen(url) => url.only_input_params() != question,
            _ => false,
        };
        self.queue.iter().any(is_other_question)
    }

    /// Abandons a slow, outdated request, and starts the next one if none is running.
    fn advance_queue(&mut self) {
        if self.is_slow && self.is_outdated() {
            self.terminate_worker();
        }
        if self.running.is_none()
            && let Some(request) = self.queue.pop_front()
        {
            let is_export = matches!(request, Request::Export(..));
            let needs_full_engine = is_export || !abelia::views::is_startup_view(request.url());
            self.post(request, needs_full_engine);
        }
    }

    fn post(&mut self, request: Request, needs_full_engine: bool) {
        if needs_full_engine && !self.has_full_engine {
            self.terminate_worker();
        }
        let connection = self.connection.get_or_insert_with(|| {
            self.has_full_engine = needs_full_engine;
            let binary = if needs_full_engine { "more" } else { "app" };
            self.host.connect(binary, &self.on_message)
        });
        connection.post(postcard::to_allocvec(&request).unwrap_or_default());
        let events = self.events.clone();
        let timeout = Timeout::new(SLOW_AFTER_MS, move || events.emit(EngineEvent::Slow));
        self.running = Some((request, timeout));
    }
}

fn decode_reply(bytes: &Uint8Array) -> EngineEvent {
    match postcard::from_bytes(&bytes.to_vec()) {
        Ok(reply) => EngineEvent::Reply(reply),
        Err(_) => EngineEvent::Failure("The engine’s reply could not be read.".into()),
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        self.terminate_worker();
    }
}
