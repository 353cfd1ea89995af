// Defines <abelia-playground>, as a classic script: one loads from a file, and with no CORS headers.

import { define } from "./playground-element.js";

define(/** @type {HTMLScriptElement} */ (document.currentScript).src);
