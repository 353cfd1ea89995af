//! The macros `text!` and `formula!`, which fill in a template as `format!` does. `text!` returns a
//! [`Text`], which is prose with formulas in it, and `formula!` returns a single [`Formula`].
//!
//! In a `text!` template, formulas are written between `$` signs. A `formula!` template has no `$`
//! signs. In a formula, `_[…]` is a subscript and `^[…]` a superscript.
//!
//! Arguments are listed in the order of their first use. A placeholder is `{}`, or `{name}` if its
//! argument is the variable `name`. Only a named one can be repeated: `text!("{n} + {n}", n)`.
//! `{{` and `}}` are literal braces. Arguments are never interpreted as markup. The placeholders
//! are checked against the arguments at compile time.

use super::formula::{Atom, Formula};
use super::text::{Segment, Text};
use crate::algebra::arith::Integer;
use crate::algebra::erasing::Exponent;

macro_rules! text {
    ($template:literal $(, $argument:expr)* $(,)?) => {{
        const { $crate::document::template::check_placeholders($template, &[$(stringify!($argument)),*]) };
        $crate::document::template::fill_text($template, &[$(&$argument),*])
    }};
}

macro_rules! formula {
    ($template:literal $(, $argument:expr)* $(,)?) => {{
        const { $crate::document::template::check_placeholders($template, &[$(stringify!($argument)),*]) };
        $crate::document::template::fill_formula($template, &[$(&$argument),*])
    }};
}

pub(crate) use {formula, text};

/// A value that can be substituted for a placeholder.
pub trait TemplateArgument {
    fn append_to(&self, builder: &mut TextBuilder);
}

/// The state of a template that is being expanded.
#[derive(Default)]
pub struct TextBuilder {
    text: Text,
    /// A stack of the unfinished formula and its unfinished subscripts and superscripts, each with
    /// the character that opened it: `$`, `_` or `^`.
    open_formulas: Vec<(char, Formula)>,
}

impl TextBuilder {
    /// Appends literal text to the innermost open formula, or as prose if no formula is open.
    fn write(&mut self, literal: &str) {
        match self.open_formulas.last_mut() {
            Some((_, formula)) => formula.push_str(literal),
            None => self.text.push(Segment::Prose(literal.into())),
        }
    }

    /// Finishes the innermost open formula, subscript or superscript, and appends it to whatever
    /// encloses it.
    fn close(&mut self) {
        match (self.open_formulas.pop(), self.open_formulas.last_mut()) {
            (Some(('_', script)), Some((_, outer))) => outer.push(Atom::Subscript(script)),
            (Some((_, script)), Some((_, outer))) => outer.push(Atom::Superscript(script)),
            (Some((_, formula)), None) => self.text.push(Segment::Math(formula)),
            (None, _) => {}
        }
    }

    fn expand(&mut self, mut template: &str, arguments: &[&dyn TemplateArgument]) {
        let mut placeholder_names = Vec::new();
        while let Some(index) = template.find(['$', '{', '}', '_', '^', ']']) {
            self.write(&template[..index]);
            let (delimiter, rest) = (
                char::from(template.as_bytes()[index]),
                &template[index + 1..],
            );
            template = rest;
            match delimiter {
                '$' if self.open_formulas.is_empty() => {
                    self.open_formulas.push((delimiter, Formula::default()))
                }
                '$' => self.close(),
                ']' if self.open_formulas.len() > 1 => self.close(),
                '_' | '^' if rest.starts_with('[') => {
                    self.open_formulas.push((delimiter, Formula::default()));
                    template = &rest[1..];
                }
                '{' if !rest.starts_with('{') => {
                    let name;
                    (name, template) = rest.split_once('}').unwrap_or_default();
                    let earlier_index = placeholder_names
                        .iter()
                        .position(|earlier| *earlier == name && !name.is_empty());
                    placeholder_names.extend(earlier_index.is_none().then_some(name));
                    arguments[earlier_index.unwrap_or(placeholder_names.len() - 1)].append_to(self);
                }
                _ => {
                    self.write(delimiter.encode_utf8(&mut [0; 4]));
                    template = &rest[usize::from(matches!(delimiter, '{' | '}'))..];
                }
            }
        }
        self.write(template);
    }
}

/// Expands a template at run time. This is the implementation of `text!`.
pub fn fill_text(template: &'static str, arguments: &[&dyn TemplateArgument]) -> Text {
    let mut builder = TextBuilder::default();
    builder.expand(template, arguments);
    builder.text
}

/// Expands a template as one formula. This is the implementation of `formula!`.
pub fn fill_formula(template: &'static str, arguments: &[&dyn TemplateArgument]) -> Formula {
    let mut builder = TextBuilder::default();
    builder.open_formulas.push(('$', Formula::default()));
    builder.expand(template, arguments);
    builder.open_formulas.pop().unwrap_or_default().1
}

/// Panics unless the placeholders match the arguments and every `$` is closed. The macros call this
/// in a `const` block, so a mismatch is a compile error. `arguments` holds their source text.
pub const fn check_placeholders(template: &str, arguments: &[&str]) {
    let (mut rest, mut used_count, mut is_in_math) = (template.as_bytes(), 0, false);
    while let [first, after @ ..] = rest {
        rest = after;
        is_in_math ^= *first == b'$';
        if *first != b'{' {
            continue;
        }
        if let [b'{', after @ ..] = rest {
            rest = after;
            continue;
        }
        let mut index = 0;
        while index < used_count && !is_placeholder_for(rest, arguments[index]) {
            index += 1;
        }
        if index == used_count {
            let is_next_argument =
                rest[0] == b'}' || is_placeholder_for(rest, arguments[used_count]);
            assert!(is_next_argument, "a placeholder is not the next argument");
            used_count += 1;
        }
    }
    assert!(
        used_count == arguments.len(),
        "an argument has no placeholder"
    );
    assert!(!is_in_math, "a formula is not closed");
}

/// Returns whether `placeholder`, the text after an opening brace, starts with `argument` and `}`.
const fn is_placeholder_for(mut placeholder: &[u8], argument: &str) -> bool {
    let mut argument = argument.as_bytes();
    while let ([actual, placeholder_rest @ ..], [expected, argument_rest @ ..]) =
        (placeholder, argument)
    {
        if *actual != *expected {
            return false;
        }
        (placeholder, argument) = (placeholder_rest, argument_rest);
    }
    argument.is_empty() && matches!(placeholder, [b'}', ..])
}

impl TemplateArgument for Formula {
    fn append_to(&self, builder: &mut TextBuilder) {
        match builder.open_formulas.last_mut() {
            Some((_, outer)) => *outer += self.clone(),
            None => builder.text += self.clone().into(),
        }
    }
}

impl TemplateArgument for Text {
    fn append_to(&self, builder: &mut TextBuilder) {
        for segment in self.segments() {
            match segment {
                Segment::Prose(prose) | Segment::Term { words: prose, .. } => builder.write(prose),
                Segment::Math(formula) => formula.append_to(builder),
                // A formula that a user wrote in LaTeX cannot become part of another formula.
                Segment::Latex(_) => builder.text.push(segment.clone()),
            }
        }
    }
}

impl TemplateArgument for str {
    fn append_to(&self, builder: &mut TextBuilder) {
        builder.write(self);
    }
}

impl<T: TemplateArgument + ?Sized> TemplateArgument for &T {
    fn append_to(&self, builder: &mut TextBuilder) {
        (**self).append_to(builder);
    }
}

macro_rules! impl_argument_with_display {
    ($($type_name:ty),*) => {$(
        impl TemplateArgument for $type_name {
            fn append_to(&self, builder: &mut TextBuilder) {
                builder.write(&self.to_string());
            }
        }
    )*};
}

impl_argument_with_display!(String, char, i32, u32, u64, usize, Integer, Exponent);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_in_an_argument_is_kept_as_literal_text() {
        let user_input = "$x_[1]$ {y}";
        assert_eq!(
            text!("Read {user_input}", user_input),
            Text::from("Read $x_[1]$ {y}")
        );
        assert_eq!(
            formula!("{user_input}", user_input),
            Formula::from(user_input)
        );
    }

    #[test]
    fn plain_text_keeps_the_braces_of_a_set() {
        let n = 4;
        let set = text!("$H = {{0, 2}}$ in $ℤ_[{n}]^[{}]$, for {n}", n, 2);
        assert_eq!(set.to_plain_text(), "H = {0, 2} in ℤ4^2, for 4");
    }
}
