//! Each bracket's partner, found in one pass, so that looking ahead takes no longer in a long text.

use crate::notation::tokens::Token;

#[derive(Clone, Copy)]
pub struct Pair {
    open: u32,
    /// The partner's token, or the last one if it has none.
    pub close: u32,
    /// Whether it has a comma or a semicolon that is in no inner bracket.
    pub has_comma: bool,
}

/// The round, square and curly brackets, by their opening tokens.
pub struct Brackets(Vec<Pair>);

impl Brackets {
    pub fn new(tokens: &[Token]) -> Self {
        let (mut pairs, mut unclosed) = (Vec::<Pair>::new(), Vec::new());
        for (token, index) in tokens.iter().zip(0..) {
            match (token.deepening(), unclosed.last()) {
                (1, _) => {
                    unclosed.push(pairs.len());
                    pairs.push(Pair {
                        open: index,
                        close: tokens.len() as u32 - 1,
                        has_comma: false,
                    });
                }
                (-1, Some(&innermost)) => {
                    pairs[innermost].close = index;
                    unclosed.pop();
                }
                (_, Some(&innermost)) => pairs[innermost].has_comma |= token.is(",;"),
                (_, None) => {}
            }
        }
        Self(pairs)
    }

    pub fn opened_by(&self, token: usize) -> Option<Pair> {
        let place = self
            .0
            .binary_search_by_key(&(token as u32), |pair| pair.open);
        Some(self.0[place.ok()?])
    }
}
