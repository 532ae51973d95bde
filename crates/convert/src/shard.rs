//! One part of a batch that is spread over processes.

use std::cmp::Reverse;

/// How much more than by plain dealing the largest part may get, so that neighbours stay together.
const NEIGHBOUR_ALLOWANCE: f64 = 1.2;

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

    /// Which of the inputs with these sizes are this part's. The parts have the same number of
    /// inputs and about the same bytes.
    pub(crate) fn owns(self, sizes: &[u64], keeps_neighbours: bool) -> Vec<bool> {
        let mut largest_first: Vec<usize> = (0..sizes.len()).collect();
        largest_first.sort_by_key(|&input| Reverse(sizes[input]));
        let mut parts = self.deal(&largest_first);
        if keeps_neighbours && sizes.len() > self.count {
            let limit = self.most_bytes(&parts, sizes) * NEIGHBOUR_ALLOWANCE;
            let mut length = sizes.len().div_ceil(self.count);
            while length > 1 {
                let runs = self.deal_runs(&largest_first, length);
                if self.most_bytes(&runs, sizes) <= limit {
                    parts = runs;
                    break;
                }
                length = length.div_ceil(2);
            }
        }
        parts.into_iter().map(|part| part == self.index).collect()
    }

    /// The part of each input, if they are dealt out one by one, there and back again.
    fn deal(self, largest_first: &[usize]) -> Vec<usize> {
        let mut parts = vec![0; largest_first.len()];
        for (round, inputs) in largest_first.chunks(self.count).enumerate() {
            for (seat, &input) in inputs.iter().enumerate() {
                parts[input] = if round % 2 == 0 { seat } else { self.count - 1 - seat };
            }
        }
        parts
    }

    /// The part of each input, if each class of similar sizes is cut into runs of this length in
    /// the order of the inputs. Longer runs keep more neighbours together, and balance less well.
    fn deal_runs(self, largest_first: &[usize], length: usize) -> Vec<usize> {
        let mut parts = vec![0; largest_first.len()];
        for class in largest_first.chunks(length * self.count) {
            let mut class = class.to_vec();
            class.sort_unstable();
            for (position, &input) in class.iter().enumerate() {
                parts[input] = position * self.count / class.len();
            }
        }
        parts
    }

    fn most_bytes(self, parts: &[usize], sizes: &[u64]) -> f64 {
        let mut totals = vec![0.0; self.count];
        for (&part, &size) in parts.iter().zip(sizes) {
            totals[part] += size as f64;
        }
        totals.into_iter().fold(0.0, f64::max)
    }
}
