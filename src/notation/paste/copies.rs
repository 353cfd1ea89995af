//! A formula that a web page holds more than once, so that it pastes more than once.

use crate::error::Doubt;
use crate::notation::tokens::{Gap, Kind, Token};

/// No formula on a page has more tokens than this.
const LONGEST: usize = 2_000;

/// What copies of a formula have in common, once its scripts and braces are lost.
fn outline(tokens: &[Token], text: &str) -> String {
    let mut outline = String::new();
    for token in tokens {
        match token.kind {
            Kind::Number => outline += &token.span.digits(text),
            Kind::Letter(own) | Kind::Symbol(own) if !token.is("_^{}") => outline.push(own),
            Kind::Word(_) => outline += token.span.of(text),
            _ => {}
        }
    }
    outline
}

/// Wikipedia has each formula in plain text, and then as `{\displaystyle …}`.
pub fn drop_plain_copies(tokens: &mut Vec<Token>, text: &str) {
    if tokens.len() > LONGEST || !text.contains("style") {
        return;
    }
    let mut open = 0;
    while open < tokens.len() {
        let typed = &text[tokens[open].span.range().start..];
        if typed.starts_with("{\\displaystyle") || typed.starts_with("{\\textstyle") {
            let mut depth = 0;
            let inside = tokens[open..].iter().take_while(|token| {
                depth += token.deepening();
                depth > 0
            });
            let latex = outline(&tokens[open..open + inside.count()], text);
            let longest = open.saturating_sub(2 * latex.len());
            let copy = (longest..open).find(|&start| outline(&tokens[start..open], text) == latex);
            if let Some(start) = copy.filter(|&start| !tokens[start].is("_^}")) {
                tokens[open].gap = tokens[start].gap;
                tokens.drain(start..open);
                open = start;
            }
        }
        open += 1;
    }
}

/// KaTeX and MathJax give two or three copies in a row. `Z2Z2` may as well be a product.
pub fn take_once(tokens: &mut Vec<Token>, text: &str) -> Option<Doubt> {
    let (&end, all) = tokens.split_last().filter(|_| tokens.len() <= LONGEST)?;
    let copies = [3, 2].iter().find_map(|&count| copies(all, count, text))?;
    let typed = |copy: &[Token]| copy[0].span.to(copy[copy.len() - 1].span).of(text);
    let (first, second) = (copies[0], copies[1]);
    let has_sign = first
        .iter()
        .any(|token| token.is("×⊕+<") || token.capital() == Some('X'));
    let is_spaced = matches!(second[0].gap, Gap::Thin | Gap::Space | Gap::Tab);
    if is_spaced && !has_sign {
        return None;
    }
    let fullest = *copies.iter().max_by_key(|copy| copy.len())?;
    let is_respelled = copies.iter().any(|copy| copy.len() != first.len());
    // The span starts and ends with the text, since LaTeX's fonts lie outside the tokens.
    let once = spelled(fullest, text);
    let product = vec![format!("({once})"); copies.len()].join(" x ");
    let whole = 0..text.len();
    if !has_sign && !is_respelled && typed(first).is_ascii() == typed(second).is_ascii() {
        let message = "This was read as a product. It could be one formula that was pasted twice.";
        return Some(Doubt::new(message, whole, [product, once]));
    }
    *tokens = fullest.iter().copied().chain([end]).collect();
    let message = "This was read as one formula that was pasted more than once.";
    Some(Doubt::new(message, whole, [once, product]))
}

/// The tokens as so many copies of a formula that names a group.
fn copies<'a>(mut rest: &'a [Token], count: usize, text: &str) -> Option<Vec<&'a [Token]>> {
    let whole = outline(rest, text);
    let one = whole.get(..whole.len() / count)?;
    let is_formula = one.len() > 1
        && one.contains(['Z', 'C', 'U'])
        && one.starts_with(['Z', 'C', 'U', '('])
        && !one.ends_with([',', ';', '.']);
    if !is_formula || one.repeat(count) != whole {
        return None;
    }
    let mut copies = Vec::new();
    while !rest.is_empty() {
        let mut length = 0;
        let own = rest.iter().take_while(|&&token| {
            length += outline(&[token], text).len();
            length <= one.len() && !(length == one.len() && token.is("{"))
        });
        let (copy, after) = rest.split_at(own.count());
        (outline(copy, text) == one).then_some(())?;
        copies.push(copy);
        rest = after;
    }
    Some(copies)
}

/// Some tokens in plain text.
fn spelled(tokens: &[Token], text: &str) -> String {
    let mut spelled = String::new();
    for token in tokens {
        if !token.touches() && !spelled.is_empty() {
            spelled.push(' ');
        }
        match token.kind {
            Kind::Letter(own) | Kind::Symbol(own) => spelled.push(own),
            Kind::Number => spelled += &token.span.digits(text),
            _ => spelled += token.span.of(text),
        }
    }
    spelled
}
