//! One part of a batch that is spread over processes.

use std::cmp::Reverse;

/// One of several parts of a batch. Together they have each input once.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Shard {
    index: usize,
    count: usize,
}

impl Shard {
    pub(crate) const WHOLE: Self = Self { index: 0, count: 1 };

    /// Part `number` of `count`; `None` unless the number is from 1 to the count.
    pub fn new(number: usize, count: usize) -> Option<Self> {
        (1..=count).contains(&number).then(|| Self { index: number - 1, count })
    }

    pub(crate) fn is_first(self) -> bool {
        self.index == 0
    }

    /// Which of the inputs with these sizes are this part's. They are dealt out largest first, there
    /// and back again, so the parts have the same number of inputs and about the same bytes.
    pub(crate) fn owns(self, sizes: &[u64]) -> Vec<bool> {
        let mut order: Vec<usize> = (0..sizes.len()).collect();
        order.sort_by_key(|&input| Reverse(sizes[input]));
        let mut is_own = vec![false; sizes.len()];
        for (round, inputs) in order.chunks(self.count).enumerate() {
            let seat = if round % 2 == 0 { self.index } else { self.count - 1 - self.index };
            if let Some(&input) = inputs.get(seat) {
                is_own[input] = true;
            }
        }
        is_own
    }
}
