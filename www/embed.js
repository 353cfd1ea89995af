// Defines <abelia-playground>, as a module.

import { define } from "./playground-element.js";

define(import.meta.url);
