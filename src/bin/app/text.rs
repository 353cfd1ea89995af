//! Renders text that contains formulas as HTML.

use abelia::document::glossary::TermLinker;
use abelia::document::template::fill_text;
use abelia::document::{Atom, Formula, MathNode, Segment, Text};
use yew::prelude::*;
use yew::virtual_dom::{AttributeOrProperty, VTag};

/// A formula of at most this many characters is kept on one line.
const MAX_UNBROKEN_CHARS: usize = 22;

pub fn paragraph(class: &'static str, text: &Text) -> Html {
    html! { <p {class}>{ typeset(text) }</p> }
}

/// Renders a template, in which `$…$` is a formula, with links on the terms of the glossary.
pub fn text_with_terms(template: &'static str) -> Html {
    let mut text = fill_text(template, &[]);
    TermLinker::default().link(&mut text);
    typeset(&text)
}

pub fn details(title: &Text, contents: Html) -> Html {
    html! {
        <details>
            <summary>{ typeset(title) }</summary>
            <div class="stack">{ contents }</div>
        </details>
    }
}

/// Renders text. A segment is prose, a formula that the program built (`Math`), or a formula that a
/// lecturer wrote in LaTeX, which has already been converted to MathML.
pub fn typeset(text: &Text) -> Html {
    let render_segment = |segment: &Segment| match segment {
        Segment::Prose(prose) if prose.contains('\n') => {
            html! { <span class="multiline">{ prose }</span> }
        }
        Segment::Prose(prose) => Html::from(prose.clone()),
        // `definitions.rs` handles the events of these links.
        Segment::Term { id, words } => html! {
            <a class="term" href={format!("#view=help&term={id}")} data-term={id.clone()}>{ words }</a>
        },
        Segment::Latex(formula) => render_mathml(&formula.mathml),
        Segment::Math(formula) => {
            let is_short = formula
                .to_plain_text()
                .chars()
                .nth(MAX_UNBROKEN_CHARS)
                .is_none();
            let class = if is_short { "math no-wrap" } else { "math" };
            html! { <span {class}>{ render_atoms(formula) }</span> }
        }
    };
    text.segments().iter().map(render_segment).collect()
}

fn render_mathml(node: &MathNode) -> Html {
    match node {
        MathNode::Text(text) => Html::from(text.clone()),
        MathNode::Element {
            name,
            attributes,
            children,
        } => {
            let mut element = VTag::new(name.clone());
            let attributes = attributes.iter().map(|(name, value)| {
                (
                    AttrValue::from(name.clone()),
                    AttrValue::from(value.clone()),
                )
            });
            element.attributes.get_mut_index_map().extend(
                attributes.map(|(name, value)| (name, AttributeOrProperty::Attribute(value))),
            );
            element.add_children(children.iter().map(render_mathml));
            element.into()
        }
    }
}

fn render_atoms(formula: &Formula) -> Html {
    let render_atom = |atom: &Atom| match atom {
        // A `Name` is that of an operator, such as mod or Aut, and is set upright.
        Atom::Symbols(text) | Atom::Name(text) => Html::from(text.clone()),
        Atom::Variable(name) => html! { <i>{ name }</i> },
        Atom::Subscript(script) => html! { <sub>{ render_atoms(script) }</sub> },
        Atom::Superscript(script) => html! { <sup>{ render_atoms(script) }</sup> },
    };
    formula.atoms().iter().map(render_atom).collect()
}

/// Renders an excerpt of the user's input, with the part that caused an error highlighted.
pub fn error_excerpt([before, highlighted, after]: &[String; 3]) -> Html {
    html! { <code>{ before }<mark>{ highlighted }</mark>{ after }</code> }
}
