//! The page's side of the worker. One request runs at a time, and a long one is ended by ending
//! the worker, which is the only way to interrupt it.

use std::collections::VecDeque;
use std::mem::discriminant;

use abelia::api::{Reply, Request};
use gloo::timers::callback::Timeout;
use wasm_bindgen::prelude::*;
use web_sys::js_sys::Uint8Array;
use yew::Callback;

use crate::host::{Connection, Host};

/// After so many milliseconds, a request counts as slow.
const PATIENCE: u32 = 200;

pub enum Event {
    Progress(String),
    Reply(Reply),
    Slow,
    /// The worker has died.
    Failure(String),
}

pub struct Client {
    host: Host,
    events: Callback<Event>,
    on_message: Closure<dyn Fn(String, JsValue)>,
    connection: Option<Connection>,
    running: Option<(Request, Timeout)>,
    waiting: VecDeque<Request>,
    pub is_slow: bool,
}

impl Client {
    pub fn new(host: Host, events: Callback<Event>) -> Self {
        let emit = events.clone();
        let on_message = Closure::new(move |kind: String, value: JsValue| {
            emit.emit(match kind.as_str() {
                "progress" => Event::Progress(value.as_string().unwrap_or_default()),
                "reply" => postcard::from_bytes(&value.unchecked_into::<Uint8Array>().to_vec())
                    .map_or_else(
                        |_| Event::Failure("its reply could not be read".into()),
                        Event::Reply,
                    ),
                _ => Event::Failure(value.as_string().unwrap_or_default()),
            });
        });
        Self {
            host,
            events,
            on_message,
            connection: None,
            running: None,
            waiting: VecDeque::new(),
            is_slow: false,
        }
    }

    /// Queues a request in the place of any other of its kind.
    pub fn ask(&mut self, request: Request) {
        self.waiting
            .retain(|other| discriminant(other) != discriminant(&request));
        self.waiting.push_back(request);
        self.go_on();
    }

    /// The request that a reply has just come for.
    pub fn answered(&mut self) -> Option<Request> {
        let request = self.running.take().map(|running| running.0);
        self.is_slow = false;
        self.go_on();
        request
    }

    pub fn turned_slow(&mut self) {
        self.is_slow = true;
        self.go_on();
    }

    /// Ends the worker and all its work. The next request starts another.
    pub fn cancel(&mut self) {
        self.waiting.clear();
        self.end_worker();
    }

    fn end_worker(&mut self) {
        (self.running, self.is_slow) = (None, false);
        if let Some(connection) = self.connection.take() {
            connection.terminate();
        }
    }

    fn go_on(&mut self) {
        let is_outdated = |(
            Request::Screen(old) | Request::Export(old, _) | Request::Race(old, _),
            _,
        ): &(Request, _)| {
            self.waiting
                .iter()
                .any(|new| matches!(new, Request::Screen(new) if new.question() != old.question()))
        };
        if self.is_slow && self.running.as_ref().is_some_and(is_outdated) {
            self.end_worker();
        }
        let Some(request) = self
            .running
            .is_none()
            .then(|| self.waiting.pop_front())
            .flatten()
        else {
            return;
        };
        let connection = self
            .connection
            .get_or_insert_with(|| self.host.connect(&self.on_message));
        connection.post(&serde_wasm_bindgen::to_value(&request).unwrap_or_default());
        let events = self.events.clone();
        self.running = Some((
            request,
            Timeout::new(PATIENCE, move || events.emit(Event::Slow)),
        ));
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        self.end_worker();
    }
}
