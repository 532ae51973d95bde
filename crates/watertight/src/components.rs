//! Connected components, by union-find. Each element points to a lower one of its component.

pub(crate) struct Components {
    parents: Vec<usize>,
}

impl Components {
    pub(crate) fn new(count: usize) -> Self {
        Self { parents: (0..count).collect() }
    }

    /// The lowest element of the same component.
    pub(crate) fn root(&mut self, mut element: usize) -> usize {
        while self.parents[element] != element {
            self.parents[element] = self.parents[self.parents[element]];
            element = self.parents[element];
        }
        element
    }

    pub(crate) fn join(&mut self, first: usize, second: usize) {
        let first = self.root(first);
        let second = self.root(second);
        self.parents[first.max(second)] = first.min(second);
    }

    /// The elements of each component, in ascending order.
    pub(crate) fn groups(mut self) -> Vec<Vec<usize>> {
        let mut groups = vec![Vec::new(); self.parents.len()];
        for element in 0..self.parents.len() {
            groups[self.root(element)].push(element);
        }
        groups.retain(|group| !group.is_empty());
        groups
    }
}
