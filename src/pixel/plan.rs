//! Picks the cheapest way to carry out a conversion.

use super::Rows;
use super::general::Conversion;

pub struct Plan<'a>(Conversion<'a>);

impl<'a> Plan<'a> {
    pub fn new(conversion: Conversion<'a>) -> Self {
        Self(conversion)
    }

    pub fn source(&self) -> super::Format {
        self.0.source
    }

    /// The rows have one size, and do not overlap.
    pub fn run(&self, source: Rows, sink: Rows) {
        self.0.run(sink.width as usize, &mut (0..sink.height).map(|y| (source.row(y), sink.row(y))));
    }
}
