//! Connected components, by union-find.
//!
//! Each element points to a lower one of its component, and the lowest to itself. A search halves
//! the path that it takes.

/// Which elements are joined, directly or through others.
pub(super) struct Components {
    parents: Vec<usize>,
}

impl Components {
    pub(super) fn new(count: usize) -> Self {
        Self { parents: (0..count).collect() }
    }

    /// The lowest element of the same component.
    pub(super) fn root(&mut self, mut element: usize) -> usize {
        while self.parents[element] != element {
            self.parents[element] = self.parents[self.parents[element]];
            element = self.parents[element];
        }
        element
    }

    /// False if they were joined already.
    pub(super) fn join(&mut self, first: usize, second: usize) -> bool {
        let first = self.root(first);
        let second = self.root(second);
        self.parents[first.max(second)] = first.min(second);
        first != second
    }

    /// The first element that is not joined to the very first.
    pub(super) fn first_disconnected(&mut self) -> Option<usize> {
        (0..self.parents.len()).find(|&element| self.root(element) != 0)
    }
}
