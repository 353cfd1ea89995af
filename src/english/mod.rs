//! Reads an exercise in English, and answers it.
//!
//! The `lexer` and the `grammar` build a parse `tree` for each question. `resolve` turns a tree
//! into a query, which computes the answer. `restatement` turns the same tree back into English, so
//! that the user can see how the question was understood.
//! `resolve_collection` handles phrases for sets, such as “the cyclic subgroups of G”.

pub(crate) mod exercise;
pub(crate) mod grammar;
pub(crate) mod group_cache;
pub(crate) mod lexer;
pub(crate) mod resolve;
mod resolve_collection;
pub(crate) mod restatement;
pub(crate) mod tree;

use crate::error::Result;
use crate::url::UrlState;

/// One question of an exercise, as the JavaScript library returns it.
pub struct AskedQuestion {
    /// The question as it was understood, restated in English.
    pub reading: String,
    /// The machine-readable answer, or `None` if the question could not be answered.
    pub answer: Option<String>,
    /// The URL parameters with which the web page shows the answer and its explanation.
    pub url: UrlState,
    /// If the question has no answer, up to three similar ones that do, with the best first.
    pub suggestions: Vec<String>,
}

/// Answers every question in an exercise. Fails only if the text exceeds a limit.
pub fn answer_exercise(text: &str) -> Result<Vec<AskedQuestion>> {
    let to_question = |part: &exercise::AnsweredPart| {
        let mut url = UrlState::default();
        for (param, value) in part.url_changes() {
            url.set(param, &value);
        }
        let refusal = part.outcome.as_ref().err();
        let suggestions = refusal.iter().flat_map(|refusal| &refusal.suggestions);
        AskedQuestion {
            reading: part.reading.clone(),
            answer: part.answer_data().map(String::from),
            url,
            suggestions: suggestions.map(|(question, _)| question.clone()).collect(),
        }
    };
    let parts = exercise::answer_parts(text, &group_cache::GroupCache::default())?;
    Ok(parts.iter().map(to_question).collect())
}

#[cfg(test)]
mod tests {
    use super::grammar::parts as parse_parts;
    use super::group_cache::GroupCache;
    use super::restatement::restate;

    #[test]
    fn restatement_parses_to_the_same_tree() {
        let files = [
            include_str!("../../tests/answers/exercises.jsonl"),
            include_str!("../../tests/answers/traps.jsonl"),
            include_str!("../../tests/answers/collected.jsonl"),
        ];
        let (mut count, mut mismatches) = (0, Vec::new());
        for line in files.iter().flat_map(|file| file.lines()) {
            let (line, cache) = (
                serde_json::from_str::<serde_json::Value>(line).unwrap(),
                GroupCache::default(),
            );
            for parsed in parse_parts(line["question"].as_str().unwrap(), &cache)
                .unwrap()
                .into_iter()
                // `asked` is an error for a part that was not understood.
                .filter_map(|part| part.asked.ok())
            {
                let restatement = restate(&parsed.question).to_plain_text();
                let reparsed: Vec<_> = parse_parts(&restatement, &cache)
                    .unwrap()
                    .into_iter()
                    .map(|part| part.asked.ok().map(|parsed| parsed.question))
                    .collect();
                mismatches.extend((reparsed != [Some(parsed.question)]).then_some(restatement));
                count += 1;
            }
        }
        assert!(count > 200);
        assert_eq!(mismatches.join("\n"), "");
    }
}
